"""A bank of two small items, without the built-in ones, which are slow to load."""

import item_bank.bank
from item_bank.bank import Bank

BILINGUAL = """\
title: {en: Square plate, es: Placa cuadrada}
tags: [torsion, my-own]
given: {a: {from: 1.5, to: 99.5, step: 1, unit: mm}}
steps: {p: 4 * a}
text: {en: "Its side is {{ a }}.", es: "Su lado mide {{ a }}."}
parts:
  p: {ask: {en: Find its perimeter., es: Halle su perímetro.}, unit: mm}
"""

ENGLISH_DRAWING = """\
title: {en: Sketch}
text: {en: Think of a beam.}
parts:
  beam: {kind: manual, ask: {en: Draw it.}}
"""


def small_bank(folder, monkeypatch):
    """Its items are `plate` and `sketch`, in `items` under that folder, which becomes the working one."""
    monkeypatch.chdir(folder)
    monkeypatch.setattr(item_bank.bank, "BUILT_IN", folder / "none")
    items = folder / "items"
    items.mkdir()
    (items / "plate.yaml").write_text(BILINGUAL, encoding="utf-8")
    (items / "sketch.yaml").write_text(ENGLISH_DRAWING, encoding="utf-8")
    return Bank([items])
