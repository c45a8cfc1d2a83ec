from generator.tasks.preview_items import preview_items
from item_bank.messages import Level, Message, Notice
from tests.helpers import pdf_text


def test_the_catalogue_leaves_out_what_lacks_its_language_and_says_so(bank):
    preview = preview_items(bank, None, seed="1", count=1, language="es")
    assert preview.notices == (Notice(Level.NOTE, Message("left_out_of_catalogue", id="sketch", language="es")),)
    assert preview.path.name == "catalogue.pdf"
    text = pdf_text(preview.path)
    assert "Halle su perímetro." in text
    assert "Draw it." not in text
