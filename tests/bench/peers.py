"""The same questions, put to foma and Mata."""

import itertools
import json
import re
from collections import Counter
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Optional

from measure import ROOT, Command, frobenius, output

# The longest length, the number of longest words and of all omitted words; None if infinite.
Answer = Optional[tuple[int, int, int]]


def binary_words(length: int) -> list[str]:
    return ["".join(letters) for letters in itertools.product("01", repeat=length)]


def expand(path: Path) -> list[str]:
    """The words of a binary set file, whose exceptions come last."""
    words: set[str] = set()
    key = "words:"
    for token in re.sub("#.*", "", path.read_text()).split():
        if token.endswith(":"):
            key = token
        elif key == "all:":
            ends = token.split("..")
            for length in range(int(ends[0]), int(ends[-1]) + 1):
                words.update(binary_words(length))
        elif key == "words:":
            words.add(token)
        elif key == "except:":
            words.remove(token)
    return sorted(words)


def our_answer(path: Path) -> Answer:
    fields = json.loads(output(frobenius(f"solve '{path}' --json")))
    if not fields["cofinite"]:
        return None
    return fields["longest_length"], int(fields["longest_count"]), int(fields["omitted_count"])


def answer_of(att: str) -> Answer:
    """Analyses a deterministic automaton with no useless states."""
    lines = [line.split() for line in att.splitlines() if line[0].isdigit()]
    finals = {fields[0] for fields in lines if len(fields) < 3}
    targets: dict[str, list[str]] = {state: [] for state in finals}
    for fields in lines:
        if len(fields) > 2:
            targets.setdefault(fields[0], []).append(fields[1])
    below: dict[str, tuple[int, int, int]] = {}
    try:
        for state in TopologicalSorter(targets).static_order():
            longest = Counter({0: 1} if state in finals else {})
            total = int(state in finals)
            for length, count, words in (below[target] for target in targets[state]):
                longest[length + 1] += count
                total += words
            below[state] = max(longest), longest[max(longest)], total
    except CycleError:
        return None
    return below[lines[0][0]]


def write_words(path: Path, folder: Path) -> None:
    """The peers read this list."""
    (folder / "words").write_text("\n".join(expand(path)) + "\n")


def foma(folder: Path, expression: str, *then: str) -> Command:
    steps = [f"read text {folder}/words", "define S", f"regex {expression};", *then]
    return ["foma", *(part for step in steps for part in ("-e", step)), "-s"]


def mata(folder: Path, *att: str) -> Command:
    """It prints the seconds that Mata's algorithms took."""
    python = ROOT / "build/bench-peers/bin/python"
    return [str(python), str(ROOT / "tests/bench/with_mata.py"), f"{folder}/words", *att]
