"""An exam's private links: its times, serving them, who has handed in, and releasing the marks."""

from datetime import UTC
from urllib.parse import urlsplit
from zoneinfo import available_timezones

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from generator.printing.plan import Progress
from grader.clock import now
from grader.editions import warn_of_built_in_items
from grader.exports.spreadsheets import csv_file
from grader.tasks.online.collect import collect
from grader.tasks.online.extend import extend
from grader.tasks.online.links import Links, links
from grader.tasks.online.overview import overview
from grader.tasks.online.release import release, withdraw
from item_bank.notices import Notices
from mechexam.hand_in.hosting import Hosting
from mechexam.language import _, ngettext
from mechexam.summaries import collected_summary, extended_summary, released_summary
from mechexam.tables.hand_ins import hand_in_header, hand_in_row
from mechexam.web.server import own_name
from mechexam.workbench import editing
from mechexam.workbench.desk import desk, exam
from mechexam.workbench.downloads import download
from mechexam.workbench.rendering import go, in_background, phrase, render

pages = Blueprint("online", __name__)

_USUAL_PORT = 8000


@pages.get("/online")
def start() -> ResponseReturnValue:
    issued = exam().issued_now().issued
    settings = exam().settings
    found = overview(exam().files, now())
    cautions = Notices()
    warn_of_built_in_items(settings, issued.editions.values(), cautions)
    hosting = desk().hosting
    port = hosting.port if hosting else urlsplit(found.address).port or _USUAL_PORT
    return render(
        "online",
        overview=found,
        window=settings.window,
        zone=settings.hand_in.timezone if settings.hand_in and settings.hand_in.timezone else settings.timezone,
        zones=sorted(name for name in available_timezones() if "/" in name or name == "UTC"),
        utc=UTC,
        cautions=cautions.all,
        hosting=hosting,
        is_hosted=hosting is not None and hosting.serves(exam().files),
        likely_address=f"http://{own_name()}:{port}",
        port=port,
        header=hand_in_header(),
        rows=[(each, hand_in_row(each, settings.window)) for each in found.students],
    )


@pages.post("/online/times")
def save_times() -> ResponseReturnValue:
    times = {name: request.form[name].strip().replace("T", " ") for name in ("opens", "closes")}
    hand_in = {name: time for name, time in (*times.items(), ("timezone", request.form["timezone"].strip())) if time}
    editing.save(editing.text_as_shown().with_setting("hand_in", hand_in if any(times.values()) else ""))
    desk().tell([_("Saved.")])
    return go("online.start")


@pages.post("/online/links")
def make_links() -> ResponseReturnValue:
    form = request.form
    made = links(exam().files, form.get("address"), form.getlist("revoke"), form.getlist("renew"))
    count = len(made.links)
    ready = ngettext("{count} student has a link.", "{count} students have a link.", count).format(count=count)
    desk().tell([ready, *(each for each in made.notices if each.message.code != "take_home_uses_built_in")])
    return go("online.start")


@pages.get("/online/links.csv")
def download_links() -> ResponseReturnValue:
    in_force = tuple((each.student, each.link) for each in overview(exam().files, now()).students if each.link)
    return download(csv_file(Links(in_force, ()).rows), f"{exam().settings.id}-links.csv")


@pages.post("/online/host")
def host() -> ResponseReturnValue:
    """One server serves all the course's issued exams."""
    desk().stop_hosting()
    if "stop" not in request.form:
        is_proxied = request.form.get("reach") == "proxy"
        port = min(max(request.form.get("port", _USUAL_PORT, int), 0), 65535)
        exams = [exam().files, *(each.files for each in desk().issued_exams() if each.name != exam().name)]
        hosting = Hosting(exams, "127.0.0.1" if is_proxied else "0.0.0.0", port, is_proxied, phrase)
        hosting.start()
        desk().hosting = hosting
    return go("online.start")


@pages.post("/online/extra-time")
def give_extra_time() -> ResponseReturnValue:
    done = extend(exam().files, request.form["student"], request.form["time"] or "0")
    desk().tell([extended_summary(done)])
    return go("online.start")


@pages.post("/online/collect")
def collect_hand_ins() -> ResponseReturnValue:
    opened = exam()

    def work(progress: Progress) -> str:
        graded = collect(opened.files, now())
        desk().tell([collected_summary(graded), *graded.notices])
        return url_for("online.start")

    return in_background(_("Storing the marks"), work, url_for("online.start"))


@pages.post("/online/release")
def release_marks() -> ResponseReturnValue:
    if "withdraw" in request.form:
        withdraw(exam().files)
        desk().tell([_("The marks are hidden again.")])
    else:
        done = release(exam().files, now(), takes_queries="no_queries" not in request.form)
        desk().tell([released_summary(done.students), *done.notices])
    return go("online.start")
