from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from generator.papers.codes import new_code, read_code
from item_bank.chance import Chance


@given(st.integers())
def test_every_wrong_character_and_every_swap_is_caught(seed):
    code = new_code(Chance().about(seed))
    assert read_code(code.lower().replace("-", " ")) == code
    plain = code.replace("-", "")
    typos = {plain[:i] + other + plain[i + 1 :] for i in range(7) for other in "ABCDEFGHJKLMNPRTVWXYZ0123456789"}
    for i, j in combinations(range(7), 2):
        typos.add(plain[:i] + plain[j] + plain[i + 1 : j] + plain[i] + plain[j + 1 :])
    assert {typo for typo in typos if read_code(typo)} == {plain}
