"""Where browsers are usually installed."""

import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from item_bank.errors import InputError
from item_bank.messages import Message

_VARIABLE = "MECHEXAM_BROWSER"
_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_ON_LINUX = ("/opt/google/chrome/chrome", "/opt/microsoft/msedge/msedge", "/snap/bin/chromium")
_COMMANDS = (
    "google-chrome",
    "google-chrome-stable",
    "chromium",
    "chromium-browser",
    "microsoft-edge",
    "msedge",
    "chrome",
)


def chosen_browser() -> str | None:
    """The one that the teacher has named, by its path or its command."""
    named = os.environ.get(_VARIABLE, "").strip('" ')
    found = shutil.which(named) if named else None
    if named and not found:
        raise InputError(Message("chosen_browser_missing", variable=_VARIABLE, path=named))
    return found


def installed_browser(platform: str = sys.platform) -> str | None:
    return next(filter(None, map(shutil.which, _usual_places(platform))), None)


def _usual_places(platform: str) -> Iterator[str]:
    if platform == "win32":
        folders = list(filter(None, map(os.environ.get, _WINDOWS_FOLDERS)))
        yield from (str(Path(folder, program)) for program in _ON_WINDOWS for folder in folders)
    if platform == "darwin":
        for folder in (Path("/Applications"), Path.home() / "Applications"):
            yield from (str(folder / f"{name}.app/Contents/MacOS/{name}") for name in _ON_MACOS)
    yield from _COMMANDS
    if platform == "linux":
        yield from _ON_LINUX
