"""An outbox as .eml files, for a teacher who may send only from their own mail program."""

from dataclasses import dataclass
from pathlib import Path

from generator.printing.folder import OutputFolder, file_stems
from grader.course_files import CourseFiles
from grader.mail.letters import mailbox_of
from grader.mail.settings import MailSettings
from grader.tasks.mailing.outbox import Outbox


@dataclass(frozen=True)
class Drafts:
    folder: Path
    paths: tuple[Path, ...]


def write_drafts(files: CourseFiles, box: Outbox, settings: MailSettings) -> Drafts:
    """Of the messages that wait. Earlier files go, lest an outdated one be sent."""
    subfolder = f"mail/{box.kind}"
    stems = file_stems(letter.student.student_id for letter in box.letters)
    letters = {f"{subfolder}/{stems[letter.student.student_id]}.eml": letter for letter in box.waiting}
    folder = OutputFolder(files.output, files.exam_file.id)
    with folder.saving():
        folder.remove(lambda name: name.startswith(f"{subfolder}/"))
        for name, letter in letters.items():
            folder.write(name, "", letter.as_bytes(mailbox_of(settings.sender), letter.recipient, is_draft=True))
    return Drafts(files.output / subfolder, tuple(files.output / name for name in letters))
