# The functions that ../forecast.smk chooses inputs and parameters with.


def forecast_additions(wildcards):
    """The user's table, if the config names one."""
    path = CONFIG.forecast.additions
    if path and ("{" in path or not Path(path).is_file()):
        stop(f"forecast.additions: there is no file {path}, or its name has braces. Correct it.")
    return [path] if path else []
