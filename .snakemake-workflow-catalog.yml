usage:
  mandatory-flags:
    desc: >-
      The rules run in the environment that holds Snakemake, and need the aztecus package there.
      Clone the repository and run `make`, or create the conda environment in envs/environment.yaml.
    flags: ""
  software-stack-deployment:
    conda: false
    apptainer: false
    apptainer+conda: false
  report: true
