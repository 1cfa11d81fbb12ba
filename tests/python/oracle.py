"""The definitions, as plainly as they can be written."""

import itertools
from collections.abc import Collection, Iterator


def words_of(alphabet: str, length: int) -> Iterator[str]:
    return map("".join, itertools.product(alphabet, repeat=length))


def is_product(word: str, words: Collection[str]) -> bool:
    ends = {0}
    for end in range(1, len(word) + 1):
        if any(word[start:end] in words for start in ends):
            ends.add(end)
    return len(word) in ends


def omitted_up_to(words: Collection[str], alphabet: str, most: int) -> list[str]:
    return [word for length in range(most + 1) for word in words_of(alphabet, length)
            if not is_product(word, words)]


def gaps(generators: Collection[int]) -> list[int]:
    sums = {0}
    for number in range(1, min(generators) * max(generators)):
        if any(number - generator in sums for generator in generators):
            sums.add(number)
    return [number for number in range(min(generators) * max(generators)) if number not in sums]
