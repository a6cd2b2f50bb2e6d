"""Cells of one length, such as time stamps, held as bytes: a string for each costs more than reading its date."""

from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from sitegen.evidence import Ints
from sitegen.readers.text.blocks import Bytes


def pack(characters: Bytes, starts: Ints, length: int) -> NDArray[np.bytes_]:
    """Each cell ends in a line feed."""
    rows = sliding_window_view(characters, length + 1)[starts]
    rows[:, -1] = ord("\n")
    return rows.view(f"S{length + 1}").ravel()


def as_lines(cells: NDArray[Any]) -> bytes | None:
    """None unless they are packed."""
    return cells.tobytes()[:-1] if cells.dtype.kind == "S" else None


def unpacked(cells: NDArray[Any]) -> NDArray[Any]:
    """Cells that are not packed come back as they are."""
    return np.fromiter(cells.tobytes().decode().split("\n")[:-1], object) if cells.dtype.kind == "S" else cells
