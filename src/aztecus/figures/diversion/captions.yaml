figures:
  fig01_prey_response: >
    Prey biomass by salinity (A), consumption by prey biomass (B), and the two combined (C). The paper prints
    neither equation nor the core samples, so the curves are rebuilt from its text.
  fig02_water_temperature: >
    The typical year's water temperature in Barataria Bay, with the range of changes that the diversions
    apply. The paper's station and river records are unavailable; the curve is fitted to shoreline readings.
  fig03_fixed_conditions: >
    Weight-specific growth of three size classes at fixed temperature and salinity: the median and central
    95% among the shrimp that reach the class. A line stops where none does.
  fig04_cohort_growth: >
    Lifetime growth with no diversion, in the cohort that enters nearest the 15th of each month.
  fig05_relative_production: >
    Production relative to no diversion, by start month, site salinity, temperature change, plan and salinity
    during the diversion, with a prey response time of 14 days.
  fig06_production_spread: >
    Production of one super-individual summed over the counted cohorts, across parameter sets, for April
    diversions at a site of salinity 5.
  fig07_start_dates: >
    Relative production if one schedule, yours or else an example, is moved to each start date. A longer, colder or
    fresher diversion can cost more. Not in the paper.
tables:
  table01_parameters: >
    The model's parameters and their origins. After a fit to growth observations, its posterior percentiles
    and convergence diagnostics.
  table04_assessment: >
    Relative production under the assessed schedule or daily series, with a 95% interval over parameter draws
    and prey response times. Not in the paper.
  table05_start_dates: >
    Start dates of the assessed schedule, the most harmful first. Not in the paper.
