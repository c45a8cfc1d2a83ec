import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures.process import BrokenProcessPool

import pytest

from generator.workers.parent import worker_pool

KILLED_PARENT = """
import os
from generator.workers.parent import worker_pool
pool = worker_pool(1)
pool.submit(os.getpid).result()
pool.submit(exec, "import os, time; os.kill(os.getppid(), 9); time.sleep(600)").result()
"""
only_posix = pytest.mark.skipif(sys.platform == "win32", reason="it uses POSIX signals")


def test_calls_are_shared_out_and_each_gets_its_own_reply():
    large = os.urandom(1_000_000)  # more than a pipe holds
    with worker_pool(2) as pool:
        processes = [pool.submit(os.getpid) for _ in range(4)]
        copies = [pool.submit(bytes, large[start:]) for start in range(4)]
    assert len({future.result() for future in processes} - {os.getpid()}) == 2
    assert [future.result() == large[start:] for start, future in enumerate(copies)] == [True] * 4


def test_an_error_comes_back_and_the_worker_goes_on():
    with worker_pool(1) as pool:
        with pytest.raises(ZeroDivisionError):
            pool.submit(divmod, 1, 0).result()
        with pytest.raises(TypeError, match="cannot pickle"):
            pool.submit(threading.Lock).result()
        with pytest.raises(RuntimeError, match="Local: lost"):
            pool.submit(exec, "class Local(Exception): pass\nraise Local('lost')", {}).result()
        assert pool.submit(int, "11", base=2).result() == 3


def test_printing_and_reading_in_a_worker_disturb_nothing(tmp_path, monkeypatch, capfd):
    (tmp_path / "sitecustomize.py").write_text("print('Welcome', end='', flush=True)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with worker_pool(1) as pool:
        assert pool.submit(print, "noise", flush=True).result() is None
        with pytest.raises(EOFError):
            pool.submit(input).result()
    assert capfd.readouterr() == ("", "")


def test_every_call_of_a_dead_worker_fails():
    with worker_pool(1) as pool:
        for future in [pool.submit(os._exit, 1), pool.submit(os.getpid)]:
            assert isinstance(future.exception(), BrokenProcessPool)
        with pytest.raises(BrokenProcessPool):
            pool.submit(os.getpid)


def test_shutting_down_does_not_wait_for_cancelled_work():
    pool = worker_pool(1)
    future = pool.submit(time.sleep, 600)
    pool.shutdown(cancel_futures=True)
    assert isinstance(future.exception(), BrokenProcessPool)


@only_posix
def test_ctrl_c_does_not_reach_a_worker():
    with worker_pool(1) as pool:
        assert pool.submit(os.getpgrp).result() != os.getpgrp()


@only_posix
def test_a_busy_worker_ends_with_a_killed_parent():
    # The worker shares the parent's standard error, which closes only when both have ended.
    parent = subprocess.run([sys.executable, "-c", KILLED_PARENT], capture_output=True, timeout=60)
    assert (parent.returncode, parent.stderr) == (-signal.SIGKILL, b"")
