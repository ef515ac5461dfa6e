import pytest

from aztecus.models import bioenergetics as wisconsin


@pytest.mark.parametrize(("temperature_c", "expected"), [(3, 0.1), (15, 0.98), (30, 0.98), (34, 0.05)])
def test_thornton_lessem_passes_through_its_four_points(temperature_c, expected):
    value = wisconsin.thornton_lessem(temperature_c, cq=3, cto=15, ctm=30, ctl=34, ck1=0.1, ck4=0.05)
    assert value == pytest.approx(expected, abs=1e-4)


def test_the_energy_budget_balances():
    consumption = wisconsin.allometric(16.0, 0.4, -0.25)
    respiration = 0.01 * wisconsin.exponential(20.0, 0.05)
    growth = wisconsin.specific_growth(
        consumption * wisconsin.retained_share(0.1, 0.2, 0.3), respiration, 0.5
    )
    egested = 0.1 * 0.2
    spent = egested + (0.2 + 0.3) * (0.2 - egested) + 0.01 * 2.718281828
    assert growth / 0.5 + spent == pytest.approx(0.2)
