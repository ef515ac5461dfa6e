# Atlantic croaker under shelf hypoxia (Rose et al. 2018).
from aztecus.records.folder import provenance_files
from aztecus.records.spatial.shelf_folder import shelf_files

CROAKER = f"{RESULTS}/croaker"
CROAKER_SHELF = {"shelf": f"{CROAKER}/shelf.npz", "sources": f"{CROAKER}/shelf.json"}


def shelf_records(wildcards):
    """The files that the shelf is built from. A mistyped name is left to the reader, which gives the cure."""
    own = [Path(name) for name in CONFIG.croaker.oxygen.grids() if Path(name).is_file()]
    recorded = [] if CONFIG.inputs == "bundled" else shelf_files(RECORDS).paths()
    return checked_records(wildcards) + own + recorded + (provenance_files(RECORDS) if recorded else [])


rule croaker:
    """How summers of low oxygen change the croaker population."""
    input:
        study_target("croaker"),


rule croaker_shelf:
    """Put depth, temperature, chlorophyll and the three oxygen maps on the model grid."""
    input:
        files=shelf_records,
    output:
        **CROAKER_SHELF,
    log:
        f"{LOGS}/croaker/shelf.log",
    params:
        records=str(RECORDS),
        inputs=CONFIG.inputs,
        oxygen=CONFIG.croaker.oxygen.plain(),
    script:
        "../scripts/croaker/shelf.py"


rule croaker_simulate:
    """Run the spin-up, the baseline, the repeated scenarios and the random series. It resumes if stopped."""
    input:
        **CROAKER_SHELF,
    output:
        abundance=f"{CROAKER}/abundance.csv",
        ages=f"{CROAKER}/ages.csv",
        exposure=f"{CROAKER}/exposure.csv",
        distribution=f"{CROAKER}/distribution.csv",
    log:
        f"{LOGS}/croaker/simulate.log",
    threads: CONFIG.croaker.series + 4
    params:
        settings=CONFIG.croaker.without("oxygen", "checks"),
        seed=CONFIG.seed,
    script:
        "../scripts/croaker/simulate.py"


rule croaker_checks:
    """Repeat baseline and severe with other numbers of super-individuals and other density dependence."""
    input:
        **CROAKER_SHELF,
        abundance=f"{CROAKER}/abundance.csv",
    output:
        checks=f"{CROAKER}/tables/checks.csv",
    log:
        f"{LOGS}/croaker/checks.log",
    threads: 10
    params:
        settings=CONFIG.croaker.without("oxygen"),
        seed=CONFIG.seed,
    script:
        "../scripts/croaker/checks.py"


rule croaker_summary:
    """Average the last years into the paper's tables, the findings and the scores."""
    input:
        sources=CROAKER_SHELF["sources"],
        abundance=f"{CROAKER}/abundance.csv",
        ages=f"{CROAKER}/ages.csv",
        checks=f"{CROAKER}/tables/checks.csv",
    output:
        summary=f"{CROAKER}/summary.json",
        tables=[f"{CROAKER}/tables/{name}.csv" for name in captions("croaker", "tables") if name != "checks"],
    log:
        f"{LOGS}/croaker/summary.log",
    params:
        settings=CONFIG.croaker.plain(),
    script:
        "../scripts/croaker/summarise.py"


rule croaker_figure:
    """Draw one figure of the croaker study."""
    input:
        **CROAKER_SHELF,
        summary=f"{CROAKER}/summary.json",
        tables=[f"{CROAKER}/{name}.csv" for name in ("abundance", "exposure", "distribution")],
    output:
        **figure_outputs("croaker"),
    log:
        f"{LOGS}/croaker/{{name}}.log",
    params:
        caption=figure_caption("croaker"),
    script:
        "../scripts/croaker/figure.py"


rule calibrate_croaker:
    """Fit development, growth and crowding to stage durations, lengths at age and baseline abundance."""
    input:
        **CROAKER_SHELF,
    output:
        fitted=f"{CROAKER}/calibration.yaml",
        fit=f"{CROAKER}/calibration.csv",
    log:
        f"{LOGS}/croaker/calibrate.log",
    threads: 5
    params:
        model=CONFIG.croaker.model().plain(),
        design=CONFIG.croaker.model_dump(include={"years", "spin_up_years", "averaged_years"}),
        seed=CONFIG.seed,
    script:
        "../scripts/croaker/calibrate.py"


rule croaker_digest:
    """Recompute from the records the summary that the idealised shelf is drawn from."""
    input:
        files=lambda _: shelf_files(RECORDS).paths(),
    output:
        digest=f"{CROAKER}/digest/shelf.json",
    log:
        f"{LOGS}/croaker/digest.log",
    params:
        records=str(RECORDS),
    script:
        "../scripts/croaker/digest.py"
