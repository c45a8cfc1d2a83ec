"""Sending an outbox. Each message is recorded as it leaves, so a second run sends only what is left."""

import time
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from email.headerregistry import Address

from generator.printing.plan import Progress
from generator.translations import Translations
from grader.course_files import CourseFiles
from grader.intake.matching import Directory
from grader.mail.letters import Letter, mailbox_of
from grader.mail.settings import MailSettings
from grader.mail.smtp import DroppedError, MailServer, RefusedError
from grader.tasks.mailing.outbox import Outbox
from item_bank.errors import InputError
from item_bank.messages import Message, Notice
from item_bank.notices import Notices, gathering

_TRIES = 3


@dataclass(frozen=True)
class Sent:
    count: int
    notices: tuple[Notice, ...]


def with_again(box: Outbox, student_ids: Sequence[str]) -> Outbox:
    """These students' messages wait once more, whatever was sent before."""
    letters = {letter.student: letter for letter in box.letters}
    again = {letters[Directory(letters).only(id)].mailing for id in student_ids}
    notices = tuple(each for each in box.notices if each.message.code != "mail_in_doubt" or box.in_doubt - again)
    return replace(box, sent=box.sent - again, in_doubt=box.in_doubt - again, again=frozenset(again), notices=notices)


def send(
    files: CourseFiles,
    box: Outbox,
    settings: MailSettings,
    password: str,
    progress: Progress,
    pause: Callable[[float], None] = time.sleep,
) -> Sent:
    sender = sender_of(settings)
    letters = box.waiting
    with files.stored_exam(writing=True) as stored:
        for mailing in box.again:
            stored.mails.forget(mailing)
    count = 0
    with gathering() as notices, closing(MailServer(settings, password)) as server:
        for number, letter in enumerate(letters):
            progress(number, len(letters))
            if number:
                pause(60 / settings.per_minute)
            try:
                count += _deliver(files, server, sender, letter, notices)
            except InputError as error:
                raise InputError(error.cause.then(Message("mail_stopped", count=count)), error.place) from None
    return Sent(count, notices.all)


def send_trial(files: CourseFiles, box: Outbox, address: str, settings: MailSettings, password: str) -> Letter:
    """The first student's message goes to this address instead, and is not recorded."""
    sender = sender_of(settings)
    to = mailbox_of(address)
    if to is None:
        raise InputError(Message("not_a_mail_address", address=address[:80]))
    if not box.letters:
        raise InputError(Message("nobody_to_mail"))
    letter = (box.waiting or box.letters)[0]
    trial = replace(letter, subject=Translations(files.exam_file.language).mail("trial", subject=letter.subject))
    with closing(MailServer(settings, password)) as server:
        try:
            server.send(sender.addr_spec, to.addr_spec, trial.as_bytes(sender, to), lambda: True)
        except RefusedError as refusal:
            raise InputError(Message("mail_refused", student=address, reply=str(refusal))) from None
        except DroppedError:
            raise InputError(Message("mail_connection_breaks", server=settings.server)) from None
    return letter


def sender_of(settings: MailSettings) -> Address:
    """Raises InputError unless the settings are enough to send with."""
    sender = mailbox_of(settings.sender or settings.user)
    if sender is None or not settings.server:
        raise InputError(Message("mail_settings_missing"))
    return sender


def _deliver(files: CourseFiles, server: MailServer, sender: Address, letter: Letter, notices: Notices) -> bool:
    has_begun = False

    def claim() -> bool:
        nonlocal has_begun
        with files.stored_exam(writing=True) as stored:
            has_begun = stored.mails.claim(letter.mailing)
        return has_begun

    content = letter.as_bytes(sender, letter.recipient)
    for _ in range(_TRIES):
        try:
            has_left = server.send(sender.addr_spec, letter.recipient.addr_spec, content, claim)
        except RefusedError as refusal:
            if has_begun:
                with files.stored_exam(writing=True) as stored:
                    stored.mails.forget(letter.mailing)
            notices.problem(Message("mail_refused", student=str(letter.student), reply=str(refusal)))
            return False
        except DroppedError:
            if not has_begun:
                continue
            notices.problem(Message("mail_in_doubt", students=[str(letter.student)]))
            return False
        if has_left:
            with files.stored_exam(writing=True) as stored:
                stored.mails.confirm(letter.mailing)
        return has_left
    raise InputError(Message("mail_connection_breaks", server=server.name))
