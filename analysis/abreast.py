"""Doing like pieces of one recording's work side by side."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

# numpy, scipy and torch release the GIL for most of this work. Each thread costs a channel's
# working memory, and a busy server has a worker on every core already.
_THREADS = 2


def abreast(work: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
    with ThreadPoolExecutor(_THREADS) as pool:
        return list(pool.map(work, items))
