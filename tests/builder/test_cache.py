"""The files in the user's cache are private, whole and bounded."""

import os
import shutil
import sys

import pytest

from sitegen.builder import cache


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "charts"


def write(folder, name):
    path = folder / f"{name}.charts"
    cache.write(path, bytes(1000))
    return path


@pytest.mark.skipif(sys.platform == "win32", reason="it has no modes")
def test_it_is_private_and_what_others_could_write_is_not_read(folder):
    kept = write(folder, "a")
    assert (folder.stat().st_mode & 0o777, kept.stat().st_mode & 0o777) == (0o700, 0o600)
    assert cache.read(kept) == bytes(1000)
    kept.chmod(0o666)
    with pytest.raises(PermissionError):
        cache.read(kept)
    folder.chmod(0o777)
    assert not write(folder, "b").exists()


def test_one_file_cannot_pass_for_another(folder):
    copy = shutil.copy(write(folder, "a"), write(folder, "b"))
    with pytest.raises(ValueError, match="damaged"):
        cache.read(copy)


def test_a_full_disk_leaves_nothing_behind(folder, monkeypatch):
    def full(handle, mode):
        os.close(handle)
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(cache.os, "fdopen", full)
    write(folder, "a")
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize(("limit", "value"), [("MOST_BYTES", 2500), ("MOST_FILES", 2)])
def test_the_longest_unused_make_room(folder, monkeypatch, limit, value):
    used, unused = write(folder, "used"), write(folder, "unused")
    os.utime(used, (1, 1))
    os.utime(unused, (2, 2))
    monkeypatch.setattr(cache, limit, value)
    cache.read(used)
    new = write(folder, "new")
    assert set(folder.iterdir()) == {used, new}
