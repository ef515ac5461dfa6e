"""The seine-and-model predictor as an index of recruitment, for a stock assessment."""

import numpy as np
import pandas as pd

from aztecus.analysis.forecast import methods
from aztecus.analysis.forecast.settings import LEAST_YEARS

COLUMNS = ["year", "index", "se", "log_index", "log_se", "coefficient"]


def recruitment_index(predictor: pd.Series, survey: pd.Series) -> pd.DataFrame:
    """COLUMNS, or no rows unless the survey rises with the predictor. That is in logs, and both are by year.

    The predictor varies far more than the stock, so it is scaled by its coefficient. The error is the scatter
    of log(survey / index), as for the outlook's index: it counts the level's drift and the survey's own error.
    """
    predictor = predictor.dropna()
    observed = np.log(survey).reindex(predictor.index).dropna()
    if len(observed) < LEAST_YEARS:
        return pd.DataFrame(columns=COLUMNS)
    following = observed.index[-1] + 1
    slope = methods.level(
        observed, following, predictor.reindex([*observed.index, following], fill_value=0)
    ).slope
    log_index = slope * (predictor - predictor.mean())
    log_se = (observed - log_index).std(ddof=2)
    table = pd.DataFrame({"year": predictor.index, "index": np.exp(log_index), "log_index": log_index})
    table = table.assign(se=table["index"] * np.sqrt(np.expm1(log_se**2)), log_se=log_se, coefficient=slope)
    return table[COLUMNS].iloc[: None if slope > 0 else 0]
