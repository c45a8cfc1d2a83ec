"""Answers as students write them. The files are model-labelled, and no student wrote them."""

import csv

import pytest

from generator.translations import Translations
from tests.helpers import SAMPLES
from tests.item_bank.typed.keys import RULES, key_of, outcome


def rows(name):
    with (SAMPLES / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def outcome_of(row):
    return outcome(key_of(f"{row['key']} {row.get('unit', '')}"), row["typed"], RULES[row["language"]])


@pytest.mark.parametrize("row", rows("typed_faults.tsv"), ids=lambda row: row["typed"])
def test_an_answer_that_is_easy_to_mismark_gets_its_mark_or_a_review(row):
    assert outcome_of(row) in (row["the answer is"], "review")


def test_no_right_answer_is_mismarked_and_few_go_to_review():
    outcomes = [(outcome_of(row), row["typed"]) for row in rows("typed_right.tsv")]
    assert [typed for status, typed in outcomes if status not in ("correct", "review")] == []
    reviewed = [typed for status, typed in outcomes if status == "review"]
    assert len(reviewed) <= len(outcomes) / 8, reviewed


def test_no_look_alike_is_correct():
    assert [row["typed"] for row in rows("typed_wrong.tsv") if outcome_of(row) == "correct"] == []


def test_follow_through_and_practice_read_what_marking_reads():
    for row in rows("typed_right.tsv"):
        key, rules = key_of(row["key"]), RULES[row["language"]]
        if outcome_of(row) == "correct":
            assert key.value_of(row["typed"], rules) == pytest.approx(key.value, rel=0.01), row
            assert outcome(key, key.reading(row["typed"], rules, "en")) == "correct", row


@pytest.mark.parametrize("language", ["en", "es"])
def test_every_review_says_why(language):
    for row in rows("typed_wrong.tsv") + rows("typed_right.tsv"):
        verdict = key_of(row["key"]).mark(row["typed"], RULES[row["language"]])
        if verdict.status.needs_teacher:
            assert Translations(language).note(verdict.note), row
