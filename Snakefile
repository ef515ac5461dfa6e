# `snakemake --cores 8` runs the main job, and `aztecus targets` lists the other targets.
include: "workflow/Snakefile"


workflow.default_target = "all"  # an included file cannot set it
