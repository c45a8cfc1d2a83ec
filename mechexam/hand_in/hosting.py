"""Running the site for some exams, and collecting their hand-ins as each student's time runs out."""

import logging
import threading
from collections.abc import Callable, Sequence
from datetime import timedelta

from grader.clock import now
from grader.course_files import CourseFiles
from grader.editions import warn_of_built_in_items
from grader.tasks.online.collect import collect, due_ids
from grader.tasks.online.counter import Counter
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.notices import gathering
from mechexam.hand_in.site import Site
from mechexam.web.server import Server

_SECONDS_BETWEEN_LOOKS = 3
_LAST_SAVES = timedelta(seconds=3)  # they arrived in time, and may still be waiting for the disk
_COLLECTED_AT_ONCE = 20  # those with extra time wait while a batch is marked
_THREADS = 32  # most of them wait for one write
_LOG = logging.getLogger("mechexam.hand_in")


class Hosting:
    """Listens from when it is made, and answers from `start` until `stop`."""

    def __init__(
        self, exams: Sequence[CourseFiles], host: str, port: int, behind_proxy: bool, phrase: Callable[[Message], str]
    ) -> None:
        self._counters = [Counter(files) for files in exams]
        self._phrase = phrase
        with gathering() as notices:
            for counter in self._counters:
                files = counter.hosted.files
                with files.stored_exam() as stored:
                    counter.hosted.exam(stored)  # a fault shows now, and not to the first student
                    warn_of_built_in_items(files.exam_file, stored.editions().values(), notices)
                    if not stored.hand_ins.tokens():
                        notices.notice(Message("nobody_has_a_link"), files.place)
        self.notices = notices.all
        self._server = Server(Site(self._counters, phrase).app, host, port, behind_proxy, _THREADS)
        self.address = self._server.address
        self.port = self._server.port
        self._is_stopping = threading.Event()
        self._threads = [
            threading.Thread(target=work, daemon=True) for work in (self._server.run, self._keep_collecting)
        ]

    def serves(self, files: CourseFiles) -> bool:
        return any(counter.hosted.files == files for counter in self._counters)

    def start(self) -> None:
        for thread in self._threads:
            thread.start()

    def wait(self) -> None:
        """Until Ctrl-C, which on Windows cannot end a wait that has no limit."""
        while not self._is_stopping.wait(0.5):
            pass

    def stop(self) -> None:
        self._is_stopping.set()
        self._server.stop()
        for thread in self._threads:
            thread.join()

    def _keep_collecting(self) -> None:
        said: set[str] = set()
        while not self._is_stopping.wait(_SECONDS_BETWEEN_LOOKS):
            faults = {self._phrase(fault.message) for fault in map(self._collect, self._counters) if fault}
            for fault in faults - said:
                _LOG.error("%s", fault)
            said = faults

    def _collect(self, counter: Counter) -> InputError | None:
        """Gives what the teacher should mend, if anything."""
        try:
            while self._is_any_due(counter.hosted.files) and not self._is_stopping.wait(0.1):
                collect(counter.hosted.files, now() - _LAST_SAVES, _COLLECTED_AT_ONCE)
        except InputError as error:
            return error
        return counter.hosted.fault

    @staticmethod
    def _is_any_due(files: CourseFiles) -> bool:
        window = files.exam_file.window
        if window and now() < window.closes:
            return False
        with files.stored_exam() as stored:
            return bool(due_ids(files, stored, now() - _LAST_SAVES))
