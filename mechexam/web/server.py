"""Running a site on waitress."""

import errno
from typing import Any

from flask import Flask
from waitress.server import create_server

from item_bank.errors import InputError
from item_bank.messages import Message

_TRUSTING_A_PROXY = {"trusted_proxy": "*", "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"}}
_REASONS: dict[int | None, Message] = {
    errno.EADDRINUSE: Message("port_in_use"),
    errno.EACCES: Message("port_forbidden"),
}


class Server:
    """Listens from when it is made, and answers once it is run. Port 0 stands for any free one.

    The app must set its MAX_CONTENT_LENGTH.
    """

    def __init__(self, app: Flask, host: str, port: int, behind_proxy: bool = False) -> None:
        self._host = host
        proxy: dict[str, Any] = _TRUSTING_A_PROXY if behind_proxy else {}
        try:
            self._waitress: Any = create_server(
                app,
                host=host,
                port=port,
                threads=8,
                connection_limit=450,  # under the 512 sockets that Windows can watch
                channel_timeout=15,
                cleanup_interval=3,
                # A request that is only somewhat too long gets the app's own error page.
                max_request_body_size=2 * app.config["MAX_CONTENT_LENGTH"],
                max_request_header_size=16_384,
                ident="mechexam",
                **proxy,
            )
        except (OSError, ValueError) as error:
            raise InputError(_why_not_listening(error, host, port)) from None

    @property
    def address(self) -> str:
        """Such as `http://127.0.0.1:8000/`."""
        if hasattr(self._waitress, "effective_listen"):  # a name such as localhost may stand for several addresses
            _, port = self._waitress.effective_listen[0]
        else:
            port = self._waitress.effective_port
        host = f"[{self._host}]" if ":" in self._host else self._host
        return f"http://{host}:{port}/"

    def run(self) -> None:
        """Until Ctrl-C."""
        self._waitress.run()


def _why_not_listening(error: OSError | ValueError, host: str, port: int) -> Message:
    """Waitress raises ValueError for a host that it cannot look up."""
    if isinstance(error, ValueError) or error.errno == errno.EADDRNOTAVAIL:
        return Message("host_is_not_this_machine", host=host, port=port)
    return Message("cannot_listen", host=host, port=port, reason=_REASONS.get(error.errno, str(error)))
