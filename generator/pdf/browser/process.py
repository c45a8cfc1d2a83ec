"""A browser with no window, no network and a throwaway profile, driven by the DevTools protocol.

It is driven through pipes, since any user of the machine could reach a port. It ends when they close.
"""

import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from itertools import count
from typing import IO, Any, cast

from item_bank.errors import InputError
from item_bank.messages import Message

_FLAGS = (
    "--headless",
    "--remote-debugging-pipe",
    "--host-resolver-rules=MAP * ~NOTFOUND",  # numeric addresses too
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-extensions",
    "--disable-breakpad",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--no-default-browser-check",
    "--password-store=basic",  # this and the next keep it from asking for a keyring's password
    "--use-mock-keychain",
    "--edge-skip-compat-layer-relaunch",  # a second process would not have the pipes
    "--font-render-hinting=none",  # hinted letters are spaced unevenly on paper
)
_SECONDS_TO_END = 3
_END_OF_MESSAGE = b"\0"


class Browser:
    def __init__(self, program: str) -> None:
        self._program = program
        self._numbers = count(1)
        self._unread = bytearray()
        self._profile = tempfile.TemporaryDirectory(prefix="mechexam-", ignore_cleanup_errors=True)
        command = [program, *_FLAGS, f"--user-data-dir={self._profile.name}"]
        try:
            self._process, self._requests, self._replies = _started(command)
        except OSError:
            self._profile.cleanup()
            raise InputError(Message("browser_ended", path=program)) from None

    def call(self, method: str, seconds: float, session: str | None = None, **parameters: object) -> Any:
        """A browser that takes longer than `seconds` is ended."""
        request = {"id": next(self._numbers), "method": method, "params": parameters}
        if session:
            request["sessionId"] = session
        is_late = threading.Event()

        def give_up() -> None:
            is_late.set()
            self._kill()

        watchdog = threading.Timer(seconds, give_up)
        watchdog.start()
        try:
            self._requests.write(json.dumps(request).encode() + _END_OF_MESSAGE)
            self._requests.flush()
            while (reply := self._next_message()).get("id") != request["id"]:
                pass
        except (OSError, EOFError, ValueError):
            cause = Message("browser_hung", path=self._program, seconds=seconds)
            raise InputError(cause if is_late.is_set() else Message("browser_ended", path=self._program)) from None
        finally:
            watchdog.cancel()
        if "error" in reply:
            raise InputError(Message("page_not_printed", reason=reply["error"]["message"]))
        return reply["result"]

    def close(self) -> None:
        with suppress(OSError):
            self._requests.close()
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_SECONDS_TO_END)
        self._kill()
        self._process.wait()
        self._replies.close()
        self._profile.cleanup()

    def _next_message(self) -> Any:
        searched = 0
        while (end := self._unread.find(_END_OF_MESSAGE, searched)) < 0:
            searched = len(self._unread)
            more = os.read(self._replies.fileno(), 1 << 20)
            if not more:
                raise EOFError
            self._unread += more
        message = json.loads(self._unread[:end])
        del self._unread[: end + 1]
        return message

    def _kill(self) -> None:
        """With all its processes, any of which may hold the pipes open."""
        if sys.platform != "win32":
            with suppress(OSError):
                os.killpg(self._process.pid, signal.SIGKILL)
        elif self._process.poll() is None:
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(self._process.pid)], capture_output=True, check=False)


if sys.platform == "win32":
    import msvcrt

    def _started(command: list[str]) -> tuple[subprocess.Popen[bytes], IO[bytes], IO[bytes]]:
        """Here it is told the handles of its pipes."""
        its_input, requests = os.pipe()
        replies, its_output = os.pipe()
        handles = [msvcrt.get_osfhandle(each) for each in (its_input, its_output)]
        try:
            for handle in handles:
                os.set_handle_inheritable(handle, True)
            process = subprocess.Popen(
                [*command, f"--remote-debugging-io-pipes={handles[0]},{handles[1]}"],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                startupinfo=subprocess.STARTUPINFO(lpAttributeList={"handle_list": handles}),
                creationflags=subprocess.CREATE_NEW_PROCESS_GROUP,
            )
        finally:
            os.close(its_input)
            os.close(its_output)
        return process, os.fdopen(requests, "wb"), os.fdopen(replies, "rb")

else:

    def _started(command: list[str]) -> tuple[subprocess.Popen[bytes], IO[bytes], IO[bytes]]:
        """Here it expects its pipes at descriptors 3 and 4, where a shell can put them."""
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []  # it refuses to start otherwise
        process = subprocess.Popen(
            ["/bin/sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", *command, *as_root],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        return process, cast(IO[bytes], process.stdin), cast(IO[bytes], process.stdout)
