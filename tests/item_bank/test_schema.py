import json

import jsonschema
import pytest
from ruamel.yaml import YAML

from item_bank.bank import BUILT_IN
from tests.helpers import BAR, EVERY_KIND, run

WORDS = """\
title: Words
parts:
  a: {kind: word, ask: a, answer: up}
  b: {kind: word, ask: b, answer: [{en: up, es: arriba}, {text: down, when: 1 > 2}]}
"""


@pytest.mark.parametrize("every", [25, pytest.param(1, marks=pytest.mark.exhaustive)], ids=["a sample", "all"])
def test_the_schema_accepts_sound_items_and_refuses_a_typo(course, every):
    run("bank", "new", "mine")
    validator = jsonschema.Draft202012Validator(json.loads((course.folder / "items/item.schema.json").read_bytes()))
    load = YAML(typ="safe").load
    for item in (BAR, EVERY_KIND, WORDS, course.folder / "items/mine.yaml", *sorted(BUILT_IN.rglob("*.yaml"))[::every]):
        validator.validate(load(item))
    assert not validator.is_valid(load(BAR.replace("points", "pionts")))
