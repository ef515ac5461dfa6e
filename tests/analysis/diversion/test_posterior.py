"""The recovery of known parameters is in test_diversion_workflow.py, so that it is sampled once."""

import numpy as np
import pytest

from aztecus.analysis.diversion import posterior
from aztecus.errors import InputError
from aztecus.models.diversion.parameters import GrowthFit, Model


def test_a_short_run_repeats_with_its_seed_and_is_refused(simulated_growth):
    settings = GrowthFit(steps=50)
    first, second = (posterior.fit_growth(simulated_growth, Model(), settings, 1) for _ in range(2))
    assert first.draws.equals(second.draws)
    with pytest.raises(InputError, match=r"not converged.*Raise diversion\.fit\.steps"):
        posterior.require_convergence(first, settings)


def test_r_hat_sees_a_stray_walker_and_a_drift():
    chains = np.random.default_rng(0).normal(size=(1000, 16, 3))
    chains[:, 0, 1] += 3
    chains[:, :, 2] += np.linspace(0, 2, 1000)[:, None]
    assert list(posterior.split_r_hat(chains) > posterior.GREATEST_R_HAT) == [False, True, True]


def test_too_few_observations_are_refused(simulated_growth):
    with pytest.raises(InputError, match="at least 12"):
        posterior.fit_growth(simulated_growth.head(5), Model(), GrowthFit(), 1)
