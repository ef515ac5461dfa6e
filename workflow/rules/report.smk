# One scorecard and one report, for the studies that are asked for and any that were run before.
import hashlib

STUDIES = ("bay", "forecast", "outlook", "latitude", "diversion", "marsh", "croaker")


def studies_asked_for():
    """The main job's study, unless the targets name others only."""
    targets = asked_for()
    named = [study for study in STUDIES if study in targets or "everything" in targets]
    others_only = named and not targets & {"all", "everything"}
    return named if others_only else list(dict.fromkeys(["bay", *named]))


def study_files(wildcards):
    """Only the studies asked for are inputs, so that the main job never waits for a companion."""
    return [
        path
        for study in studies_asked_for()
        for path in (f"{RESULTS}/{study}/summary.json", *exhibits(study))
    ]


def studies_shown(wildcards):
    """An earlier study is shown as it stands. Its fingerprint redoes the report if it has changed since."""
    asked, shown = studies_asked_for(), {}
    for study in STUDIES:
        summary = Path(RESULTS, study, "summary.json")
        if study in asked:
            shown[study] = "asked for"
        elif summary.exists():
            shown[study] = hashlib.sha256(summary.read_bytes()).hexdigest()
    return shown


def folder_of_output(wildcards, output):
    return Path(output[0]).parent.as_posix()


rule scorecard:
    """Each published number beside the one computed here."""
    input:
        study_files,
    output:
        table=report(OVERVIEW[0], category="scorecard"),
    log:
        f"{LOGS}/scorecard.log",
    localrule: True
    params:
        results=folder_of_output,
        studies=studies_shown,
    script:
        "../scripts/scorecard.py"


rule report_page:
    """One self-contained page."""
    input:
        study_files,
    output:
        page=OVERVIEW[1],
    log:
        f"{LOGS}/report.log",
    localrule: True
    params:
        results=folder_of_output,
        studies=studies_shown,
    script:
        "../scripts/report.py"
