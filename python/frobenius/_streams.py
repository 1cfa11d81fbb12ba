"""Lazy iterators over the streams of the extension."""

from collections.abc import Callable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


class Batched(Iterator[Item]):
    """The items of the batches that `take` gives, up to an empty one.

    A generator would look finished after an exception, and so pass a part off as the whole. This
    goes on after Ctrl-C, and raises a `LimitError` again.
    """

    def __init__(self, take: Callable[[], list[Item]]) -> None:
        self._take = take
        self._reversed: list[Item] = []

    def __next__(self) -> Item:
        if not self._reversed:
            self._reversed = self._take()[::-1]
            if not self._reversed:
                raise StopIteration
        return self._reversed.pop()
