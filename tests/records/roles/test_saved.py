import re
from pathlib import Path

import pytest

TEXT = (Path(__file__).parent / "saved.txt").read_text(encoding="utf-8").replace("→", "\t")
FILES = re.findall(r"(?ms)^== (\S+) (.*?)\n(.*?)^(=>|!!) (.*?)$", TEXT)


@pytest.mark.parametrize(
    ("name", "arguments", "text", "outcome", "expected"),
    FILES,
    ids=[f"{n} {f[1]}" for n, f in enumerate(FILES)],
)
def test_a_file_gives_the_right_rows_or_names_what_is_wrong(
    command, save, name, arguments, text, outcome, expected
):
    status, out, err = command(save(name, text), arguments)
    if outcome == "=>":
        assert " | ".join(out.splitlines()[1:]) == expected, text + err
    else:
        assert status == 1 and expected in err, text + out + err
