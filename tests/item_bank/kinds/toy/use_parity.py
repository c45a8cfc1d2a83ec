"""Takes the exam in this folder through the product, and prints what came of it as JSON."""

import json
from pathlib import Path

from pydantic import TypeAdapter

from generator.html.moodle import left_out
from generator.html.pages import paper_html
from generator.papers.drawing import Holder, draw_paper, variant_of
from generator.papers.exam import load_exam
from generator.papers.records import NamedPaper, Paper
from item_bank.audit.checks import audit
from item_bank.kinds.base import Answer, Rules
from item_bank.marking.policy import Policy
from item_bank.marking.question import mark_question

exam = load_exam(Path("exam.yaml"))
item = exam.items["toy"]
stored = TypeAdapter(Paper)
paper = stored.validate_json(stored.dump_json(draw_paper(exam, Holder("1"), "ABCDE")))
[question] = paper.questions
[part] = question.parts


def status_of(typed):
    answer = Answer(part.name, part.label, part.key, typed, Rules())
    return mark_question([answer], lambda: variant_of(item, question), Policy(), "en")[0].status


report = audit(item, 20)
results = {
    "n": question.givens["n"],
    "paper": paper_html(exam, NamedPaper(paper)),
    "solution": paper_html(exam, NamedPaper(paper), with_solution=True),
    "statuses": {typed: status_of(typed) for typed in ("even", "odd", "")},
    "faults": [fault.code for fault in report.faults],
    "keys": report.parts[0].keys.details["keys"],
    "left out of Moodle": left_out(item),
}
print(json.dumps(results))
