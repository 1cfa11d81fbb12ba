"""Checks a witness with Python's `re`, so without trusting the program."""

import re

MAX_CYCLES = 12


def witness_fault(witness: object, words: str, alphabet: str) -> str | None:
    """Why prefix·cycleᵏ·suffix is not omitted for each small k, or None if it is.

    `words` is a regular expression for the set, and each letter is one character.
    """
    fields = witness if isinstance(witness, dict) else {}
    prefix, cycle, suffix = (fields.get(key) for key in ("prefix", "cycle", "suffix"))
    if not (isinstance(prefix, str) and isinstance(cycle, str) and isinstance(suffix, str)):
        return "it needs the strings prefix, cycle and suffix"
    if not cycle:
        return "the cycle is empty"
    if not set(prefix + cycle + suffix) <= set(alphabet):
        return f"it has a letter outside the alphabet {alphabet!r}"
    pattern = re.compile(words)
    for k in range(MAX_CYCLES + 1):
        word = prefix + cycle * k + suffix
        if _has_factorization(word, pattern):
            return f"for k = {k}, {word!r} is a concatenation of words of the set"
    return None


def _has_factorization(word: str, pattern: re.Pattern[str]) -> bool:
    cuts = [0]  # The lengths of the prefixes that have one.
    for end in range(1, len(word) + 1):
        if any(pattern.fullmatch(word, start, end) for start in reversed(cuts)):
            cuts.append(end)
    return cuts[-1] == len(word)
