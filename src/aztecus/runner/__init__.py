"""What the workflow adds to Snakemake: reruns after edits, quick job starts and a plain terminal."""
