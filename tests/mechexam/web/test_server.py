import errno
from unittest.mock import Mock

import pytest
from flask import Flask

from item_bank.errors import InputError
from mechexam.web import server


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (OSError(errno.EADDRINUSE, ""), "port 80: the port is already in use. Try another --port."),
        (OSError(errno.EACCES, ""), "does not allow that port"),
        (OSError(errno.EADDRNOTAVAIL, ""), "not an address of this machine. Try another --host."),
        (ValueError("Invalid host/port specified."), "not an address of this machine"),
        (OSError(errno.EMFILE, "Too many open files"), "Too many open files"),
    ],
)
def test_a_failure_to_listen_is_explained(monkeypatch, error, words):
    monkeypatch.setattr(server, "create_server", Mock(side_effect=error))
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = 100
    with pytest.raises(InputError) as raised:
        server.Server(app, "127.0.0.1", 80)
    assert words in str(raised.value)
