figures:
  fig07_annual_production: >-
    Brown shrimp that reach emigration length from January through August, as biomass over all shrimp habitat.
    Every year has the same recruits, so the differences come from temperature, flooding and salinity.
  fig12_survey_regressions: >-
    The site's first survey against modelled production through August and through May.
  skill: >-
    The model beside two rivals that know no biology. In sample is the paper's test. Detrended removes a straight line
    in year from both series. Leave one out predicts each year from all the others, and forward from earlier years only.
  anomalies: >-
    Why each year was good or bad in the model. A factor's bar is the mean change from giving every year that year's
    temperature, flooding or salinity; the interaction is what the three leave over.
  fig01_map: >-
    The bay as far as the inputs map it, with the stations that they come from and the habitats that the model gives it.
  fig02_model_structure: >-
    The model's cells, their salinity zones in one month, and the paths of shrimp among the three habitats.
  fig03_submodels: >-
    The four things that a shrimp can do in an hour, with the numbers in use.
  fig04_growth_curves: >-
    What water temperature and salinity zone multiply the base growth rate by.
  fig05_inputs: >-
    The inputs of the last simulated year. Water temperature is regressed on air temperature, and the recruitment
    curve is the same in every year.
  fig06_calibration: >-
    Shrimp do not interact, so production is proportional to the number of recruits. That number sets the level
    of production and has no effect on any comparison of years or scenarios.
  fig08_recruitment_timing: >-
    Production when the whole recruitment curve comes earlier or later. The coloured years are those that the paper discusses.
  fig09_mean_size: >-
    Mean length of the shrimp by month, in the whole bay and in its salty marsh complex, which the paper compares with field data.
  fig10_standing_biomass: >-
    Biomass by month, per hectare of the whole bay and of its salty marsh complex. As in the paper it is the shrimp's
    number times the weight at their mean length, which is less than their summed weight.
  fig11_seasonal_production: >-
    Production by month, beside the seasonal pattern of catch in the bay.
  figA1_1_process_flow: >-
    The order of events in a run.
  figA2_1_baseline_replicates: >-
    Every replicate of the baseline.
  figA2_2_parameter_scenarios: >-
    The last simulated year with growth, mortality or movement 10% lower and higher.
  figA2_3_environment_scenarios: >-
    The last simulated year with the tide (above station datum) or air temperature (in Celsius) 10% lower and higher,
    and with the whole bay in one salinity zone.
  figA2_4_recruitment_replicates_first_half: >-
    Every replicate of the recruitment shifts, in the first half of the years.
  figA2_5_recruitment_replicates_second_half: >-
    Every replicate of the recruitment shifts, in the second half of the years.
tables:
  table01_sensitivity: >-
    Each scenario's change in production from the same year's baseline: the mean over years, and the lowest and highest year.
    Beside each is the published figure for 1983-2012, where the bay and scenario are the paper's.
  tableA1_1_recruit_distribution: >-
    How one month's recruits are shared out: each area and zone's cells times its relative density.
