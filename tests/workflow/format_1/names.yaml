# The public names of 5681113, listed from that commit. Never edit them to make a test pass.
targets: all baseline figures calibrate fetch outlook latitude diversion marsh croaker marsh_designs calibrate_latitude calibrate_diversion
  calibrate_marsh calibrate_croaker everything
functions:
  aztecus.records.air.read_air_stations: paths overrides climate
  aztecus.records.air.read_air: paths stations overrides climate
  aztecus.records.any_salinity.read_any_salinity: paths overrides
  aztecus.records.cpue.read_cpue: paths overrides
  aztecus.records.diversion.read_growth: path weight_g
  aztecus.records.diversion.read_daily: path
  aztecus.records.diversion.read_schedule: path
  aztecus.records.diversion.read_seine_temperatures: paths
  aztecus.records.gauge.read_gauge: folder
  aztecus.records.landings.read_landings: paths overrides
  aztecus.records.maps.read_map: path marsh_values water_values outside_values cell_size_m
  aztecus.records.maps_formats.read_raster: path
  aztecus.records.recruitment.read_recruitment: path
  aztecus.records.salinity.read_txblend_sites: paths overrides
  aztecus.records.salinity.read_twdb_sondes: paths overrides
  aztecus.records.salinity.read_zone_shares: paths overrides
  aztecus.records.samples.read_tpwd: paths overrides
  aztecus.records.samples.read_barataria: paths basin overrides
  aztecus.records.shelf.read_depth: path
  aztecus.records.shelf.read_temperature: paths
  aztecus.records.shelf.read_chlorophyll: paths
  aztecus.records.shelf.read_oxygen: path
  aztecus.records.shelf.read_soundings: path
  aztecus.records.shelf.read_casts: paths
  aztecus.records.shelf.read_extent: path
  aztecus.records.sondes.read_sondes: paths utc_offset_h overrides
  aztecus.records.state_park.read_state_park: paths overrides
  aztecus.records.table.read_table: path expect overrides text allow_empty
  aztecus.records.text.read_bytes: path limit count
  aztecus.records.text.read_text: path limit encoding any_code_page
  aztecus.records.tide.read_tide: paths gauge overrides utc_offset_h
  aztecus.records.txblend.read_outline: paths
  aztecus.records.txblend.read_grid: path near_lon
  aztecus.simulate_year: year scenario config settings
  aztecus.simulate_hours: year scenario replicate config settings
columns:
  inputs.csv: input kind source first last filled_fraction note borrowed
  scorecard.csv: paper id published value role verdict tolerance counted description note inputs
  bay/production.csv: scenario year replicate production_kg_ha production_may_kg_ha recruits emigrated dead alive dead_kg_ha
    high_zone_shrimp_ha inputs
  bay/regressions.csv: survey predictor n slope intercept r2 p first_year last_year inputs
  bay/skill.csv: survey predictor test n r2 rmse r2_low r2_high r p inputs
  bay/anomalies.csv: year expected_kg_ha anomaly_kg_ha temperature_kg_ha flooding_kg_ha salinity_kg_ha interaction_kg_ha inputs
  bay/hourly/baseline/2012/1.csv: time_lst tide_m flooded air_c water_c marsh_c low_psu mid_psu high_psu recruits alive dead
    emigrated mean_length_mm biomass_kg_ha production_kg_ha cells_marsh_low cells_marsh_mid cells_marsh_high cells_edge_low
    cells_edge_mid cells_edge_high cells_open_low cells_open_mid cells_open_high shrimp_marsh_low shrimp_marsh_mid shrimp_marsh_high
    shrimp_edge_low shrimp_edge_mid shrimp_edge_high shrimp_open_low shrimp_open_mid shrimp_open_high inputs
  outlook/years.csv: year production_kg_ha production_may_kg_ha expected_kg_ha low_kg_ha high_kg_ha curves_log_se salinity_from
    inputs
  outlook/season.csv: year known_through salinity_months_known is_example finished_with production_kg_ha inputs
  outlook/index.csv: year index se log_index log_se curves_log_se model_error_log_se model_error_from salinity_from inputs
  latitude/adults.csv: strategy season_months mean_adults growth_when_rare inputs
  diversion/production.csv: start_month plan delta_t site_salinity diversion_salinity prey_days relative_production production_kg
    inputs
  diversion/tables/table01_parameters.csv: parameter lower_95 value upper_95 unit origin description
  diversion/tables/table04_assessment.csv: case relative_production lower_95 upper_95 baseline inputs
  diversion/tables/table05_start_dates.csv: harm_rank start start_day relative_production lower_95 upper_95 as_planned schedule
    inputs
  marsh/production.csv: water_levels profile map_location stage growth_kg_ha trophic_kg_ha export_count export_kg_ha recruit_kg_ha
    remaining_kg_ha recruit_count dead_count stranded_count remaining_count weight_at_death_g survivor_marsh_share survivor_growth_mm_d
    survivor_cellmates flooded_percent april_november_per_ha inputs
  marsh/by_month.csv: water_levels profile map_location stage month marsh_edge_per_m2 inputs
  marsh/by_distance.csv: water_levels profile map_location stage distance_m area_m2 april_september_per_m2 july_count inputs
  marsh/may_hours.csv: water_levels profile map_location stage hour marsh_edge_per_m2 water_edge_per_m2 inputs
  marsh/forcing.csv: hour level_tx_m level_la_m temperature_c inputs
  marsh/tables/designs.csv: design map area_ha growth_kg_ha growth_kg_ha_se export_count export_count_se trophic_kg_ha trophic_kg_ha_se
    growth_change_percent growth_change_percent_se export_kg_ha stranded_percent flooded_percent edge_km marsh_percent clumpiness
    fractal_dimension inputs
  croaker/abundance.csv: scenario replicate year age2plus hypoxia age1 eggs early_juveniles egg_days yolk_sac_days ocean_larva_days
    estuary_larva_days early_juvenile_days late_juvenile_days late_juvenile_survival late_juvenile_mortality_per_day starved
    inputs
  croaker/ages.csv: scenario replicate year age end_abundance end_length_mm end_weight_g end_mature_percent end_exposed_percent
    end_reproduction_vitality survival mortality_per_day eggs eggs_percent eggs_per_batch_per_g eggs_per_batch inputs
  croaker/exposure.csv: days_from_1_june from_mg_l to_mg_l all_percent age0_percent older_percent survival_vitality growth_vitality
    reproduction_vitality inputs
  croaker/distribution.csv: scenario month x_km y_km abundance inputs
  croaker/tables/checks.csv: varied super_individuals crowding_slope crowding_km baseline_adults severe_percent inputs
files: report.html outlook/ss3_survey_index.txt outlook/ss3_environmental_data.txt
exhibits:
  bay:
    figures: fig07_annual_production fig12_survey_regressions skill anomalies fig01_map fig02_model_structure fig03_submodels
      fig04_growth_curves fig05_inputs fig06_calibration fig08_recruitment_timing fig09_mean_size fig10_standing_biomass fig11_seasonal_production
      figA1_1_process_flow figA2_1_baseline_replicates figA2_2_parameter_scenarios figA2_3_environment_scenarios figA2_4_recruitment_replicates_first_half
      figA2_5_recruitment_replicates_second_half
    tables: table01_sensitivity tableA1_1_recruit_distribution
  outlook:
    figures: new_years all_years season_outlook sobol_indices what_ifs
    tables: new_year_scores hindcast sobol what_ifs
  latitude:
    figures: fig01_life_cycle fig02_adults_by_season fig03_annual_cycles fig04_readings fig05_survey_fit
    tables: table01_parameters table02_readings table03_survey_fit
  diversion:
    figures: fig01_prey_response fig02_water_temperature fig03_fixed_conditions fig04_cohort_growth fig05_relative_production
      fig06_production_spread fig07_start_dates
    tables: table01_parameters table04_assessment table05_start_dates
  marsh:
    figures: fig01_maps fig02_environment fig03_cohorts fig04_seasonal_density fig05_tidal_movement fig06_habitat_use fig07_inundation
      fig08_fragmentation fig09_extremes_production fig10_extremes_growth fig11_growth_on_metrics fig12_export_on_metrics
      fig13_trophic_on_metrics designs
    tables: table02_anova table03_tukey extreme_cases landscape_metrics landscape_regressions designs
  croaker:
    figures: fig01_grid fig02_temperature fig03_chlorophyll fig04_oxygen fig05_density_dependence fig06_repeated_hypoxia fig07_distribution
      fig08_exposure fig09_vitality fig10_random_series
    tables: table01_calibration table05_outputs table06_eggs_by_age checks
config_keys: records results first_year last_year replicates seed inputs site.name site.utc_offset_h site.time_zone site.gauge
  site.neighbour_gauges site.air_stations site.air_fill_stations site.seines site.borrowed site.habitat.kind site.habitat.source
  site.habitat.area_ha site.habitat.marsh_cells site.habitat.edge_cells site.habitat.open_cells site.marsh_edge.kind site.marsh_edge.source
  site.marsh_edge.elevation_m site.marsh_edge.year site.marsh_edge.rise_m_yr site.marsh_edge.flooding_depth_m site.salinity.txblend
  site.salinity.regions site.salinity.regions.NAME.south_west site.salinity.regions.NAME.north_east site.salinity.regions.NAME.marsh_share
  site.salinity.sondes site.salinity.repeat_typical_year site.salinity.assumed site.salinity.assumed.marsh_complex site.salinity.assumed.shallow_water
  site.surveys site.surveys.NAME.label site.surveys.NAME.records site.surveys.NAME.zones site.surveys.NAME.states site.landmarks
  bay.recruit_mm bay.emigration_mm bay.movement bay.worth bay.growth.base_mm_h bay.growth.sd_mm_h bay.growth.draw bay.growth.marsh
  bay.growth.edge bay.growth.open bay.growth.optimum_c bay.growth.minimum_c bay.growth.maximum_c bay.growth.height bay.growth.low_zone
  bay.growth.mid_zone bay.growth.polynomials bay.growth.polynomials.low bay.growth.polynomials.mid bay.growth.polynomials.high
  bay.mortality.base_per_h bay.mortality.marsh bay.mortality.water bay.relative_density.marsh_complex bay.relative_density.shallow_water
  bay.size.weight_coefficient bay.size.weight_exponent bay.size.mortality_coefficient bay.size.mortality_exponent scenarios
  scenarios.NAME.growth scenarios.NAME.mortality scenarios.NAME.movement scenarios.NAME.tide scenarios.NAME.temperature scenarios.NAME.salinity
  scenarios.NAME.recruit_shift_days scenarios.NAME.warming_c scenarios.NAME.sea_level_rise_m scenarios.NAME.marsh_keeps_up
  scenarios.NAME.marsh_loss scenarios.NAME.recruitment_file fetch.only fetch.skip fetch.sources_file fetch.coops_url fetch.ncei_url
  fetch.twdb_url fetch.pinned_url fetch.pause_s fetch.timeout_s fetch.attempts fetch.backoff_s forcing.recruitment.total forcing.recruitment.constant
  forcing.recruitment.linear forcing.recruitment.quadratic forcing.recruitment.delay_days forcing.water_temperature.marsh_offset_c
  forcing.water_temperature.marsh_swing forcing.water_temperature.scenario_slope forcing.water_temperature.warmest_hour forcing.gaps.tide_interpolated_h
  forcing.gaps.air_interpolated_days forcing.gaps.flag_above outlook.as_of outlook.what_ifs outlook.curve_draws outlook.sobol_samples
  outlook.sobol_years outlook.model_error_log_se outlook.ss3.fleet outlook.ss3.month outlook.ss3.variable latitude.life_cycle.settler_growth_summer_mm
  latitude.life_cycle.settler_growth_winter_mm latitude.life_cycle.settler_survival latitude.life_cycle.printed_density_summer
  latitude.life_cycle.printed_density_winter latitude.life_cycle.recruit_growth_mm latitude.life_cycle.recruit_survival latitude.life_cycle.adult_survival
  latitude.life_cycle.fertility latitude.life_cycle.settler_range_mm latitude.life_cycle.recruit_range_mm latitude.life_cycle.spawning_month
  latitude.life_cycle.reading latitude.life_cycle.summer_month latitude.life_cycle.summer_anchor latitude.survey.file latitude.survey.strategy
  latitude.survey.season_months latitude.survey.known_catchability latitude.survey.start_abundance latitude.survey.density_bounds
  latitude.survey.catchability_bounds diversion.model.bioenergetics.ca diversion.model.bioenergetics.ctm_c diversion.model.bioenergetics.ra
  diversion.model.bioenergetics.rb diversion.model.bioenergetics.rq diversion.model.bioenergetics.rtm_c diversion.model.bioenergetics.act
  diversion.model.bioenergetics.oxy diversion.model.bioenergetics.cal diversion.model.bioenergetics.log10_weight_coefficient
  diversion.model.bioenergetics.weight_exponent diversion.model.marginals.cb diversion.model.marginals.cq diversion.model.marginals.cto_c
  diversion.model.marginals.p diversion.model.marginals.rto_c diversion.model.marginals.error_term diversion.model.marginals.error_form
  diversion.model.marginals.additive_error_unit diversion.model.marginals.consumption_multiplier diversion.model.prey.peak_salinity
  diversion.model.prey.width_salinity diversion.model.prey.half_saturation diversion.model.prey.feeding_without_prey diversion.model.cohorts.shrimp
  diversion.model.cohorts.worth diversion.model.cohorts.entry_length_mm diversion.model.cohorts.exit_length_mm diversion.model.cohorts.first_counted_day
  diversion.model.cohorts.last_counted_day diversion.model.cohorts.last_day diversion.model.cohorts.base_mortality diversion.model.cohorts.error_limit_sd
  diversion.fit.observations diversion.fit.steps diversion.fit.priors.cb diversion.fit.priors.cq diversion.fit.priors.cto_c
  diversion.fit.priors.p diversion.fit.priors.rto_c diversion.assess.schedule diversion.assess.series diversion.assess.baseline
  diversion.assess.site_salinity diversion.assess.year diversion.assess.prey_days diversion.assess.draws marsh.year marsh.super_individuals
  marsh.water_temperature_c marsh.texas.gauge marsh.texas.mean_level_m marsh.texas.lowest_level_m marsh.texas.marsh_height_m
  marsh.texas.water_depth_m marsh.texas.slope_scale_m marsh.louisiana.gauge marsh.louisiana.mean_level_m marsh.louisiana.lowest_level_m
  marsh.louisiana.marsh_height_m marsh.louisiana.water_depth_m marsh.louisiana.slope_scale_m marsh.shrimp.size.weight_coefficient
  marsh.shrimp.size.weight_exponent marsh.shrimp.size.mortality_coefficient marsh.shrimp.size.mortality_exponent marsh.shrimp.size.arrival_mm
  marsh.shrimp.size.export_mm marsh.shrimp.cohorts.recruits_per_ha marsh.shrimp.cohorts.first_day marsh.shrimp.cohorts.peak_day
  marsh.shrimp.cohorts.last_day marsh.shrimp.cohorts.log_sd marsh.shrimp.growth.base_mm_d marsh.shrimp.growth.base_sd_mm_d
  marsh.shrimp.growth.theta marsh.shrimp.growth.optimum_c marsh.shrimp.growth.maximum_c marsh.shrimp.growth.marsh_edge marsh.shrimp.growth.water_edge
  marsh.shrimp.growth.marsh_coefficient marsh.shrimp.growth.marsh_exponent marsh.shrimp.density.highest marsh.shrimp.density.fall
  marsh.shrimp.density.midpoint_g_m2 marsh.shrimp.density.width_g_m2 marsh.shrimp.mortality.base_per_h marsh.shrimp.mortality.in_water
  marsh.shrimp.mortality.at_rest marsh.shrimp.mortality.per_m_moved marsh.shrimp.mortality.dry_hours marsh.shrimp.movement.small_mm
  marsh.shrimp.movement.medium_mm marsh.shrimp.movement.water_motility marsh.shrimp.movement.noise_sd marsh.shrimp.movement.marsh_edge
  marsh.shrimp.movement.marsh_coefficient marsh.shrimp.movement.marsh_exponent marsh.shrimp.movement.water_coefficient marsh.shrimp.movement.water_decay_per_m
  marsh.shrimp.movement.submerged_m marsh.shrimp.movement.look_ahead_h marsh.shrimp.movement.search_m marsh.shrimp.movement.refuge_m
  marsh.maps.size_m marsh.maps.texas_marsh_percent marsh.maps.louisiana_marsh_percent marsh.maps.texas_edge_m_ha marsh.maps.louisiana_edge_m_ha
  marsh.designs marsh.designs.NAME.map marsh.designs.NAME.marsh_values marsh.designs.NAME.water_values marsh.designs.NAME.outside_values
  marsh.designs.NAME.cell_size_m marsh.designs.NAME.terraces marsh.designs.NAME.terraces.width_m marsh.designs.NAME.terraces.spacing_m
  marsh.designs.NAME.creeks marsh.designs.NAME.creeks.width_m marsh.designs.NAME.creeks.spacing_m marsh.designs.NAME.water_level_offset_m
  marsh.designs.NAME.water_levels marsh.designs.NAME.profile marsh.design_replicates croaker.years croaker.spin_up_years croaker.averaged_years
  croaker.series croaker.series_odds croaker.checks croaker.super_individuals croaker.growth.ca croaker.growth.cb croaker.growth.ra
  croaker.growth.oxy croaker.growth.egestion croaker.growth.excretion croaker.growth.dynamic_action croaker.growth.prey_j_g
  croaker.growth.croaker_j_g croaker.mortality.egg croaker.mortality.yolk_sac croaker.mortality.ocean_larva croaker.mortality.estuary_larva
  croaker.mortality.early_juvenile croaker.mortality.late_juvenile croaker.mortality.adult croaker.mortality.starvation_share
  croaker.mortality.crowding_slope croaker.mortality.crowding_km croaker.movement.speed_lengths_s croaker.movement.h1 croaker.movement.h2
  croaker.movement.optimum_c croaker.movement.sigma_c croaker.movement.avoid_below_mg_l croaker.exposure.growth croaker.exposure.reproduction
  croaker.exposure.survival croaker.exposure.repair_per_hour croaker.exposure.oldest_age croaker.oxygen.mild_grid croaker.oxygen.intermediate_grid
  croaker.oxygen.severe_grid croaker.oxygen.mild_mean_mg_l croaker.oxygen.intermediate_mean_mg_l croaker.oxygen.severe_mean_mg_l
  croaker.oxygen.mild_area_km2 croaker.oxygen.intermediate_area_km2 croaker.oxygen.severe_area_km2 croaker.oxygen.hypoxic_mean_mg_l
  croaker.fitted.development croaker.fitted.feeding croaker.fitted.adult_respiration croaker.fitted.crowding_per_km2 croaker.fitted_idealised.development
  croaker.fitted_idealised.feeding croaker.fitted_idealised.adult_respiration croaker.fitted_idealised.crowding_per_km2
