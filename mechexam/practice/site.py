"""The site's routes. A request names an item and a seed, and never a given."""

import random
import re
import time
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from flask import Flask, Response, abort, jsonify, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from generator.html import for_browser
from generator.html.templating import environment
from generator.translations import Translations
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.texts.folding import folded
from item_bank.texts.text import LANGUAGES, Language
from item_bank.variants.presentation import Presentation
from mechexam.practice.library import Library, language_of, new_seed, variant_for
from mechexam.practice.mastery import mastery_of, most_needed
from mechexam.practice.problem import Problem
from mechexam.practice.progress import Progress
from mechexam.practice.worksheets import Worksheets
from mechexam.web import guards
from mechexam.web.assets import asset

MAX_REQUEST_BYTES = 32_768
_MAX_ANSWER = 300
_WORKSHEET_PROBLEMS = 4
_ERRORS = (400, 404, 413, 429, 500)


class Site:
    def __init__(self, library: Library, progress: Progress) -> None:
        self.library, self.progress, self.worksheets = library, progress, Worksheets()
        self._pages = environment(block=for_browser.block, inline=for_browser.inline, image=for_browser.image)
        # A whole class may share one address.
        self._problem_limit = guards.RateLimit(per_second=150, burst=3000)
        self._worksheet_limit = guards.RateLimit(per_second=0.25, burst=40)
        app = self.app = Flask(__name__, static_folder=None)
        app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES
        app.before_request(guards.admit)
        app.after_request(guards.protect)
        app.after_request(_remember_language)
        app.register_error_handler(HTTPException, self.error)
        app.register_error_handler(InputError, self.error)
        app.get("/")(self.home)
        app.get("/progress")(self.standing)
        app.get("/next")(self.next_problem)
        app.get("/worksheet.pdf")(self.worksheet)
        app.get("/static/<name>")(asset)
        app.get("/item/<id>")(self.new_numbers)
        app.get("/item/<id>/<seed>")(self.problem)
        app.post("/item/<id>/<seed>")(self.act)
        app.post("/item/<id>/<seed>/reading")(self.reading)

    def home(self) -> str:
        return self._overview("home.html", items=self._items_asked())

    def standing(self) -> str:
        return self._overview("progress.html", items=self.library.with_tag(None))

    def next_problem(self) -> ResponseReturnValue:
        known, ids = self.progress.standings(guards.learner()), [item.id for item in self._items_asked()]
        return self.new_numbers(most_needed(ids, known, time.time(), request.args.get("after")))

    def new_numbers(self, id: str) -> ResponseReturnValue:
        return redirect(url_for("problem", id=self._item(id).id, seed=new_seed(), topic=_topic()))

    def problem(self, id: str, seed: str) -> str:
        problem = self._problem(id, seed)
        work = self.progress.work(guards.learner(), problem)
        context = {"verdicts": problem.verdicts(work), "unsolved": problem.unsolved(work)}
        return self._render("problem.html", problem=problem, shown=problem.shown, work=work, **context)

    def act(self, id: str, seed: str) -> ResponseReturnValue:
        problem, hinted = self._problem(id, seed), request.form.get("hint", "")
        with self.progress.working(guards.learner(), problem) as (work, attempts):
            work.typed, place = _typed(problem), hinted
            if hinted:
                problem.take_hint(work, hinted)
            elif "solution" in request.form:
                work.saw_solution, place = True, ""
            else:
                attempts += problem.check(work)
                missed = [name for name in problem.unsolved(work) if work.typed[name]]
                place = next(iter(missed or problem.unsolved(work)), "")
        anchor = f"part-{problem.labels[place]}" if place in problem.labels else "end"
        return redirect(url_for("problem", id=id, seed=seed, topic=_topic(), _anchor=anchor), 303)

    def reading(self, id: str, seed: str) -> Response:
        problem = self._problem(id, seed)
        typed = _typed(problem)
        return jsonify({problem.labels[name]: problem.reading(name, typed) for name in typed})

    def worksheet(self) -> Response:
        offered = [self._item(request.args["item"])] if "item" in request.args else self._items_asked()
        language = _language() if any(_language() in item.languages for item in offered) else offered[0].languages[0]
        offered = [item for item in offered if language in item.languages]
        self._worksheet_limit.spend()
        chosen = (random.sample(offered, len(offered)) * _WORKSHEET_PROBLEMS)[:_WORKSHEET_PROBLEMS]
        pdf = self.worksheets.print(chosen, new_seed(), language) or abort(429)
        return Response(
            pdf, mimetype="application/pdf", headers={"Content-Disposition": "attachment; filename=worksheet.pdf"}
        )

    def error(self, error: HTTPException | InputError) -> ResponseReturnValue:
        status = error.code or 500 if isinstance(error, HTTPException) else 500
        if isinstance(error, InputError):
            self.app.logger.error("%s", error)  # it may name a file, so only the teacher sees it
        page = self._render("error.html", code=f"error_{status if status in _ERRORS else 404}")
        return page, status, {"Retry-After": "5"} if status == 429 else {}

    def _item(self, id: str) -> Item:
        return self.library.items.get(id) or abort(404)

    def _items_asked(self) -> list[Item]:
        return self.library.with_tag(_topic()) or abort(404)

    def _problem(self, id: str, seed: str) -> Problem:
        if not re.fullmatch(r"[0-9a-z]{1,16}", seed):
            abort(404)
        self._problem_limit.spend()
        return _problem_for(self._item(id), seed, language_of(self._item(id), _language()))

    def _overview(self, template: str, items: list[Item]) -> str:
        known, language = self.progress.standings(guards.learner()), _language()
        words = Translations(language)
        topics = [
            (words.topic(tag), tag, len(group), mastery_of([item.id for item in group], known))
            for tag, group in self.library.topics().items()
        ]
        titles = [(item.title(language_of(item, language)), item.id) for item in items]
        return self._render(template, topics=_alphabetical(topics), items=_alphabetical(titles), known=known)

    def _render(self, template: str, **context: object) -> str:
        shared = {"words": Translations(_language()), "topic": _topic(), "url_for": url_for, "csrf": guards.csrf}
        return self._pages.get_template(f"site/{template}").render(**shared, page=request.endpoint, **context)


@lru_cache(maxsize=1024)
def _problem_for(item: Item, seed: str, language: Language) -> Problem:
    return Problem(Presentation(variant_for(item, seed), language), seed)


def _alphabetical(entries: Sequence[tuple[Any, ...]]) -> list[tuple[Any, ...]]:
    """By their first field, with í among the i's."""
    return sorted(entries, key=lambda entry: folded(entry[0]))


def _typed(problem: Problem) -> dict[str, str]:
    boxes = {name: request.form.getlist(problem.labels[name]) for name in problem.answerable}
    return {name: " ".join(texts).strip()[:_MAX_ANSWER] for name, texts in boxes.items()}


def _topic() -> str | None:
    return request.args.get("topic") or None


def _language() -> Language:
    asked = (request.args.get("lang"), request.cookies.get("lang"), request.accept_languages.best_match(LANGUAGES))
    return next((language for each in asked for language in LANGUAGES if language == each), "en")


def _remember_language(response: Response) -> Response:
    if request.args.get("lang") in LANGUAGES:
        guards.set_cookie(response, "lang", _language())
    return response
