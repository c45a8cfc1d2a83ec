import html
import io
import re
from concurrent.futures import ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool

import pytest

from item_bank.kinds.number.key import NumberKey
from mechexam.commands.common import phrase
from mechexam.practice import worksheets
from mechexam.practice.library import Library, variant_for
from mechexam.practice.progress import Progress
from mechexam.practice.site import Site
from mechexam.practice.struggles import find_struggles
from tests.helpers import BAR, pdf_text, run

SHAFT = "/item/stepped-shaft-torsion/1"
SOME_ITEMS = [
    "stepped-shaft-torsion",
    "glued-beam",
    "thin-wall-statements",
    "thin-wall-torsion-ranking",
    "free-surface-stress",
]


class Student:
    def __init__(self, site):
        self.site = site
        self.client = site.app.test_client()
        self.csrf = re.search(r'name="csrf" value="(\w+)"', self.client.get(SHAFT).text)[1]

    def send(self, path=SHAFT, **form):
        response = self.client.post(path, data={"csrf": self.csrf, **form}, follow_redirects=True)
        assert response.status_code == 200
        return html.unescape(response.text)

    def key(self, part="M_max", factor=1):
        value = variant_for(self.site.library.item("stepped-shaft-torsion"), "1").key(part).value
        return f"{factor * value / 1000:.5e}"

    def mastery(self):
        page = self.client.get("/progress").text
        return int(re.search(r'built in at both ends.*?value="(\d+)"', page, re.DOTALL)[1])


@pytest.fixture
def student(site):
    return Student(site)


def test_marking_follows_through_and_diagnoses(student):
    page = student.send(a=student.key(factor=-1), b=student.key("M_2", -1))
    assert "the sign is wrong" in page
    assert "follows from your own earlier answer" in page


def test_the_reading_says_nothing_of_the_key(student):
    form = {"csrf": student.csrf, "a": "102500,5 N m", "b": "3 MPa"}
    read = student.client.post(f"{SHAFT}/reading?lang=es", data=form).json
    assert read["a"] == [True, "Se lee: 102,5005 kN·m"]
    assert read["b"][0] is False


def test_an_unreadable_or_repeated_answer_costs_no_attempt(student):
    assert "costs no attempt" in student.send(a="about ten")
    for _ in range(2):
        student.send(a=student.key(), b=student.key("M_2"))
    assert student.mastery() == 33
    assert [each.tries for each in find_struggles(student.site.progress.path).parts] == [1, 1]


@pytest.mark.parametrize(("before", "mastery"), [({"hint": "M_max"}, 22), ({"a": "1"}, 22), ({"solution": "1"}, 0)])
def test_help_lowers_what_an_answer_adds_to_mastery(student, before, mastery):
    student.send(**before)
    student.send(a=student.key(), b=student.key("M_2"))
    assert student.mastery() == mastery


def test_a_hint_does_not_mark_what_is_in_the_boxes(student):
    assert 'class="verdict"' not in student.send(a=student.key(), hint="M_max")


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("ids", [SOME_ITEMS, pytest.param(None, marks=pytest.mark.exhaustive)], ids=["some", "all"])
def test_every_item_shows_and_no_key_does_until_the_solution(student, language, ids):
    student.client.get(f"/?lang={language}")
    for id in ids or student.site.library.entries:
        item = student.site.library.item(id)
        variant = variant_for(item, "7")
        path = f"/item/{id}/7"
        page = student.send(path)
        while hint := re.search(r'name="hint" value="(\w+)"', page):
            page = student.send(path, hint=hint[1])
        assert page.count("<svg") == page.count('<svg role="img" aria-label="')
        assert " style=" not in page
        keys = [variant.key(name) for name in item.file.parts]
        printed = [key.as_printed(language) for key in keys if isinstance(key, NumberKey) and key.relative and key.unit]
        hints = " ".join(re.sub("<[^>]*>", "", each) for each in re.findall(r'<div class="hint">.*', page))
        assert not [key for key in printed if f"= {key}" in hints], id
        assert 'class="result' in student.send(path, solution="1")


def test_progress_survives_a_restart_and_is_each_students_own(student, library):
    student.send(a=student.key(factor=-1))
    client = Site(library, Progress(student.site.progress.path), phrase).app.test_client()
    assert "Nothing here yet" in client.get("/progress").text
    client.set_cookie("learner", student.client.get_cookie("learner").value)
    assert "the sign is wrong" in client.get(SHAFT).text
    listed = run("struggles", "--db", student.site.progress.path).stdout
    assert re.search(r"stepped-shaft-torsion +M_max +1 +1 +0%", listed)
    assert "the sign is wrong" in listed


@pytest.fixture
def printing_in_this_process(monkeypatch):
    """A new one would load WeasyPrint again. tests/mechexam/test_libraries.py prints in a real one."""
    monkeypatch.setattr(worksheets, "worker_pool", ThreadPoolExecutor)


def test_what_went_wrong_is_logged_in_the_teachers_language(printing_in_this_process, student, monkeypatch, caplog):
    def die(*_):
        raise BrokenProcessPool

    monkeypatch.setattr(worksheets, "_print", die)
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    response = student.client.get("/worksheet.pdf?lang=en")
    assert response.status_code == 500
    assert "proceso" not in response.text
    assert caplog.messages == ["el proceso que imprime las hojas de ejercicios se ha interrumpido."]


def test_a_cookie_of_the_first_release_still_finds_its_progress(site):
    client = site.app.test_client()
    client.set_cookie("learner", "0" * 32)
    client.post(SHAFT, data={"csrf": "b9818d1d0521a1da15498d9b560c7ee8", "a": "1"})
    assert site.progress.latest("5dc0447fdca42b231f6c1ef70e4502a3") == ("stepped-shaft-torsion", "1")


def test_a_worksheet_has_problems_and_solutions(printing_in_this_process, student):
    response = student.client.get("/worksheet.pdf?item=glued-beam&lang=es")
    text = pdf_text(io.BytesIO(response.data))
    assert text.count("Voladizo de dos tablones") == 8
    assert text.index("Soluciones") < text.index("Momento estático")


def test_a_post_needs_its_token_and_a_modest_size(student, site):
    assert student.client.post(SHAFT, data={"a": "1"}).status_code == 400
    assert student.client.post(SHAFT, data={"a": "1", "csrf": Student(site).csrf}).status_code == 400
    assert not site.app.test_client().post(SHAFT, data={"a": "1"}).headers.get("Set-Cookie")
    assert student.client.post(SHAFT, data={"a": "1" * 40_000, "csrf": student.csrf}).status_code == 413
    assert find_struggles(site.progress.path).parts == ()


@pytest.mark.parametrize("path", ["/item/nothing", "/item/glued-beam/a b", "/static/../base.html", "/?topic=<b>"])
def test_unknown_addresses_are_not_found(student, path):
    response = student.client.get(path)
    assert response.status_code == 404
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_a_request_cannot_set_givens(student):
    assert student.client.get(f"{SHAFT}?d1=1&set=d1").text == student.client.get(SHAFT).text


def test_the_teachers_and_the_students_text_stays_text(course):
    course.write("items/bar.yaml", BAR.replace("A steel bar", r"<script>x</script> $\frac{\text{<img src=x>}}{2}$"))
    library = Library([course.folder / "items"], ["axial", "torsion"])
    student = Student(Site(library, Progress(course.folder / "practice.db"), phrase))
    student.client.post("/item/bar/1", data={"csrf": student.csrf, "a": '"><script>y</script>'})
    page = student.client.get("/item/bar/1").text
    assert ("<script>" in page, "<img src=x" in page, "&lt;script&gt;y" in page) == (False, False, True)
    assert student.client.get("/item/fixed-bar").status_code == 404
