"""`Course`'s methods for private links and mail."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from grader.clock import now
from grader.mail.settings import PASSWORD_VARIABLE, read_settings
from grader.tasks.mailing.drafts import write_drafts
from grader.tasks.mailing.moodle_zip import moodle_zip
from grader.tasks.mailing.outbox import Kind, outbox
from grader.tasks.mailing.send import send, send_trial, with_again
from grader.tasks.online.collect import collect
from grader.tasks.online.extend import extend
from grader.tasks.online.links import LINKS_FILE, links, save_links
from grader.tasks.online.release import release, withdraw
from mechexam.course.base import Base, File, Outcome, one_or_more, outcome
from mechexam.course.words import checked, phrase


class Online(Base):
    @checked
    def links(
        self, url: str | None = None, *, revoke: str | Sequence[str] = (), renew: str | Sequence[str] = ()
    ) -> Outcome:
        """Writes each student's private link to a CSV file, and counts them. `url` is needed only the first time.

        >>> done = course.links("https://exams.example.org", revoke="1187")
        >>> done.count, done.path.name
        (2, 'links.csv')
        """
        with self._files() as files:
            made = links(files, url, one_or_more(revoke), one_or_more(renew))
            save_links(made, files.output / LINKS_FILE)
            return outcome(len(made.links), made.notices, files.output / LINKS_FILE)

    @contextmanager
    def host(self, port: int = 8000, *, host: str = "127.0.0.1", behind_proxy: bool = False) -> Iterator[str]:
        """Serves the links until the block ends, and gives the address. Port 0 stands for any free one.

        >>> with course.host(port=0) as address:
        ...     course.links(address).count
        3
        """
        from mechexam.hand_in.hosting import Hosting

        with self._files() as files:
            hosting = Hosting([files], host, port, behind_proxy, phrase)
        hosting.start()
        try:
            yield hosting.address
        finally:
            hosting.stop()

    @checked
    def extend(self, student_id: str, time: str) -> datetime:
        """Gives a student extra time to hand in, such as 30, "2 h" or "25%", and says when their time is now up.

        >>> with open("exam.yaml", "a") as exam:
        ...     print("hand_in: {closes: 2027-01-15T11:00+01:00}", file=exam)
        >>> course.extend("0429", "30 min").isoformat()
        '2027-01-15T11:30:00+01:00'
        """
        with self._files() as files:
            return extend(files, student_id, time).deadline

    def collect(self) -> Outcome:
        """Marks the hand-ins of the students whose time is up, and counts them. `host` does so by itself.

        >>> course.collect().count
        0
        """
        with self._files() as files:
            done = collect(files, now())
        return outcome(done.students, done.notices)

    @checked
    def release(self, is_released: bool = True, *, queries: bool = True) -> Outcome:
        """Lets each link show its student's marks and solution, or with False no longer. Counts those who have marks.

        >>> course.release().count
        2
        """
        with self._files() as files:
            if not is_released:
                withdraw(files)
                return Outcome(0)
            done = release(files, now(), takes_queries=queries)
        return outcome(done.students, done.notices)

    @checked
    def send(
        self,
        what: Kind,
        *,
        dry_run: bool = True,
        trial: str | None = None,
        note: str = "",
        again: str | Sequence[str] = (),
        password: str | None = None,
    ) -> Outcome:
        """Mails each student their own "papers", "links" or "feedback", by the settings in mail.yaml, and counts them.

        It only counts, unless `dry_run` is False. With `trial`, one message goes to that address, and none to students.

        >>> course.send("feedback").count
        2
        """
        password = os.environ.get(PASSWORD_VARIABLE, "") if password is None else password
        with self._files() as files:
            settings = read_settings(files.exam_path.parent, {})
            box = with_again(outbox(files, what, note, now(), _quietly), one_or_more(again))
            if trial:
                send_trial(files, box, trial, settings, password)
                return outcome(1, box.notices)
            if dry_run:
                return outcome(len(box.waiting), box.notices)
            done = send(files, box, settings, password, _quietly)
        return outcome(done.count, (*box.notices, *done.notices))

    @checked
    def write_eml(self, what: Kind, *, note: str = "") -> Outcome:
        """Writes those messages as .eml files, to send from your own mail program, and counts them.

        >>> course.write_eml("feedback").path.parts[-2:]
        ('mail', 'feedback')
        """
        with self._files() as files:
            box = outbox(files, what, note, now(), _quietly)
            drafts = write_drafts(files, box, read_settings(files.exam_path.parent, {}))
        return outcome(len(drafts.paths), box.notices, drafts.folder)

    @checked
    def write_moodle_zip(self, what: Kind, worksheet: File) -> Outcome:
        """Writes the zip of feedback files for the assignment whose grading worksheet this is. Counts the students.

        >>> with open("worksheet.csv", "w") as sheet:
        ...     print("Identifier,Full name,ID number", "Participant 71,Ana,0429", sep="\\n", file=sheet)
        >>> done = course.write_moodle_zip("feedback", "worksheet.csv")
        >>> done.count, done.path.name
        (1, 'moodle-feedback.zip')
        """
        with self._files() as files:
            done = moodle_zip(files, what, Path(worksheet), now(), _quietly)
        return outcome(done.students, done.notices, done.path)


def _quietly(done: int, total: int) -> None:
    """Nothing is printed to the screen."""
