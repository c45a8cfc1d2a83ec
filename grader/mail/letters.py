"""One message to one student. Names and titles stay text, whatever they hold."""

import re
from dataclasses import dataclass
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import formatdate, make_msgid
from pathlib import Path

from grader.values.mails import Mailing
from grader.values.students import Student

_ATOM = r"[A-Za-z0-9!#$%&'*+/^_`{|}~=?-]+"
_ADDRESS = re.compile(rf"(?!.*=\?)({_ATOM}(?:\.{_ATOM})*)@((?:[\w-]+\.)*[\w-]+)")  # ana.diaz@example.org
_NAMED = re.compile(r'"?([^<>]*?)"? *<([^<>]+)>')  # Ana Díaz <ana@example.org>
_LONGEST_ADDRESS = 254
_MEDIA_TYPES = {".pdf": ("application", "pdf"), ".html": ("text", "html")}
_POLICY = SMTP.clone(cte_type="7bit")


@dataclass(frozen=True)
class Letter:
    student: Student
    mailing: Mailing
    subject: str
    text: str
    attachments: tuple[tuple[str, Path], ...] = ()  # each after the name that it goes by

    def as_bytes(self, sender: Address | None, to: Address, is_draft: bool = False) -> bytes:
        message = EmailMessage(_POLICY)
        if sender:
            message["From"] = sender
        message["To"] = to
        message["Subject"] = one_line(self.subject)
        message["Date"] = formatdate(localtime=True)
        if is_draft:
            message["X-Unsent"] = "1"  # Outlook then opens it ready to send
        else:
            message["Message-ID"] = make_msgid(domain=(sender or to).domain)
        message.set_content(self.text, cte="quoted-printable")
        for name, path in self.attachments:
            kind, subtype = _MEDIA_TYPES[path.suffix]
            message.add_attachment(path.read_bytes(), maintype=kind, subtype=subtype, filename=one_line(name))
        return message.as_bytes()

    @property
    def recipient(self) -> Address:
        found = mailbox(self.mailing.address, self.student.name)
        assert found is not None
        return found


def one_line(text: str) -> str:
    """A mail program would decode `=?utf-8?q?=0A?=` into a line break."""
    printable = "".join(each if each.isprintable() else " " for each in text)
    return " ".join(printable.replace("=?", "= ?").split())


def mailbox(address: str, name: str = "") -> Address | None:
    """None unless it is one plain address."""
    found = _ADDRESS.fullmatch(address) if len(address) <= _LONGEST_ADDRESS else None
    if found is None:
        return None
    try:
        domain = found[2].encode("idna").decode()
    except UnicodeError:
        return None
    # A long name is folded over lines, and a comma or a quote in it may then be taken for syntax.
    return Address(" ".join(re.sub(r'[,;:"<>@()\[\]\\]', " ", one_line(name)).split())[:70], found[1], domain)


def mailbox_of(written: str) -> Address | None:
    """An address, with or without a name before it."""
    named = _NAMED.fullmatch(written.strip())
    return mailbox(named[2], named[1]) if named else mailbox(written.strip())
