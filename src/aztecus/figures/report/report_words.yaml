# What the report calls things.

# Each study's short name and question. `opening` is the figure beside its answer, and `figures` and `tables` are those
# that are never folded away. `firmness` finds the finding that says how firm the answer is, for a summary with no
# `trust` of its own. With `on_card`, the answer would mislead without it.
studies:
  bay:
    name: Production
    question: How much shrimp does the bay produce, and what makes a good year?
    opening: fig07_annual_production
    figures: [anomalies, fig12_survey_regressions, skill]
    tables: [table01_sensitivity]
    firmness: level of production
  forecast:
    name: Forecast
    question: What will this summer's stock be?
    opening: bulletin
    figures: [skill]
  outlook:
    name: Outlook
    question: Does the model hold after the paper's years, and what could change?
    opening: new_years
    figures: [all_years, what_ifs]
    firmness: uncertain by|uncertainty is unknown
  latitude:
    name: Latitude
    question: Which way of breeding suits a long or a short growing season?
    opening: fig02_adults_by_season
    figures: [fig04_readings]
    firmness: placements of summer
    on_card: true
  diversion:
    name: Diversions
    question: What does a river diversion cost the shrimp?
    opening: fig07_start_dates
    figures: [fig05_relative_production]
    firmness: Growth parameters are
  marsh:
    name: Marsh
    question: Does flooding or the break-up of a marsh matter more to shrimp?
    opening: fig07_inundation
    figures: [fig08_fragmentation, robustness]
    firmness: \d+ of \d+ draws
  croaker:
    name: Croaker
    question: What does low oxygen on the shelf cost Atlantic croaker?
    opening: fig06_repeated_hypoxia
    figures: [robustness]
    firmness: \d+ of \d+ draws
    on_card: true

papers:
  leo2016: Leo et al. 2016
  vandekerk2016: van de Kerk et al. 2016
  adamack2012: Adamack et al. 2012
  roth2008: Roth et al. 2008
  rose2018: Rose et al. 2018

# The rows of the scorecard, by id, with the unit in brackets. The ends of a range take their scenario's words.
scores:
  mean_production: Mean production (kg/ha)
  min_production: Lowest year (kg/ha)
  max_production: Highest year (kg/ha)
  se_production: Standard error over years (kg/ha)
  may_mean: Mean production by May (kg/ha)
  may_min: Lowest year by May (kg/ha)
  may_max: Highest year by May (kg/ha)
  growth_up: Growth 10% faster (% change)
  growth_down: Growth 10% slower (% change)
  mortality_up: Mortality 10% higher (% change)
  mortality_down: Mortality 10% lower (% change)
  movement_up: 10% more use of marsh (% change)
  movement_down: 10% less use of marsh (% change)
  tide_up: Tide 10% higher (% change)
  tide_down: Tide 10% lower (% change)
  temperature_up: Air 10% warmer (% change)
  temperature_down: Air 10% cooler (% change)
  salinity_low: All low salinity (% change)
  salinity_mid: All mid salinity (% change)
  salinity_high: All high salinity (% change)
  rank_1997: Rank of 1997, from the lowest
  rank_2012: Rank of 2012, from the lowest
  years_gaining_when_warmer: Years that gain from warmer air
  years_falling_with_earlier_recruitment: Years that lose by earlier recruits
  high_zone_density: Shrimp in salty marsh (per ha)
  predation_share: Eaten, against production (%)
  seamap_r2: Fit to SEAMAP (R²)
  seamap_may_r2: Fit to SEAMAP, by May (R²)
  tpwd_trawl_r2: Fit to the bay trawl (R²)
  tpwd_bag_seine_r2: Fit to the bag seine (R²)
  timing_ratio: Worst timing of recruits over best
  decline_from_days_2012: Delay that first costs in 2012 (days)
  decline_from_days_2007: Delay that first costs in 2007 (days)

  first_viable_months: Shortest viable season (months)
  last_pulse_best_months: Longest season that favours one pulse (months)
  double_beats_pulse_months: Season from which two pulses beat one (months)
  seasons_double_best: Seasons in which two pulses are best

  median_growth_january: Growth in January (mm/day)
  median_growth_may: Growth in May (mm/day)
  worst_february: Worst February diversion (% change)
  worst_march_short: Worst short March diversion (% change)
  worst_march_60: Worst 60 days from March (% change)
  worst_april_30: Worst 30 days from April (% change)
  worst_april_60: Worst 60 days from April (% change)
  worst_may_30: Worst 30 days from May (% change)

  flooded_high: Hours flooded, high inundation (%)
  flooded_low: Hours flooded, low inundation (%)
  growth_high_inundation: Growth, high inundation (kg/ha)
  growth_low_inundation: Growth, low inundation (kg/ha)
  growth_solid: Growth, solid marsh (kg/ha)
  growth_coarse: Growth, coarse marsh (kg/ha)
  growth_fine: Growth, fine marsh (kg/ha)
  growth_open: Growth, open marsh (kg/ha)
  export_solid: Shrimp leaving solid marsh
  export_coarse: Shrimp leaving coarse marsh
  export_fine: Shrimp leaving fine marsh
  export_open: Shrimp leaving open marsh
  trophic_transfer: Eaten (kg/ha)
  trophic_low_inundation: Eaten, low inundation (kg/ha)
  trophic_high_inundation: Eaten, high inundation (kg/ha)
  f_ratio_growth: Flooding over fragmentation (ratio of F)
  abundance_open_over_fine: Abundance, open marsh over fine

  baseline_adults: Adults without hypoxia
  length_age2: Length at age 2 (mm)
  length_age7: Length at age 7 (mm)
  eggs: Eggs a year
  mild: Adults left by mild hypoxia (%)
  intermediate: Adults left by intermediate hypoxia (%)
  severe: Adults left by severe hypoxia (%)
  series: Adults left by mixed summers (%)
  exposed_age0: Age 0 that meet low oxygen (%)
  exposed_age1: Age 1 that meet low oxygen (%)
  exposed_age2: Age 2 that meet low oxygen (%)
  eggs_per_gram_age2: Change in eggs a gram, age 2 (%)
  eggs_per_gram_age3: Change in eggs a gram, age 3 (%)
  eggs_severe: Change in eggs a year (%)

# Inputs, figures, headings and cells whose names are not plain words once spaced out and given their unit.
names:
  air: air temperature
  seamap: SEAMAP
  seamap_texas: SEAMAP Texas
  tpwd_bay_trawl: TPWD bay trawl
  tpwd_bag_seine: TPWD bag seine
  TX_tide: Texas tide
  LA_tide: Louisiana tide
  earlier_TX_tides: earlier Texas tides
  earlier_LA_tides: earlier Louisiana tides
  TX_open: Texas, open
  barataria_temperature: Barataria's water temperature

  anomalies: good and bad years
  sobol: Sobol indices
  what_ifs: what-ifs
  designs_robustness: robustness of the designs

  august: model, through August
  may: model, through May
  spring_air: March-May air temperature
  "n": number
  r: r
  p: p
  f: F
  df: degrees of freedom
  r2: R²
  rmse: RMS error
  squared_p: p of the squared term
  lower_95: 95% interval, from
  upper_95: 95% interval, to
  start_day: day of the year
  summer_anchor: summer's start or centre
  density_summer: density dependence in summer
  density_winter: density dependence in winter
  catchability_adult_over_density: catchability of adults over density dependence
  error_term: the error term
  summer_month: summer's month
  age2plus: age 2 and older
  age2plus_percent_of_baseline: age 2 and older (% of baseline)
  trophic_kg_ha: trophic transfer (kg/ha)
  export_count: shrimp leaving
  tide_year_tx: Texas tide year
  tide_year_la: Louisiana tide year
  april_november_per_ha: shrimp in April-November (per ha)
  f_ratio_export: ratio of F, export
  f_ratio_trophic: ratio of F, trophic transfer
  cohort_log_sd: spread of the cohorts

# How names end, the longest first.
units:
  kg_ha: kg/ha
  m_ha: m/ha
  per_ha: per ha
  mg_l: mg/l
  mm_d: mm/day
  per_g: per g
  percent: "%"
  km: km
  mm: mm
  ha: ha
  m: m
  g: g
  c: °C
