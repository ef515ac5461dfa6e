# The functions that ../marsh.smk chooses inputs and parameters with.


def marsh_settings(*keys):
    return {key: value for key, value in CONFIG.marsh.plain().items() if key in keys}


def marsh_tide_files(wildcards):
    """A function, so that only the marsh targets look in the records folder."""
    found = records_folder.provenance_files(RECORDS)
    for gauge in (CONFIG.marsh.texas.gauge, CONFIG.marsh.louisiana.gauge):
        found += records_folder.tide_files(RECORDS, gauge) + records_folder.gauge_files(RECORDS, gauge)
    return found


def marsh_design_files(wildcards):
    """The maps that exist, with their .prj files. The job reports a missing one, with the cure."""
    maps = sorted({Path(each.map).expanduser() for each in CONFIG.marsh.designs.values()})
    found = [path for path in maps if path.is_file()]
    return found + [path.with_suffix(".prj") for path in found if path.with_suffix(".prj").is_file()]


def marsh_figure_tables(wildcards):
    """The figure of the designs needs nothing of the study, so that a planner need not wait for it."""
    if wildcards.name == "designs":
        return [*rules.marsh_run_designs.output]
    if wildcards.name == "fig01_maps":
        return [*rules.marsh_maps.output]
    if wildcards.name == "robustness":
        return [rules.marsh_forcing.output.provenance, rules.marsh_robustness.output.table, MARSH_RUNS[0]]
    return [
        rules.marsh_forcing.output.table,
        rules.marsh_forcing.output.provenance,
        rules.marsh_maps.output.metrics,
        *MARSH_RUNS,
        *rules.marsh_tables.output,
    ]
