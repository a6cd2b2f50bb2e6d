"""Settings for a process that sitegen owns. They are not applied to a program that merely imports it."""

import atexit
import contextlib
import ctypes
import gc
import os
import sys
from collections.abc import Callable
from typing import TypeVar

Outcome = TypeVar("Outcome")

_TRIM_THRESHOLD, _MMAP_THRESHOLD, _ARENA_MAX = -1, -3, -8  # glibc's names for the options


def tune_process() -> None:
    gc.set_threshold(200_000)  # loading the libraries makes many objects and little garbage
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would spin on the other cores
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # finding them reads every installed package
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        # Reuse the memory of short-lived arrays, where glibc would ask the system for each afresh.
        mallopt(_MMAP_THRESHOLD, 32 << 20)
        mallopt(_TRIM_THRESHOLD, 128 << 20)
        mallopt(_ARENA_MAX, 1)  # what one thread frees, another can use


def leave_at_once() -> None:
    """End a process that has succeeded, without freeing its objects one by one. It returns if its output is stuck."""
    with contextlib.suppress(OSError, AttributeError):  # the latter where there is no console
        sys.stdout.flush()
        sys.stderr.flush()
        atexit._run_exitfuncs()
        os._exit(0)


def with_deep_stack(work: Callable[[], Outcome]) -> Outcome:
    """Run it with room for its calls.

    CPython keeps frames in blocks of 16 kB, and returns a block to the system as soon as it is empty. Deep recursion,
    as in laying out a PDF, crosses their edges tens of thousands of times. This function's own frame is declared to be
    just over 256 kB, so it gets a block of 512 kB, and the calls under it have the rest.
    """
    return work()


with_deep_stack.__code__ = with_deep_stack.__code__.replace(co_stacksize=2**15)  # words of 8 bytes
