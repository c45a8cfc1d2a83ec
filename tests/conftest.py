import pytest
from hypothesis import HealthCheck, settings

from tests.helpers import Course, run

settings.register_profile("quick", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("quick")


@pytest.fixture
def course(tmp_path, monkeypatch):
    """Three made-up students, and an exam of one item whose keys are 79.577 MPa and 0.56841 mm."""
    monkeypatch.chdir(tmp_path)
    return Course(tmp_path)


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The demo's folder, with what the command said in `said.txt`. Copy it before you change it."""
    folder = tmp_path_factory.mktemp("demo")
    said = run("demo", folder).output
    (folder / "said.txt").write_text(said, encoding="utf-8")
    return folder
