# `snakemake --cores 8` runs the main job. `snakemake --list-target-rules` lists the other targets.
from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/fetch.smk"
include: "workflow/rules/forcing.smk"
include: "workflow/rules/bay.smk"
include: "workflow/rules/bay_results.smk"
include: "workflow/rules/outlook.smk"
include: "workflow/rules/latitude.smk"
include: "workflow/rules/diversion.smk"
include: "workflow/rules/marsh.smk"
include: "workflow/rules/croaker.smk"
include: "workflow/rules/report.smk"


rule all:
    """The main job: all of Leo et al. 2016."""
    default_target: True
    input:
        rules.baseline.input,
        study_target("bay"),


rule everything:
    """The main job, the outlook and the four companion models."""
    input:
        rules.all.input,
        [study_target(study) for study in STUDIES],


follow_code()
