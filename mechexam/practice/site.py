"""The site's routes. A request names an item and a seed, and never a given."""

import random
import re
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import lru_cache
from pathlib import Path
from threading import Thread

from flask import Flask, Response, abort, jsonify, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from generator.html import for_browser
from generator.html.templating import environment
from generator.translations import TEMPLATES, Translations
from item_bank.entry import Entry
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.messages import Message
from item_bank.texts.authored import LANGUAGES, Language
from item_bank.texts.fonts import maths_font_path
from item_bank.variants.presentation import Presentation
from mechexam.practice.library import Library, language_of, new_seed, variant_for
from mechexam.practice.mastery import mastery_of, most_needed
from mechexam.practice.problem import Problem, Work
from mechexam.practice.progress import Progress
from mechexam.practice.worksheets import Worksheets
from mechexam.web.assets import add_assets
from mechexam.web.headers import add_security_headers
from mechexam.web.limits import RateLimit
from mechexam.web.visitors import csrf_token, guard_forms, set_cookie, visitor_digest

_MAX_REQUEST_BYTES = 32_768
_MAX_ANSWER = 300
_WORKSHEET_PROBLEMS = 4
_ERRORS = (400, 404, 413, 429, 500)
_SEED = re.compile(r"[0-9a-z]{1,16}")  # 9f3c01ab
_STATIC = TEMPLATES / "site" / "static"
_ASSETS = {
    "site.css": _STATIC / "site.css",
    "site.js": _STATIC / "site.js",
    "icon.svg": _STATIC / "icon.svg",
    "maths.ttf": maths_font_path(),
}


class Site:
    """`phrase` words what is logged for the teacher. Each student reads the pages in their own language."""

    def __init__(self, library: Library, progress: Progress, phrase: Callable[[Message], str]) -> None:
        self.library = library
        self.progress = progress
        self.worksheets = Worksheets()
        self._phrase = phrase
        self._pages = environment(**for_browser.template_filters())
        # A whole class may share one address.
        self._problem_limit = RateLimit(per_second=150, burst=3000)
        self._worksheet_limit = RateLimit(per_second=0.25, burst=40)
        self.app = self._routed_app()

    def _routed_app(self) -> Flask:
        app = Flask(__name__, static_folder=None)
        app.config["MAX_CONTENT_LENGTH"] = _MAX_REQUEST_BYTES
        guard_forms(app, cookie="learner")
        add_security_headers(app)
        add_assets(app, _ASSETS)
        app.after_request(_remember_language)
        app.register_error_handler(HTTPException, self.error)
        app.register_error_handler(InputError, self.error)
        app.get("/")(self.home)
        app.get("/progress")(self.standing)
        app.get("/next")(self.next_problem)
        app.get("/worksheet.pdf")(self.worksheet)
        app.get("/item/<id>")(self.new_numbers)
        app.get("/item/<id>/<seed>")(self.problem)
        app.post("/item/<id>/<seed>")(self.act)
        app.post("/item/<id>/<seed>/reading")(self.reading)
        return app

    def home(self) -> str:
        return self._overview("home.html", entries=self._asked())

    def standing(self) -> str:
        return self._overview("progress.html", entries=self.library.about(None))

    def next_problem(self) -> ResponseReturnValue:
        known = self.progress.standings(_learner())
        ids = [entry.id for entry in self._asked()]
        return self.new_numbers(most_needed(ids, known, time.time(), request.args.get("after")))

    def new_numbers(self, id: str) -> ResponseReturnValue:
        return redirect(url_for("problem", id=self._entry(id).id, seed=new_seed(), topic=_topic()))

    def problem(self, id: str, seed: str) -> str:
        problem = self._problem(id, seed)
        work = self.progress.work(_learner(), problem)
        context = {"verdicts": problem.verdicts(work), "unsolved": problem.unsolved(work)}
        return self._render("problem.html", problem=problem, shown=problem.shown, work=work, **context)

    def act(self, id: str, seed: str) -> ResponseReturnValue:
        """Does what the pressed button asks, and sends the student back to the part that needs them next."""
        problem = self._problem(id, seed)
        hinted = request.form.get("hint", "")
        with self.progress.working(_learner(), problem) as (work, attempts):
            work.typed = _typed(problem)
            if hinted:
                problem.take_hint(work, hinted)
                part = hinted
            elif "solution" in request.form:
                work.saw_solution = True
                part = ""
            else:
                attempts += problem.check(work)
                part = _part_to_mend(problem, work)
        anchor = f"part-{problem.labels[part]}" if part in problem.labels else "end"
        return redirect(url_for("problem", id=id, seed=seed, topic=_topic(), _anchor=anchor), 303)

    def reading(self, id: str, seed: str) -> Response:
        """How each box would be read. Nothing is marked or stored."""
        problem = self._problem(id, seed)
        typed = _typed(problem)
        return jsonify({problem.labels[name]: problem.reading(name, typed) for name in typed})

    def worksheet(self) -> Response:
        offered = [self._entry(request.args["item"])] if "item" in request.args else self._asked()
        language = _language() if any(_language() in each.languages for each in offered) else offered[0].languages[0]
        offered = [each for each in offered if language in each.languages]
        self._worksheet_limit.spend()
        chosen = (random.sample(offered, len(offered)) * _WORKSHEET_PROBLEMS)[:_WORKSHEET_PROBLEMS]
        pdf = self.worksheets.print([each.path for each in chosen], new_seed(), language) or abort(429)
        return Response(
            pdf, mimetype="application/pdf", headers={"Content-Disposition": "attachment; filename=worksheet.pdf"}
        )

    def error(self, error: HTTPException | InputError) -> ResponseReturnValue:
        if isinstance(error, InputError):
            self.app.logger.error("%s", self._phrase(error.message))  # it may name a file, so only the teacher sees it
            status = 500
        else:
            status = error.code or 500
        page = self._render("error.html", code=f"error_{status if status in _ERRORS else 404}")
        headers = {"Retry-After": "5"} if status == 429 else {}
        return page, status, headers

    def _entry(self, id: str) -> Entry:
        return self.library.entries.get(id) or abort(404)

    def _asked(self) -> list[Entry]:
        return self.library.about(_topic()) or abort(404)

    def _problem(self, id: str, seed: str) -> Problem:
        if not _SEED.fullmatch(seed):
            abort(404)
        self._problem_limit.spend()
        item = self.library.item(self._entry(id).id)
        return _problem_for(item, seed, language_of(item, _language()))

    def _overview(self, template: str, entries: list[Entry]) -> str:
        known = self.progress.standings(_learner())
        topics = [
            (group[0].head.course, topic, len(group), mastery_of([entry.id for entry in group], known))
            for topic, group in self.library.topics.items()
        ]
        return self._render(template, topics=topics, entries=entries, known=known)

    def _render(self, template: str, **context: object) -> str:
        shared = {"words": Translations(_language()), "topic": _topic(), "url_for": url_for, "csrf": csrf_token}
        return self._pages.get_template(f"site/{template}").render(**shared, page=request.endpoint, **context)


@contextmanager
def open_site(library: Library, database: Path, phrase: Callable[[Message], str]) -> Iterator[Site]:
    """The process that prints its worksheets ends with the block."""
    site = Site(library, Progress(database), phrase)
    Thread(target=_prepare, args=[library], daemon=True).start()
    with closing(site.worksheets):
        yield site


def _prepare(library: Library) -> None:
    """Loads each item and compiles its formulas now, not during a student's first visit."""
    for id in library.entries:
        variant_for(library.item(id), "0")


@lru_cache(maxsize=1024)
def _problem_for(item: Item, seed: str, language: Language) -> Problem:
    return Problem(Presentation(variant_for(item, seed), language), seed)


def _part_to_mend(problem: Problem, work: Work) -> str:
    """The first part that is answered wrongly, or else the first that is unanswered, if there is one."""
    unsolved = problem.unsolved(work)
    missed = [name for name in unsolved if work.typed[name]]
    return next(iter(missed or unsolved), "")


def _learner() -> str:
    """A digest, so that the database holds nobody's cookie."""
    return visitor_digest("learner")


def _typed(problem: Problem) -> dict[str, str]:
    """What the form's boxes hold, by part."""
    boxes = {name: request.form.getlist(problem.labels[name]) for name in problem.answerable}
    return {name: " ".join(texts).strip()[:_MAX_ANSWER] for name, texts in boxes.items()}


def _topic() -> str | None:
    return request.args.get("topic") or None


def _language() -> Language:
    """The one that the student has just chosen, or chose before, or that their browser prefers."""
    asked = (request.args.get("lang"), request.cookies.get("lang"), request.accept_languages.best_match(LANGUAGES))
    for wanted in asked:
        for language in LANGUAGES:
            if language == wanted:
                return language
    return "en"


def _remember_language(response: Response) -> Response:
    if request.args.get("lang") in LANGUAGES:
        set_cookie(response, "lang", _language())
    return response
