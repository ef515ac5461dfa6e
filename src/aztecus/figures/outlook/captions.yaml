figures:
  new_years: >-
    The first survey, beside its regressions on the model and on two rivals. Only the paper's years were fitted.
  all_years: >-
    Production in every year that the inputs cover, with the uncertainty of the
    fitted growth curves, recruitment and place of the marsh.
  season_outlook: >-
    Left, a part year finished with each earlier year's tide, temperature and salinity. Right, how early in the season
    such outlooks foretold the modelled production of past years.
  sobol_indices: >-
    Which parameters mean production depends on. The total index includes interactions with the others.
  what_ifs: >-
    Mean production under warming, sea-level rise and marsh loss. Recruits are unchanged, and the marsh is lost
    only where a scenario says so.
tables:
  new_year_scores: >-
    Forecasts of the years after the paper's. r2 is against forecasting the earlier years' mean: 0 is no better.
  hindcast: >-
    The outlook by cut-off date. The range runs from the 10th to the 90th percentile of the endings.
  sobol: >-
    Sobol indices, with each parameter's origin and the range that it was varied over.
  what_ifs: >-
    The what-ifs, with the 5th and 95th percentiles over the plausible sets of fitted values.
