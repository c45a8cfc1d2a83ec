"""A new kind of part is one module, a line in KINDS, and its templates."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from item_bank.kinds import KINDS
from tests.helpers import ROOT

TOY = Path(__file__).parent / "toy"
ITEM = """\
title: Toy
given: {n: {from: 1, to: 99, step: 1}}
text: Take {{ n }}.
parts: {which: {kind: parity, ask: "Even or odd?", of: n}}
"""


def test_a_toy_kind_is_drawn_stored_printed_marked_and_audited(tmp_path):
    for folder in ("item_bank", "generator", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copy(TOY / "parity.py", tmp_path / "item_bank/kinds")
    register = tmp_path / "item_bank/kinds/__init__.py"
    source = register.read_text("utf-8").replace("import choice,", "import parity, choice,")
    (tmp_path / "templates/kinds/parity").mkdir()
    (tmp_path / "own").mkdir()
    for path, text in {
        register: source.replace("ManualPart,", "ManualPart, parity.ParityPart,"),
        "templates/kinds/parity/paper_rules.html": "Write even or odd.",
        "own/toy.yaml": ITEM,
        "exam.yaml": "{id: toy, title: Toy, seed: s, banks: own, questions: [toy]}",
    }.items():
        (tmp_path / path).write_text(text, "utf-8")

    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (tmp_path, ROOT)))}
    command = [sys.executable, TOY / "use_parity.py"]
    got = json.loads(subprocess.check_output(command, cwd=tmp_path, env=environment))

    right, wrong = ("odd", "even") if got["n"] % 2 else ("even", "odd")
    assert got["statuses"] == {right: "correct", wrong: "wrong", "": "blank"}
    assert "Write even or odd." in got["paper"]
    assert "Even or odd?" in got["paper"]
    assert f"</span> {right}</div>" in got["solution"]
    assert (got["faults"], got["keys"], got["left out of Moodle"]) == ([], ["even", "odd"], ["which"])


NAMES = "|".join(part.__name__.removesuffix("Part").lower() for part in KINDS)
CHECK_OF_KIND = re.compile(
    rf"(?i:\b(?:{NAMES}|options|statements))(?:Key|Part)\b"  # NumberKey
    rf"|\bkinds(?:\.|/| import )(?:{NAMES}|options)\b"  # from item_bank.kinds.number import
    rf"|(?i:kind).*[\"'](?:{NAMES})[\"']|[\"'](?:{NAMES})[\"'].*\bkinds?\b"  # key.kind == "choice"
)
OTHER_SORTS_OF_KIND = {"item_bank/typed/algebra.py", "item_bank/typed/tokens.py"}  # a token may be a "number" too


@pytest.mark.parametrize(
    "line",
    [
        "if isinstance(key, NumberKey):",
        "from item_bank.kinds.options import KeyOption",
        'if part.key.kind in ("choice", "multiple"):',
        '{% if "ranking" in kinds %}',
        '_KINDS_WITH_NO_BOX = ("expression", "manual")',
    ],
)
def test_the_scan_knows_a_check_of_kind(line):
    assert CHECK_OF_KIND.search(line)


def test_nothing_outside_the_kinds_asks_which_kind_a_part_is():
    sources = [
        path for name in ("item_bank", "generator", "grader", "mechexam") for path in (ROOT / name).rglob("*.py")
    ]
    found = []
    for path in (*sources, *(ROOT / "templates").rglob("*.html")):
        name = path.relative_to(ROOT).as_posix()
        if not name.startswith(("item_bank/kinds/", "templates/kinds/")) and name not in OTHER_SORTS_OF_KIND:
            lines = enumerate(path.read_text("utf-8").splitlines(), 1)
            found += [f"{name}:{number}" for number, line in lines if CHECK_OF_KIND.search(line)]
    assert found == []
