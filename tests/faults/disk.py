"""A small disk of a test's own, which it may fill."""

import contextlib
import errno
import os
import subprocess

import pytest


@contextlib.contextmanager
def small_disk(folder):
    """Makes the folder a filesystem of its own, where this user may mount one."""
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=400m", "tmpfs", folder]
    subprocess.run(mount, capture_output=True)
    try:
        yield
    finally:
        if folder.is_mount():
            subprocess.run(["umount", "--lazy", folder], check=True)


@contextlib.contextmanager
def filled(folder, leaving=0):
    if not folder.is_mount():
        pytest.skip("this user may not mount a small filesystem to fill")
    ballast = folder / "ballast"
    try:
        with ballast.open("wb", buffering=0) as file, pytest.raises(OSError) as full:  # noqa: PT011, PT012
            while True:
                file.write(bytes(2**20))
        assert full.value.errno == errno.ENOSPC
        os.truncate(ballast, ballast.stat().st_size - leaving)
        yield
    finally:
        ballast.unlink()
