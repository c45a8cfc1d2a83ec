import pytest

from generator.html.pages import preview_html
from item_bank.bank import BUILT_IN, Bank
from item_bank.variants.variant import sample
from tests.helpers import pdf_text, run


@pytest.mark.exhaustive
def test_the_catalogue_has_every_item(course):
    run("bank", "preview", "--language", "es")
    text = pdf_text("catalogue.pdf")
    assert all(text.count(path.stem) >= 2 for path in BUILT_IN.rglob("*.yaml"))


def test_a_catalogue_names_each_item_in_its_contents_and_over_its_page():
    ids = ["biaxial-compression", "friction-ranking"]
    page = preview_html([sample(Bank().item(id), "s", 1)[0] for id in ids], "es", with_contents=True)
    assert [page.count(id) for id in ids] == [2, 2]
