name: Tests and figures

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  figures:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, python: "3.11", bin: .venv/bin }
          - { os: macos-latest, python: "3.12", bin: .venv/bin }
          - { os: windows-latest, python: "3.13", bin: .venv/Scripts }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: envs/*.txt
      - run: python envs/install.py test
      - run: ${{ matrix.bin }}/python -m pytest --numprocesses auto --dist loadfile
      - name: Regenerate the figures, from the bundled inputs
        run: ${{ matrix.bin }}/aztecus run
      - run: ${{ matrix.bin }}/python .ci/check_results.py bundled results
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: figures-${{ matrix.os }}
          if-no-files-found: error
          path: |
            results/bay/figures
            results/bay/tables
            results/scorecard.csv
            results/report.html
            results/explore.html
