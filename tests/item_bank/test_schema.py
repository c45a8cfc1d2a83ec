import json

import jsonschema
from ruamel.yaml import YAML

from item_bank.bank import BUILT_IN
from tests.helpers import BAR, EVERY_KIND, run


def test_the_schema_accepts_sound_items_and_refuses_a_typo(course):
    run("bank", "new", "mine")
    validator = jsonschema.Draft202012Validator(json.loads((course.folder / "items/item.schema.json").read_bytes()))
    load = YAML(typ="safe").load
    for item in (BAR, EVERY_KIND, course.folder / "items/mine.yaml", *BUILT_IN.rglob("*.yaml")):
        validator.validate(load(item))
    assert not validator.is_valid(load(BAR.replace("points", "pionts")))
