# Reproductive strategy by latitude (van de Kerk et al. 2016).

LATITUDE = f"{RESULTS}/latitude"


include: "inputs/latitude.smk"


rule latitude:
    """Which reproductive strategy gives most adults, by length of growing season."""
    input:
        study_target("latitude"),


rule latitude_simulate:
    """Run every strategy, season, reading and placement of summer to equilibrium, and fit the survey."""
    input:
        unpack(latitude_surveys),
    output:
        tables=[
            f"{LATITUDE}/adults.csv",
            *(f"{LATITUDE}/tables/{name}.csv" for name in captions("latitude", "tables")),
            *(f"{LATITUDE}/data/{name}.csv" for name in captions("latitude", "figures")),
        ],
        summary=f"{LATITUDE}/summary.json",
    log:
        f"{LOGS}/latitude/simulate.log",
    params:
        settings=CONFIG.latitude.plain(),
        inputs=CONFIG.inputs,
    script:
        "../scripts/latitude/simulate.py"


rule latitude_figure:
    """Draw one figure of the latitude study."""
    input:
        data=f"{LATITUDE}/data/{{name}}.csv",
    output:
        **figure_outputs("latitude"),
    log:
        f"{LOGS}/latitude/{{name}}.log",
    params:
        module="aztecus.figures.latitude.catalogue",
        caption=figure_caption("latitude"),
    script:
        "../scripts/figure_of_table.py"


rule calibrate_latitude:
    """Choose the reading of Table 1 and the start of summer by the `fitted` row. The output is a config file."""
    output:
        fitted=f"{LATITUDE}/calibration.yaml",
    log:
        f"{LOGS}/latitude/calibrate.log",
    params:
        life=CONFIG.latitude.life_cycle.plain(),
    script:
        "../scripts/latitude/calibrate.py"
