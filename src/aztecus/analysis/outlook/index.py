"""An annual index for a stock assessment, as a table and as rows of a Stock Synthesis 3.30 data file."""

import numpy as np
import pandas as pd

from aztecus.analysis.outlook.settings import StockSynthesis
from aztecus.analysis.skill import LEAST_YEARS
from aztecus.errors import InputError

ASSUMED_MODEL_ERROR = 0.35
"""Log units, where no survey can estimate it: about what the Gulf survey gives for the paper's bay."""
_RECRUITMENT_DEVIATION, _LOGNORMAL = 31, 0
_LOG_CATCHABILITY = "-5 5 0 0 1 0 -1 0 0 0 0 0 0 0"
"""Bounds, start, prior, its SD and type, phase, and seven switches. A floating Q is solved for, not estimated."""


def annual_index(years: pd.DataFrame, survey: pd.Series, model_error: float | None) -> pd.DataFrame:
    """Expected production over its geometric mean.

    The fitted values' uncertainty alone is so small that an assessment would follow the index slavishly. Its error as a
    measure of abundance is added: the scatter of log(survey / index), which counts the survey's own error too.
    """
    production = years.set_index("year").expected_kg_ha
    if (production <= 0).any():
        raise InputError(
            f"No shrimp emigrate in {production.idxmin()}, so there is no index. Check the bay settings."
        )
    log_index = np.log(production) - np.log(production).mean()
    basis, misfit = "the config", (np.log(survey[survey > 0]) - log_index).dropna()
    if model_error is None:
        enough = len(misfit) >= LEAST_YEARS
        model_error, basis = (
            (misfit.std(), f"scatter about {survey.name}") if enough else (ASSUMED_MODEL_ERROR, "assumed")
        )
    log_se = np.hypot(years.curves_log_se.to_numpy(), model_error)
    columns = {
        "index": np.exp(log_index),
        "se": np.exp(log_index) * np.sqrt(np.expm1(log_se**2)),
        "log_index": log_index,
        "log_se": log_se,
        "curves_log_se": years.curves_log_se.to_numpy(),
        "model_error_log_se": model_error,
        "model_error_from": basis,
    }
    return pd.DataFrame(columns).reset_index()


def _comments(*lines: str) -> list[str]:
    return [f"# {' '.join(line.split())}" for line in lines]


def survey_rows(index: pd.DataFrame, ss3: StockSynthesis, about: str) -> str:
    """For the Indices section."""
    heading = _comments(
        about,
        "Modelled, not sampled. Give it a new survey fleet (type 3), since fleet 1 is usually the fishery.",
        f"Set outlook.ss3.fleet to that fleet's number, which is {ss3.fleet} in these lines.",
        "Data file, in the table of fleet, units, error type and SD report",
        f"(31 is exp(recruitment deviation), 0 is lognormal): {ss3.fleet} {_RECRUITMENT_DEVIATION} {_LOGNORMAL} 0",
        "Control file, in the catchability (Q) setup, without which Stock Synthesis stops",
        f"(fleet, link, link info, extra SE, bias adjustment, float): {ss3.fleet} 1 0 0 0 1",
        f"Control file, among the Q parameters, in fleet order: {_LOG_CATCHABILITY}",
        "Control file, in both the size and the age selectivity tables, pattern 0 with no parameters: 0 0 0 0",
        "Leave out the last row if other fleets' rows follow.",
        "year month fleet observation se_of_log",
    )
    rows = [
        f"{year} {ss3.month:g} {ss3.fleet} {value:.5f} {log_se:.5f}"
        for year, value, log_se in zip(index.year, index["index"], index.log_se, strict=True)
    ]
    return "\n".join([*heading, *rows, "-9999 0 0 0 0", ""])


def environmental_rows(index: pd.DataFrame, ss3: StockSynthesis, about: str) -> str:
    """For the Environmental Data section. They are centred, since the program reads an absent year as 0."""
    heading = _comments(
        about,
        f"Its log, with mean 0. Put it after the number of environmental variables (at least {ss3.variable}).",
        "Leave out the last row if other variables' rows follow.",
        "year variable value",
    )
    rows = [
        f"{year} {ss3.variable} {value:.5f}" for year, value in zip(index.year, index.log_index, strict=True)
    ]
    return "\n".join([*heading, *rows, "-9999 0 0", ""])
