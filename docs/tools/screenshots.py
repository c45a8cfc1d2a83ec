"""Takes the manual's pictures, in each language, by following its tutorial in Chromium. All students are made up."""

import csv
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from contextlib import chdir, contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import sync_playwright

from mechexam import Course
from mechexam.language import _

DOCS = Path(__file__).resolve().parent.parent
WINDOW = {"width": 1180, "height": 700}
PHONE = {"width": 360, "height": 640}
WORDS = {
    "en": {"title": "First midterm", "homework": "Homework 1", "folder": "my-course", "stress": "79.6 MPa"},
    "es": {"title": "Primer parcial", "homework": "Tarea 1", "folder": "mi-curso", "stress": "79,6 MPa"},
}


def mechexam(*arguments):
    return [sys.executable, "-m", "mechexam", *arguments]


class Camera:
    def __init__(self, browser, language):
        self.browser = browser
        self.language = language
        self.words = WORDS[language]
        self.folder = DOCS / "pictures" / language
        self.folder.mkdir(parents=True, exist_ok=True)

    @contextmanager
    def workbench(self, folder):
        with subprocess.Popen(mechexam("open", folder, "--no-browser"), stdout=subprocess.PIPE, text=True) as server:
            try:
                self.page = self.browser.new_page(viewport=WINDOW, locale=self.language)
                self.page.set_default_timeout(60_000)
                self.page.goto(server.stdout.readline())
                yield self.page
            finally:
                server.kill()

    def press(self, name):
        self.page.get_by_role("button", name=name).or_(self.page.get_by_role("link", name=name)).first.click()
        self.settle()

    def go(self, path):
        self.page.goto(self.page.evaluate("location.origin") + path)

    def settle(self):
        self.page.wait_for_timeout(700)
        self.page.locator("body[aria-busy], [data-refresh]").first.wait_for(state="detached")

    def shoot(self, name):
        self.settle()
        self.save(name, picture_of(self.page))

    def save(self, name, *pictures):
        """Side by side, and in few colours, since the repository keeps every version."""
        joined = Image.new("RGB", (sum(each.width + 12 for each in pictures) - 12, pictures[0].height), "white")
        for number, picture in enumerate(pictures):
            joined.paste(picture, (number * (picture.width + 12), 0))
        joined.quantize(96, dither=Image.Dither.NONE).save(self.folder / f"{name}.png", optimize=True)


def picture_of(page):
    return Image.open(io.BytesIO(page.screenshot()))


def top_of(pdf, share, width):
    page = pypdfium2.PdfDocument(pdf)[0]
    picture = page.render(width / page.get_width()).to_pil()
    return picture.crop((0, 0, width, round(share * picture.height)))


def class_of_the_tutorial(language):
    page = DOCS / ("tutorial.md" if language == "en" else f"{language}/tutorial.md")
    name, text = re.search(r"(?s)```csv (\S+)\n(.*?)```", page.read_text(encoding="utf-8")).groups()
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode()}


def follow_the_tutorial(camera):
    with camera.workbench(camera.words["folder"]) as page:
        camera.press(_("Start a course"))
        page.get_by_label(_("Title")).fill(camera.words["title"])
        page.get_by_label(_("Start from")).select_option("statics-midterm")
        camera.press(_("Create the exam"))
        page.frame_locator("iframe").locator("img").first.wait_for()
        camera.shoot("questions")
        camera.press(_("Next: print"))
        page.locator("input[type=file]").set_input_files(class_of_the_tutorial(camera.language))
        camera.shoot("roster")
        page.locator("button.main").first.click()
        page.get_by_role("link", name=_("Download the papers")).wait_for()
        camera.shoot("print")
        camera.press(_("After the exam: bring the answers in"))
        camera.shoot("answers")


def show_a_marked_class(camera):
    out = next(Path("demo/out").iterdir())
    camera.save("papers", *(top_of(out / f"papers/{id}.pdf", 0.6, 584) for id in ("1001", "1002")))
    camera.save("sheet", top_of("demo/scans.pdf", 0.45, 1000))
    with camera.workbench("demo"):
        for name in ("review", "results"):
            camera.go(f"/exams/exam.yaml/{name}")
            camera.shoot(name)


def set_a_homework(camera):
    closes = datetime.now(UTC) + timedelta(days=3)
    Path("demo/homework.yaml").write_text(
        f"id: homework\ntitle: {camera.words['homework']}\nlanguage: {camera.language}\nseed: made up\nbanks: [items]\n"
        f"questions: [bar-in-tension]\nhand_in: {{closes: {closes:%Y-%m-%d} 20:00, timezone: Europe/Madrid}}\n",
        encoding="utf-8",
    )
    homework = Course("demo/homework.yaml")
    homework.generate("demo/roster.csv", pdf=False)
    return homework


def first_link(course, address):
    with course.links(address).path.open(encoding="utf-8-sig") as file:
        return next(csv.DictReader(file))["link"]


def show_a_students_phone(camera, homework):
    phone = camera.browser.new_page(viewport=PHONE)
    with homework.host(port=0) as address:
        phone.goto(first_link(homework, address))
        phone.fill("[name=Q1a]", camera.words["stress"])
        phone.locator("#part-Q1b").scroll_into_view_if_needed()
        phone.locator("#reading-Q1a:not(:empty)").wait_for()
        answering = picture_of(phone)
        phone.click("#finish")
        phone.locator(".held").wait_for()
        receipt = picture_of(phone)
    exam = Course("demo/exam.yaml")
    exam.release()
    with exam.host(port=0) as address:
        phone.goto(first_link(exam, address))
        phone.locator("#part-Q3a").evaluate("part => part.scrollIntoView()")
        phone.wait_for_timeout(700)
        camera.save("phone", answering, receipt, picture_of(phone))


def show_the_term(camera, homework):
    homework.links("https://exams.example.org")
    with camera.workbench("demo") as page:
        camera.go("/exams/homework.yaml/online")
        camera.shoot("online")
        camera.go("/exams/homework.yaml/mail")
        page.get_by_role("button", name=_("Link"), exact=True).click()
        camera.shoot("send")
        camera.go("/totals")
        page.locator("[name=weight]").first.fill("100")
        camera.press(_("Add them up"))
        page.locator("td summary").first.click()
        page.evaluate("scrollTo(0, 0)")
        camera.shoot("totals")


def main():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium") or shutil.which("google-chrome"))
        for language in sys.argv[1:] or WORDS:
            os.environ["MECHEXAM_LANGUAGE"] = language
            camera = Camera(browser, language)
            with tempfile.TemporaryDirectory() as folder, chdir(folder):
                subprocess.run(mechexam("demo", "--language", language), check=True, capture_output=True)
                follow_the_tutorial(camera)
                show_a_marked_class(camera)
                homework = set_a_homework(camera)
                show_a_students_phone(camera, homework)
                show_the_term(camera, homework)


if __name__ == "__main__":
    main()
