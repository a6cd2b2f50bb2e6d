"""Scanning a large text in blocks that stay in the processor's cache, several times faster than `bytes` does."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]

_BLOCK_BYTES = 200_000


def in_blocks(data: bytes, start: int = 0, overlap: int = 0) -> Iterator[Bytes]:
    text = np.frombuffer(data, np.uint8)
    return (text[first : first + _BLOCK_BYTES + overlap] for first in range(start, len(data), _BLOCK_BYTES))


def count_lines(data: bytes, start: int = 0) -> int:
    return sum(int(np.count_nonzero(block == ord("\n"))) for block in in_blocks(data, start))
