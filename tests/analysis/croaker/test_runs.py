import logging

import numpy as np
import pytest

from aztecus.analysis.croaker import calibration, runs
from aztecus.analysis.croaker.runs import Runner, repeated, study_plans
from aztecus.analysis.published import published
from aztecus.models.croaker.larvae import develop
from aztecus.models.croaker.parameters import Design, Fitted, Model, Mortality
from aztecus.models.croaker.population import Year
from aztecus.models.croaker.world import Cells

DESIGN = Design(years=5, spin_up_years=2, averaged_years=1, series=1)


def contents(results):
    return [(result.tallies.tobytes(), result.blocks.tobytes()) for result in results]


def interrupt(monkeypatch, runner, plans, after_years):
    finish, finished = Year.finish, []

    def counted(year):
        if len(finished) == after_years:
            raise KeyboardInterrupt
        finished.append(year)
        return finish(year)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Year, "finish", counted)
        patch.setattr(runs, "REPORT_SECONDS", 0)
        runner.run(plans, 2)


def test_threads_watching_and_a_shared_spin_up_change_nothing(make_world):
    world = make_world()
    together = Runner(1, threads=3).run(
        [repeated(world, DESIGN, name, name == "severe") for name in ("mild", "severe")], 2
    )
    alone = Runner(1).run([repeated(make_world(), DESIGN, "severe")])
    assert contents(together[1:]) == contents(alone)
    assert contents(Runner(2).run([repeated(world, DESIGN, "severe")])) != contents(alone)
    exposure = together[1].detail.exposure
    assert len(exposure) == 3 * 92 * 24 and 0 < exposure.all_percent.max() <= 100


def test_an_interrupted_run_resumes_with_identical_results(make_world, tmp_path, monkeypatch, caplog):
    world = make_world()
    plans = [repeated(world, DESIGN, name) for name in ("baseline", "severe")]
    interrupt(monkeypatch, Runner(1, 1, tmp_path / "saved"), plans, after_years=6)
    monkeypatch.setattr(runs, "REPORT_SECONDS", 0)
    with caplog.at_level(logging.INFO, "aztecus"):
        resumed = Runner(1, 1, tmp_path / "saved", "study").run(plans, 2)
    assert "severe 1 resumes after year 3" in caplog.text and "study: 8 of 8 years" in caplog.text
    assert contents(resumed) == contents(Runner(1).run(plans, 2))
    assert not (tmp_path / "saved").exists()


def test_stale_and_damaged_checkpoints_are_not_used(make_world, tmp_path, monkeypatch):
    plans = [repeated(make_world(), DESIGN, "severe")]
    expected = contents(Runner(1).run(plans, 2))
    other = [repeated(make_world(mortality={"egg": 0.1}), DESIGN, "severe")]
    interrupt(monkeypatch, Runner(1, 1, tmp_path / "stale"), other, after_years=4)
    assert contents(Runner(1, 1, tmp_path / "stale").run(plans, 2)) == expected
    interrupt(monkeypatch, Runner(1, 1, tmp_path / "cut"), plans, after_years=4)
    for path in (tmp_path / "cut").iterdir():
        path.write_bytes(path.read_bytes()[:999])
    assert contents(Runner(1, 1, tmp_path / "cut").run(plans, 2)) == expected


def test_kept_checkpoints_spare_finished_runs(make_world, tmp_path, caplog):
    plans, runner = [repeated(make_world(), DESIGN, "severe")], Runner(1, 1, tmp_path / "saved")
    first = runner.run(plans, keep_checkpoints=True)
    with caplog.at_level(logging.INFO, "aztecus"):
        assert contents(runner.run(plans)) == contents(first)
    assert "severe 1 resumes after year 4" in caplog.text and not (tmp_path / "saved").exists()


def test_the_default_study_is_the_papers_design():
    plans = study_plans(None, Design(), 1)
    assert 40 + sum(len(plan.severities) - 40 for plan in plans) == 1640
    assert all(set(plan.severities[:40]) == {-1} for plan in plans)
    series = np.array([plan.severities[40:] for plan in plans[4:]])
    assert len(np.unique(series, axis=0)) == 12
    assert np.bincount(series.ravel()) / series.size == pytest.approx([0.18, 0.52, 0.30], abs=0.04)


def test_calibration_sees_no_held_out_row_and_nothing_of_hypoxia():
    held_out = {name for name, row in published("rose2018").items() if row.role == "held_out"}
    assert held_out and not {*held_out, "eggs_per_gram_age2"} & set(calibration.targets().index)


def test_fitted_development_gives_the_target_durations(make_world):
    temperature_c = make_world().cells.mean_temperature_c
    larvae = develop(temperature_c, calibration.fit_development(temperature_c), Mortality())
    assert larvae.duration_days[calibration.PEAK_SPAWNING_DAY] == pytest.approx([2, 3, 45, 54], rel=0.005)


def test_calibration_reaches_its_targets_without_hypoxia(small_shelf, monkeypatch):
    class Normoxic(Runner):
        def run(self, plans):
            assert all(set(plan.severities) == {-1} for plan in plans)
            return super().run(plans)

    monkeypatch.setattr(calibration, "_GROWTH_STEPS", 3)
    monkeypatch.setattr(calibration, "_GROWTH_YEARS", 3)
    monkeypatch.setattr(calibration, "_GROWTH_AVERAGED", 1)
    cells, model, runner = Cells(small_shelf), Model(super_individuals=16), Normoxic(1)
    start = Fitted(crowding_per_km2=3e4)
    design = Design(years=9, spin_up_years=1, averaged_years=1)
    fitted = calibration.fit_growth(cells, model, start, runner)
    _, values = calibration.fit_crowding(cells, model, fitted, design, runner)
    errors = calibration.compare(values).set_index("quantity").error_percent.abs()
    assert errors[["early_juvenile_days", "late_juvenile_days", "length_age2", "baseline_adults"]].max() < 10
