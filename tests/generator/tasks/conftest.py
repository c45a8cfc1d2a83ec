import pytest

from tests.generator.tasks.small_bank import small_bank


@pytest.fixture
def bank(tmp_path, monkeypatch):
    return small_bank(tmp_path, monkeypatch)
