"""A course that is handed in online, under a clock that a test sets. Its students are made up.

Q1a is 42 mm, Q1b an expression, Q1c A, Q1d A and B, Q1e A B C D, and Q1f is manual. Q2a is 79.58 MPa and Q2b 0.5684 mm.
"""

import csv
import html
import io
import re
from datetime import UTC, datetime, timedelta

from PIL import Image

from grader.course_files import CourseFiles
from grader.tasks.online.counter import Counter
from mechexam.commands.common import phrase
from mechexam.hand_in.site import Site
from tests.helpers import run
from tests.sheets import ITEM

# They are past, so the commands, which read the real clock, find hand-in closed.
OPENS = datetime(2020, 1, 15, 8, tzinfo=UTC)
CLOSES = OPENS + timedelta(hours=2)
TIMES = "hand_in: {opens: 2020-01-15 09:00, closes: 2020-01-15 11:00, timezone: Europe/Madrid}\n"
AS_SCRIPT = {"Accept": "application/json"}


def tokens_of(exam, *options):
    rows = csv.DictReader(io.StringIO(run("links", exam, "--url", "https://exams.example.org", *options).stdout))
    return {row["student_id"]: row["link"].rpartition("/")[2] for row in rows}


def photo(shade=0, size=(60, 40), **saving):
    content = io.BytesIO()
    Image.new("RGB", size, (shade, 90, 200)).save(content, "JPEG", **saving)
    return content.getvalue()


class Online:
    def __init__(self, course):
        self.course = course
        self.now = OPENS
        self.tokens = tokens_of(course.exam)
        self.app = Site([Counter(CourseFiles(course.exam))], phrase, lambda: self.now).app
        self.client = self.app.test_client()

    @classmethod
    def homework(cls, course, settings=TIMES):
        course.set_exam("[every, fixed-bar]", settings, every=ITEM)
        course.issue()
        return cls(course)

    def page(self, route="s", who="0429", status=200):
        """Its text, without the markup."""
        response = self.client.get(f"/{route}/{self.tokens[who]}")
        assert response.status_code == status
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())

    def post(self, route, who="0429", status=303, **fields):
        response = self.client.post(f"/{route}/{self.tokens[who]}", data=fields, headers=AS_SCRIPT)
        assert response.status_code == status, response.text
        return response.json

    def save(self, who="0429", status=200, **answers):
        return self.post("save", who, status, **answers)

    def attach(self, content, label="Q1f", who="0429", status=303):
        return self.post("attach", who, status, label=label, photo=(io.BytesIO(content), "../working.jpg"))

    def pictures(self, who="0429"):
        page = self.client.get(f"/s/{self.tokens[who]}").text
        return re.findall(r'<img src="\.\./picture/\w+\?of=(\w+)"', page)

    def picture(self, digest, who="0429"):
        return self.client.get(f"/picture/{self.tokens[who]}?of={digest}")

    def release(self):
        self.now = CLOSES
        return run("release", self.course.exam)
