import pytest

from item_bank.variants.presentation import Presentation
from tests.item_bank.drafts import variant_of
from tests.item_bank.structures.random_structures import RandomBeam, RandomSection, RandomTruss

SEEDS = [pytest.param(seed, marks=[pytest.mark.exhaustive] if seed >= 2 else []) for seed in range(100)]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", [RandomBeam, RandomTruss, RandomSection])
def test_no_label_is_on_a_line_in_a_figure_or_its_solution(kind, seed):
    shown = Presentation(variant_of(kind.drawn(seed).item()), "es" if seed % 2 else "en")
    pictures = [shown.figure, *shown.solution_pictures(list(shown.variant.item.file.parts))]
    assert all(picture.labels for picture in pictures)
    assert [flaw for picture in pictures for flaw in picture.flaws] == []
