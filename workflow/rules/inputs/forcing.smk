# The functions that ../forcing.smk chooses inputs and parameters with.


def made_from(name):
    """An input's records."""

    def files(wildcards):
        checked_records(wildcards)
        try:
            SOURCES.check()
        except InputError as error:
            stop(error)
        return [str(path) for path in SOURCES.files(name)]

    return files
