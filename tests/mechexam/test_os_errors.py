import errno
import sys

import pytest

from mechexam.os_errors import as_input_error


@pytest.mark.parametrize(
    ("error", "english", "spanish"),
    [
        (OSError(errno.EACCES, "?", "key.csv"), "key.csv: Permission denied.", "key.csv: No tiene permiso de acceso."),
        (OSError(errno.ENOSPC, "?"), "output: No space left on device.", "salida: No queda espacio en el disco."),
        (
            OSError(errno.EXDEV, "Rare {0}", "a"),
            "a: the system says: Rare {0}.",
            "a: el sistema ha dado este error: Rare {0}.",
        ),
        (
            OSError("No number"),
            "output: the system says: No number.",
            "salida: el sistema ha dado este error: No number.",
        ),
    ],
)
def test_a_common_refusal_has_our_words_and_a_rare_one_the_systems(monkeypatch, error, english, spanish):
    assert str(as_input_error(error)).startswith(english)
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    assert str(as_input_error(error)).startswith(spanish)


@pytest.mark.parametrize(("platform", "blames_a_program"), [("win32", True), ("linux", False)])
def test_on_windows_a_refused_file_is_likely_open_elsewhere(monkeypatch, platform, blames_a_program):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        error = as_input_error(PermissionError(errno.EACCES, "?", "key.csv"))
    assert str(error).endswith("If another program has it open, close it.") == blames_a_program
