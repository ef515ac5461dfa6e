"""What single changes do to the croaker's result, each as short a study as a draw of the robustness design.

    python benchmarks/croaker_inputs.py [--records raw_data]

Nothing is recalibrated.
"""

import argparse
from pathlib import Path

from aztecus.analysis.croaker.robustness import headlines
from aztecus.analysis.croaker.runs import Runner
from aztecus.config import load_config
from aztecus.forcing.shelf.gather import gather

HARMLESS = (0.001, 1, 1)
CHANGES = {
    "none": {},
    "no temperature correction": {"temperature": {"correction_share": 0}},
    "none in May and August": {"temperature": {"may_share": 0, "august_share": 0}},
    "no taper": {"temperature": {"taper_m": 0}},
    "severe fringe rising to 8 mg/l": {"oxygen": {"severe_fringe_mg_l": 8}},
    "fish avoid, but are not harmed": {
        "exposure": dict.fromkeys(("survival", "growth", "reproduction"), HARMLESS)
    },
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--records", type=Path, default=Path("raw_data"))
    found = gather(parser.parse_args().records, "auto", load_config().croaker.oxygen)
    for name, change in CHANGES.items():
        config = load_config({"croaker": change})
        results = headlines(found, config.croaker, Runner(config.seed))
        print(f"{name}:", ", ".join(f"{column} {value:.1f}" for column, value in results.items()), flush=True)


if __name__ == "__main__":
    main()
