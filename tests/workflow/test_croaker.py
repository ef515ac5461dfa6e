import pandas as pd
import pytest

from aztecus.analysis.published import published
from aztecus.analysis.summary import Summary
from aztecus.figures.captions import captions
from aztecus.figures.croaker.draw import FIGURES
from aztecus.figures.croaker.results import Results

TINY = "croaker={years: 3, spin_up_years: 1, averaged_years: 1, series: 2, super_individuals: 32}"


@pytest.fixture(scope="module")
def folder(snakemake, tmp_path_factory):
    root = tmp_path_factory.mktemp("croaker")
    snakemake(root, "results/croaker/figures/fig06_repeated_hypoxia.png", "--config", TINY, cores=1)
    return root / "results" / "croaker"


def test_a_tiny_study_runs_offline(folder):
    abundance = pd.read_csv(folder / "abundance.csv")
    assert list(abundance.columns[:4]) == ["scenario", "replicate", "year", "age2plus"]
    runs = abundance.pivot(index="year", columns=["scenario", "replicate"], values="age2plus")
    assert runs.shape == (3, 6) and runs.loc[1].nunique() == 1
    assert abundance.inputs.str.contains("idealised shelf").all()

    summary = Summary.read(folder / "summary.json")
    scores = {score.id: score.value for score in summary.scores}
    assert scores.keys() == published("rose2018").keys() and "idealised" in summary.findings[0]
    assert scores["severe"] == pytest.approx(100 * runs.loc[3, ("severe", 1)] / runs.loc[3, ("baseline", 1)])
    assert {path.stem for path in (folder / "tables").iterdir()} == set(captions("croaker", "tables"))
    assert pd.read_csv(folder / "tables" / "checks.csv").super_individuals.tolist() == [
        32,
        16,
        64,
        16,
        16,
        16,
    ]


def test_the_notes_give_the_first_summers_loss_of_young_fish(folder):
    recruits = pd.read_csv(folder / "abundance.csv").query("year == 2").set_index("scenario").age1
    notes = {score.id: score.note for score in Summary.read(folder / "summary.json").scores}
    assert f"kills {100 - 100 * recruits['severe'] / recruits['baseline']:.0f}% of age 0" in notes["severe"]


def test_every_figure_is_drawn_with_its_numbers(folder):
    assert list(FIGURES) == list(captions("croaker", "figures"))
    results = Results.read(folder)
    for name, figure in FIGURES.items():
        drawn, numbers = figure(results)
        assert drawn.axes and not numbers.empty, name
