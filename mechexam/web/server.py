"""Running a site on waitress."""

import errno
import socket
import sys
import time
from contextlib import suppress
from functools import cache, partial
from typing import Any

from flask import Flask
from waitress.server import create_server
from waitress.trigger import trigger
from waitress.wasyncore import close_all, loop

from item_bank.errors import InputError
from item_bank.messages import Message

_MOST_FILES = 4096  # open at once. A connection is one, and its upload may be another
_REST_FOR_A_CONNECTION = 20e-6  # seconds
_TRUSTING_A_PROXY = {"trusted_proxy": "*", "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"}}
_SECONDS_IDLE = 3 if sys.platform == "win32" else 15  # there, idle browsers would soon take every connection
_REASONS: dict[int | None, Message] = {
    errno.EADDRINUSE: Message("port_in_use"),
    errno.EACCES: Message("port_forbidden"),
}


class Server:
    """Listens from when it is made, and answers once it is run. Port 0 stands for any free one.

    The app must set its MAX_CONTENT_LENGTH.
    """

    def __init__(self, app: Flask, host: str, port: int, behind_proxy: bool = False, threads: int = 8) -> None:
        self._sockets: dict[int, Any] = {}
        self._host = host
        proxy: dict[str, Any] = _TRUSTING_A_PROXY if behind_proxy else {}
        try:
            self._waitress: Any = create_server(
                app,
                host=host,
                port=port,
                map=self._sockets,
                threads=threads,
                connection_limit=_most_connections(),
                recv_bytes=2**18,  # in one turn of the loop
                channel_timeout=_SECONDS_IDLE,
                cleanup_interval=1,
                # A request that is only somewhat too long gets the app's own error page.
                max_request_body_size=2 * app.config["MAX_CONTENT_LENGTH"],
                max_request_header_size=16_384,
                ident="mechexam",
                **proxy,
            )
        except (OSError, ValueError) as error:
            raise InputError(_why_not_listening(error, host, port)) from None

    @property
    def port(self) -> int:
        if hasattr(self._waitress, "effective_listen"):  # a name such as localhost may stand for several addresses
            return int(self._waitress.effective_listen[0][1])
        return int(self._waitress.effective_port)

    @property
    def address(self) -> str:
        """Such as `http://127.0.0.1:8000/`."""
        host = own_name() if self._host in ("0.0.0.0", "::") else self._host
        return f"http://[{host}]:{self.port}/" if ":" in host else f"http://{host}:{self.port}/"

    def run(self) -> None:
        """Until Ctrl-C, or `stop`."""
        try:
            while self._sockets:
                count = len(self._sockets)
                loop(timeout=1, use_poll=True, map=self._sockets, count=1)  # poll, where there is such a thing
                # Each turn looks at every connection. With no rest, a class's would leave no time to answer them.
                is_accepting = len(self._sockets) > count  # a turn takes only one new connection
                time.sleep(0 if is_accepting else count * _REST_FOR_A_CONNECTION)
        except KeyboardInterrupt:
            self._waitress.task_dispatcher.shutdown()

    def stop(self) -> None:
        """From another thread. Requests that are being answered end first."""
        self._waitress.task_dispatcher.shutdown()
        alarm = next(each for each in list(self._sockets.values()) if isinstance(each, trigger))
        with suppress(OSError):  # the loop may wake first, and close the alarm itself
            alarm.pull_trigger(partial(close_all, self._sockets))  # in the loop's own thread, which then ends


@cache
def own_name() -> str:
    """By which other machines on its network are likely to reach this one."""
    name = socket.gethostname()
    with suppress(OSError, UnicodeError):
        addresses = socket.gethostbyname_ex(name)[2]
        return next((address for address in addresses if not address.startswith("127.")), name)
    return name


def _most_connections() -> int:
    if sys.platform == "win32":
        return 450  # it can watch 512 sockets
    import resource

    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    if allowed != resource.RLIM_INFINITY and allowed < _MOST_FILES:
        allowed = _MOST_FILES if most == resource.RLIM_INFINITY else min(most, _MOST_FILES)
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, most))
        return allowed // 2
    return _MOST_FILES // 2


def _why_not_listening(error: OSError | ValueError, host: str, port: int) -> Message:
    """Waitress raises ValueError for a host that it cannot look up."""
    if isinstance(error, ValueError) or error.errno == errno.EADDRNOTAVAIL:
        return Message("host_is_not_this_machine", host=host, port=port)
    return Message("cannot_listen", host=host, port=port, reason=_REASONS.get(error.errno, str(error)))
