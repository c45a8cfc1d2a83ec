from generator.tasks.check_items import check_items


def test_with_no_names_the_teachers_own_items_are_checked(bank):
    started = []
    reports = check_items(bank, [], draws=20, on_start=started.append)
    assert started == [report.item for report in reports] == ["plate", "sketch"]


def test_an_item_that_is_not_found_is_a_fault_and_the_rest_are_still_checked(bank):
    missing, plate = check_items(bank, ["nothing", "plate"], draws=20)
    assert len(missing.faults) == 1
    assert plate.faults == ()
    assert [part.name for part in plate.parts] == ["p"]
