"""Notes, for each job that starts its own Python, the package's modules that it loads and files that it opens."""

import atexit
import json
import os
import sys
from pathlib import Path

opened = set()
sys.addaudithook(lambda event, details: opened.add(str(details[0])) if event == "open" else None)


@atexit.register
def note():
    job = vars(sys.modules["__main__"])
    if "__real_file__" in job:
        package = Path(sys.modules["aztecus"].__file__).parent
        modules = {each.__file__ for each in sys.modules.values() if vars(each).get("__file__")}
        files = modules | {
            name for name in opened if ".py" not in Path(name).suffixes[:1] and ".pyc" not in name
        }
        used = [
            Path(name).relative_to(package).as_posix() for name in files if Path(name).is_relative_to(package)
        ]
        script = Path(job["snakemake"].scriptdir, Path(job["__real_file__"]).name.partition(".")[2])
        facts = [str(script), job["snakemake"].params.get("module", ""), used]
        Path(os.environ["TRACES"], f"{os.getpid()}.json").write_text(json.dumps(facts), encoding="utf-8")
