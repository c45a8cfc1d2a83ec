import json

import pytest

from tests.helpers import DATA, run

CASES = json.loads((DATA / "reference_cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("id", CASES)
def test_worked_case(id):
    settings = [word for name, value in CASES[id]["set"].items() for word in ("--set", f"{name}={value}")]
    for variant in json.loads(run("bank", "solve", id, "--json", "--count", 3, *settings).stdout):
        for part, answer in CASES[id]["answers"].items():
            assert variant["answers"][part] == pytest.approx(answer["si"], rel=1e-3, abs=0), part
