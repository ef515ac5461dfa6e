# A config for 5681113 that runs every study quickly.
first_year: 2010
last_year: 2012
replicates: 2
outlook: {curve_draws: 2, sobol_samples: 16}
diversion:
  model: {cohorts: {shrimp: 20, first_counted_day: 110, last_counted_day: 125}}
  assess: {draws: 10, prey_days: [14]}
marsh:
  super_individuals: 100
  design_replicates: 2
  maps: {size_m: 80, texas_edge_m_ha: [900, 1100, 1600, 800], louisiana_edge_m_ha: [900, 1100, 1600, 800]}
croaker: {years: 3, spin_up_years: 1, averaged_years: 1, series: 2, super_individuals: 32}
