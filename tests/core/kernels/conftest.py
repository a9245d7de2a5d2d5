import tempfile

import pytest

from core.kernels import cache, storing


@pytest.fixture
def restart(monkeypatch, tmp_path):
    """Gives the cache folder as a new process would find it, under tmp_path/cache."""

    def forget():
        cache._usual_folder.cache_clear()
        cache.cache_folder.cache_clear()

    def start():
        forget()
        return cache.cache_folder()

    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    monkeypatch.setattr(storing, "_needed", set())
    monkeypatch.setenv(cache.CACHE_VARIABLE, str(tmp_path / "cache"))
    yield start
    forget()
