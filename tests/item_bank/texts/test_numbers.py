import numpy as np

from item_bank.texts.numbers import decimal_text


def test_a_zero_from_an_array_is_printed():
    assert decimal_text(np.float64(0)) == "0"
