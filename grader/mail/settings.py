"""`mail.yaml`, beside an exam: how to reach the teacher's mail server. It never holds the password."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from pydantic import Field, field_validator

from generator.papers.exam_text import ExamText
from grader.mail.letters import mailbox_of
from item_bank.errors import BadValueError
from item_bank.files.decoding import read_bytes
from item_bank.files.yaml_file import Section, document_in, validated
from item_bank.messages import Message

SETTINGS_FILE = "mail.yaml"
PASSWORD_VARIABLE = "MECHEXAM_SMTP_PASSWORD"
_HOST = re.compile(r"[A-Za-z0-9.:-]{0,253}")  # smtp.example.org
_TLS_PORT = 465


class MailSettings(Section):
    sender: str = Field("", alias="from")
    server: str = ""
    port: int = Field(587, ge=1, le=65535)
    user: str = ""
    security: Literal["starttls", "tls"] | None = None
    per_minute: int = Field(30, ge=1, le=60_000)  # the default is what Microsoft 365 allows

    @field_validator("sender")
    @classmethod
    def _is_an_address(cls, written: str) -> str:
        if written and mailbox_of(written) is None:
            raise BadValueError(Message("not_a_mail_address", address=written[:80]))
        return str(written)

    @field_validator("server")
    @classmethod
    def _is_a_host(cls, written: str) -> str:
        if not _HOST.fullmatch(written) or written.count(":") == 1:
            raise BadValueError(Message("not_a_mail_server"))
        return str(written)

    @property
    def starts_with_tls(self) -> bool:
        """Otherwise the connection is switched to TLS before anything is said. It never stays in the clear."""
        return self.security == "tls" if self.security else self.port == _TLS_PORT


def read_settings(folder: Path, chosen: Mapping[str, object]) -> MailSettings:
    """What is `chosen`, and not None, takes the place of what the file says."""
    path = folder / SETTINGS_FILE
    written = document_in(read_bytes(path) if path.exists() else b"server: ''", str(path))
    written.update({name: str(value) for name, value in chosen.items() if value is not None})
    return validated(written, MailSettings)


def settings_text(text: str, chosen: Mapping[str, str]) -> str:
    """The file's text with these settings, and its comments as they were."""
    edited = ExamText(text or "port: 587\n", SETTINGS_FILE)
    for name, value in chosen.items():
        edited = edited.with_setting(name, value)
    validated(document_in(edited.text.encode(), SETTINGS_FILE), MailSettings)
    return edited.text
