import os
import sys
import time
from pathlib import Path

import pytest

from generator.pdf import engine
from generator.pdf.browser import printer
from generator.pdf.browser.finding import chosen_browser, installed_browser
from item_bank.errors import InputError

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="its made-up browsers are shell scripts.")


def program(path, script=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return str(path)


@pytest.mark.parametrize(
    ("platform", "variable", "place"),
    [
        ("win32", "PROGRAMFILES(X86)", "Microsoft/Edge/Application/msedge.exe"),
        ("win32", "LOCALAPPDATA", "Google/Chrome/Application/chrome.exe"),
        ("darwin", "HOME", "Applications/Google Chrome.app/Contents/MacOS/Google Chrome"),
        ("linux", "PATH", "chromium-browser"),
    ],
)
def test_a_browser_is_found_where_its_system_installs_it(tmp_path, monkeypatch, platform, variable, place):
    if platform == sys.platform == "darwin":
        pytest.skip("a real browser in /Applications would be found first.")
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv(variable, str(tmp_path))
    installed = program(tmp_path / place)
    assert installed_browser(platform) == installed


def test_a_named_browser_must_exist(tmp_path, monkeypatch):
    monkeypatch.setenv("MECHEXAM_BROWSER", f'"{tmp_path / "my browser"}"')
    with pytest.raises(InputError, match="is not a program"):
        chosen_browser()
    assert program(tmp_path / "my browser") == chosen_browser()


def is_running(pid):
    status = Path(f"/proc/{pid}/stat")
    return status.exists() and status.read_text().split()[2] != "Z"


@pytest.mark.skipif(sys.platform != "linux", reason="it looks for processes in /proc.")
def test_a_hung_browser_is_ended_with_its_children_and_its_profile(tmp_path, monkeypatch):
    monkeypatch.setattr(printer, "_SECONDS_TO_START", 1)
    hung = program(tmp_path / "hung", f'sleep 600 & echo $! "$@" > {tmp_path}/started; wait')
    with pytest.raises(InputError, match="gave no answer in 1 seconds, and was ended"):
        printer.BrowserPrinter(hung).check()
    child, *flags = (tmp_path / "started").read_text().split()
    [profile] = (flag.partition("=")[2] for flag in flags if flag.startswith("--user-data-dir"))
    assert not Path(profile).exists()
    time.sleep(0.1)  # for the signal to arrive
    assert not is_running(child)


def test_a_browser_that_does_not_start_is_named(tmp_path):
    with pytest.raises(InputError, match=r"broken\) did not start"):
        printer.BrowserPrinter(program(tmp_path / "broken", "exit 1")).check()


def test_on_macos_homebrews_libraries_are_searched_while_weasyprint_loads(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/mine")
    with engine._finding_homebrew():
        assert os.environ["DYLD_FALLBACK_LIBRARY_PATH"].startswith("/mine:/opt/homebrew/lib:/usr/local/lib")
    assert os.environ["DYLD_FALLBACK_LIBRARY_PATH"] == "/mine"
