"""How often the 95% intervals of analysis/skill.py hold the truth, in simulated records. For docs/validation.md.

    python benchmarks/intervals.py

Each series is a first-order autoregression. The true R2 and skill are 0.5, and the true lead over the rival 0.22.
"""

import numpy as np
from scipy import signal

from aztecus.analysis import skill

RECORDS, SPIN_UP = 1000, 20
rng = np.random.default_rng(1)
print("| years | lag-one correlation | R2 | skill | lead over a rival |")
for years in (10, 16, 26):
    for rho in (0, 0.3, 0.6):
        held = []
        noise = rng.standard_normal((RECORDS, 3, SPIN_UP + years))
        for own, shared, other in signal.lfilter([1], [1, -rho], noise)[..., SPIN_UP:]:
            fits = skill._fitted(own, own + shared, 0, rng), skill.forecast_skill(own, own + shared, rng)
            _, low, high = skill.skill_difference(own, 1.2 * other, own + shared, rng)
            held.append([*(fit["r2_low"] < 0.5 < fit["r2_high"] for fit in fits), low < 0.22 < high])
        print(f"| {years} | {rho} |", *(f"{share:.0%} |" for share in np.mean(held, axis=0)), flush=True)
