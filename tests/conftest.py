import pytest
from hypothesis import HealthCheck, settings

from tests.helpers import Course

settings.register_profile("quick", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("quick")


@pytest.fixture
def course(tmp_path, monkeypatch):
    """Three made-up students, and an exam of one item whose keys are 79.577 MPa and 0.56841 mm."""
    monkeypatch.chdir(tmp_path)
    return Course(tmp_path)
