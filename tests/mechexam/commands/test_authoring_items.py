import json

from tests.helpers import BAR, EVERY_KIND, pdf_text, run
from tests.item_bank.solving import solve


def test_list_shows_the_sound_items_and_reports_the_broken(course):
    course.write("items/broken.yaml", BAR.replace("F / A", "F / B"))
    result = run("bank", "list", "--json", "--bank", "items", status=1)
    items = {item["id"]: item for item in json.loads(result.stdout)}
    assert items["mohr-plane-stress"]["languages"] == ["en", "es"]
    assert items["fixed-bar"]["title"] == "Bar in tension, the same for everyone"
    assert "broken.yaml, line 10" in result.stderr


def test_new_writes_a_working_item_and_never_overwrites(course):
    run("bank", "new", "mine")
    assert solve("mine")[0]["answers"]["sigma"] > 0
    assert "already exists" in run("bank", "new", "mine", status=1).stderr


def test_preview_prints_every_kind_with_its_solution(course):
    course.write("items/kinds.yaml", EVERY_KIND)
    run("bank", "preview", "kinds")
    text = pdf_text("kinds.pdf")
    for expected in ("Q1f", "In terms of", "A > B > C > D", "75 %: Its values"):
        assert expected in text
