"""The routes. All are two levels deep and refer to each other relatively, so the site works under any prefix."""

import logging
from collections.abc import Callable, Sequence
from datetime import datetime

from flask import Flask, Response, abort, g, jsonify, redirect, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from generator.translations import TEMPLATES, Translations
from grader.clock import now
from grader.online.addresses import TOKEN
from grader.online.photos import kept_photo
from grader.tasks.online.counter import Counter, Refusal, RefusedError
from grader.values.hand_ins import Edit
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.texts.authored import LANGUAGES, Language
from item_bank.texts.fonts import maths_font_path
from mechexam.hand_in.pages import error_page, page_for
from mechexam.hand_in.saving import Saver
from mechexam.web.assets import add_assets
from mechexam.web.headers import add_security_headers
from mechexam.web.limits import RateLimit

MOST_PHOTO_BYTES = 15 * 10**6
_MOST_FORM_BYTES = 200_000
_STATUSES = {Refusal.NO_SUCH_LINK: 404, Refusal.NOT_OPEN: 403, Refusal.TOO_LONG: 413}
_HTTP_ERRORS = {413: "too_large", 429: "busy", 500: "our_fault"}
_NOT_A_BOX = ("page", "turn")
_ASSETS = {
    **{path.name: path for folder in ("site", "hand_in") for path in (TEMPLATES / folder / "static").iterdir()},
    "maths.ttf": maths_font_path(),
}
_LOG = logging.getLogger("mechexam.hand_in")


class Site:
    """`phrase` words what is logged for the teacher. No address is ever logged, since it holds a link."""

    def __init__(
        self, counters: Sequence[Counter], phrase: Callable[[Message], str], clock: Callable[[], datetime] = now
    ) -> None:
        self._savers = {counter: Saver(counter) for counter in counters}
        self._counter_of = {token: counter for counter in counters for token in counter.prepare()}
        self._phrase = phrase
        self._clock = clock
        # A whole class may share one address, so only wrong links are counted by address.
        self._wrong_links = RateLimit(per_second=1, burst=100)
        self._saves = RateLimit(per_second=5, burst=150)
        self._pages = RateLimit(per_second=1, burst=40)
        self._uploads = RateLimit(per_second=0.2, burst=30)
        self.app = self._routed_app()

    def _routed_app(self) -> Flask:
        app = Flask(__name__, static_folder=None)
        app.config["MAX_CONTENT_LENGTH"] = MOST_PHOTO_BYTES
        add_security_headers(app, {"Referrer-Policy": "no-referrer", "X-Robots-Tag": "noindex"})
        add_assets(app, _ASSETS)
        app.before_request(self._note_arrival)
        app.register_error_handler(Exception, self.error)  # Flask's own would log the address
        app.get("/s/<token>")(self.page)
        app.get("/receipt/<token>")(self.receipt)
        app.post("/save/<token>")(self.save)
        app.post("/attach/<token>")(self.attach)
        app.post("/detach/<token>")(self.detach)
        app.get("/picture/<token>")(self.picture)
        app.post("/query/<token>")(self.query)
        return app

    def page(self, token: str) -> str:
        return page_for(self._admitted(token, self._pages).visit(token, g.now), token, g.now, wants_receipt=False)

    def receipt(self, token: str) -> str:
        return page_for(self._admitted(token, self._pages).visit(token, g.now), token, g.now, wants_receipt=True)

    def save(self, token: str) -> ResponseReturnValue:
        counter = self._admitted(token, self._saves)
        form = request.form
        typed = {label: " ".join(texts) for label, texts in form.lists() if label not in _NOT_A_BOX}
        edit = Edit(typed, g.now, form.get("page", "")[:40], min(max(form.get("turn", 0, int), 0), 10**9))
        saved = self._savers[counter].save(token, edit)
        if not _wants_json():
            return redirect(f"../receipt/{token}", 303)
        words = Translations(_asked_language())
        closes = words.hand_in("closes_at", closes=words.moment(saved.deadline))
        seconds_left = (saved.deadline - self._clock()).total_seconds()
        return jsonify(readings=saved.readings, closes=closes, seconds_left=seconds_left)

    def attach(self, token: str) -> ResponseReturnValue:
        counter = self._admitted(token, self._uploads)
        label = request.form["label"]
        counter.require_photo_wanted(token, label, g.now)
        photo = kept_photo(request.files["photo"].read())
        if photo is None:
            raise RefusedError(Refusal.NO_PICTURE)
        counter.attach(token, label, photo, g.now)
        return _back_to(token, label)

    def detach(self, token: str) -> ResponseReturnValue:
        counter = self._admitted(token, self._uploads)
        label, _, digest = request.form["photo"].partition(" ")
        counter.detach(token, label, digest, g.now)
        return _back_to(token, label)

    def picture(self, token: str) -> Response:
        jpeg = self._admitted(token, self._saves).picture(token, request.args.get("of", ""), g.now)
        return Response(jpeg or abort(404), mimetype="image/jpeg")

    def query(self, token: str) -> ResponseReturnValue:
        self._admitted(token, self._pages).query(token, request.form["label"], request.form["text"], g.now)
        return _back_to(token, request.form["label"])

    def error(self, error: Exception) -> ResponseReturnValue:
        if isinstance(error, RefusedError):
            code, status = error.refusal.value, _STATUSES.get(error.refusal, 422)
        elif isinstance(error, HTTPException):
            status = error.code or 500
            code = _HTTP_ERRORS.get(status, "not_on_paper" if status == 400 else "no_such_link")
        else:
            code, status = "our_fault", 500
            if isinstance(error, InputError):
                _LOG.error("%s", self._phrase(error.message))
            else:
                _LOG.error("%s", request.endpoint, exc_info=error)
        language = _asked_language()
        headers = {"Retry-After": "3"} if status == 429 else {}
        if _wants_json():
            return jsonify(refusal=code, text=Translations(language).hand_in(code)), status, headers
        return error_page(code, language, None if code == "no_such_link" else g.get("token")), status, headers

    def _note_arrival(self) -> None:
        """A save is on time if it arrives on time, however long it then waits for the disk."""
        g.now = self._clock()
        if request.endpoint != "attach":
            request.max_content_length = _MOST_FORM_BYTES

    def _admitted(self, token: str, limit: RateLimit) -> Counter:
        """That of the token's exam. It checks the token itself each time, so a revoked one stops at once."""
        if token not in self._counter_of:
            found = next((each for each in self._savers if TOKEN.fullmatch(token) and each.knows(token)), None)
            if found is None:
                self._wrong_links.spend()
                raise RefusedError(Refusal.NO_SUCH_LINK)
            self._counter_of[token] = found
        g.token = token
        if not limit.allows(token):
            abort(429)
        return self._counter_of[token]


def _back_to(token: str, label: str) -> ResponseReturnValue:
    return redirect(f"../s/{token}#part-{label}", 303)


def _wants_json() -> bool:
    return request.accept_mimetypes.best == "application/json"


def _asked_language() -> Language:
    """Our pages name theirs in each request. For a wrong link, only the browser says."""
    asked = (request.args.get("lang"), request.accept_languages.best_match(LANGUAGES))
    return next((language for wanted in asked for language in LANGUAGES if language == wanted), "en")
