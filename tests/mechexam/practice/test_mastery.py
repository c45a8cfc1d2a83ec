from mechexam.practice.mastery import Standing, most_needed


def test_the_next_item_is_the_weak_or_the_long_unseen_one():
    day = 86_400
    known = {"weak": Standing(0, 1, 20 * day), "fine": Standing(0.7, 3, 20 * day), "last": Standing(0, 1, 20.1 * day)}
    assert most_needed([*known, "new"], known, 20.1 * day) == "weak"
    assert most_needed(["fine", "new"], known, 20.1 * day) == "new"
    assert most_needed([*known, "old"], known | {"old": Standing(0.7, 3, 0)}, 20.1 * day) == "old"


def test_unseen_items_come_in_order():
    items = ["first", "second", "third"]
    assert [most_needed(items, {}, 0, after) for after in (None, *items)] == ["first", "second", "third", "first"]
    assert most_needed(["only"], {}, 0, "only") == "only"
