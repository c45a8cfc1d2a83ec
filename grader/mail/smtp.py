"""A connection to the teacher's mail server, always under TLS and with its certificate checked."""

import smtplib
import ssl
from collections.abc import Callable
from contextlib import suppress

from grader.mail.settings import MailSettings
from item_bank.errors import InputError
from item_bank.messages import Message

_SECONDS_TO_WAIT = 60
_CLOSING = 421
_LONGEST_REPLY = 200


class RefusedError(Exception):
    """The server has said no to this message, which has not left."""


class DroppedError(Exception):
    """The connection broke. Once the message has begun to leave, nobody knows whether it arrived."""


class MailServer:
    def __init__(self, settings: MailSettings, password: str) -> None:
        self._settings = settings
        self._password = password
        self.name = settings.server
        self._smtp: smtplib.SMTP | None = None

    def send(self, sender: str, recipient: str, content: bytes, may_leave: Callable[[], bool]) -> bool:
        """`may_leave` is asked at the last moment at which the message can be held back. Says whether it left."""
        smtp = self._smtp = self._smtp or self._connected()
        try:
            code, reply = smtp.mail(sender)
            if code // 100 == 5:
                raise InputError(Message("sender_refused", sender=sender, reply=_text(code, reply)))
            _require_success(code, reply)
            _require_success(*smtp.rcpt(recipient))
            if not may_leave():
                smtp.rset()
                return False
            code, reply = smtp.data(content)
            if code // 100 != 2:
                raise RefusedError(_text(code, reply))
        except smtplib.SMTPDataError as error:
            self.close()
            raise RefusedError(_text(error.smtp_code, error.smtp_error)) from None
        except RefusedError:
            self._reset(smtp)
            raise
        except (OSError, DroppedError):  # smtplib's own errors are of the first class
            self.close()
            raise DroppedError from None
        return True

    def close(self) -> None:
        if smtp := self._smtp:
            self._smtp = None
            with suppress(OSError):
                smtp.quit()
            smtp.close()

    def _reset(self, smtp: smtplib.SMTP) -> None:
        try:
            smtp.rset()
        except OSError:
            self.close()

    def _connected(self) -> smtplib.SMTP:
        settings = self._settings
        try:
            return self._logged_in()
        except smtplib.SMTPAuthenticationError as error:
            cause = Message("password_refused", user=settings.user, reply=_text(error.smtp_code, error.smtp_error))
        except ssl.SSLCertVerificationError as error:
            cause = Message("mail_server_not_trusted", server=settings.server, reason=error.verify_message)
        except UnicodeError:
            cause = Message("password_not_ascii")
        except OSError as error:
            cause = Message(
                "mail_server_not_reached", server=settings.server, port=settings.port, reason=str(error)[:200]
            )
        self.close()
        raise InputError(cause)

    def _logged_in(self) -> smtplib.SMTP:
        settings = self._settings
        tls = ssl.create_default_context()
        # Under a name of its own choice, smtplib would first look this machine up, which can take long.
        where = (settings.server, settings.port, "[127.0.0.1]")
        if settings.starts_with_tls:
            smtp: smtplib.SMTP = smtplib.SMTP_SSL(*where, timeout=_SECONDS_TO_WAIT, context=tls)
            self._smtp = smtp
        else:
            smtp = self._smtp = smtplib.SMTP(*where, timeout=_SECONDS_TO_WAIT)
            smtp.ehlo()
            if not smtp.has_extn("starttls"):
                self.close()
                raise InputError(Message("mail_server_has_no_tls", server=settings.server))
            smtp.starttls(context=tls)
        smtp.ehlo()
        if settings.user:
            smtp.login(settings.user, self._password)
        return smtp


def _require_success(code: int, reply: bytes) -> None:
    if code == _CLOSING:
        raise DroppedError
    if code // 100 != 2:
        raise RefusedError(_text(code, reply))


def _text(code: int, reply: bytes | str) -> str:
    words = reply.decode(errors="replace") if isinstance(reply, bytes) else reply
    return f"{code} {' '.join(words.split())[:_LONGEST_REPLY]}"
