"""Usage: with_mata.py WORDS [ATT]. Builds the automaton of the omitted binary words with libmata.

Prints the seconds spent in Mata's algorithms, which leaves out Python's start and its loops.
"""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from libmata import alphabets  # type: ignore[import]
from libmata.nfa import nfa as mata  # type: ignore[import]

spent = 0.0


def timed(algorithm: Callable[..., Any], *arguments: Any) -> Any:
    global spent
    start = time.perf_counter()
    result = algorithm(*arguments)
    spent += time.perf_counter() - start
    return result


def trie_of(words: list[str]) -> Any:
    prefixes = sorted({word[:end] for word in words for end in range(len(word) + 1)})
    number = {prefix: state for state, prefix in enumerate(prefixes)}
    trie = mata.Nfa(len(prefixes))
    trie.make_initial_state(0)
    for prefix in prefixes[1:]:
        trie.add_transition(number[prefix[:-1]], int(prefix[-1]), number[prefix])
    trie.make_final_states([number[word] for word in words])
    return trie


def star_of(automaton: Any) -> Any:
    """The start of a finite language has no arcs into it, so it can become the one final state."""
    [start] = automaton.initial_states
    for arc in automaton.get_trans_as_sequence():
        if automaton.has_final_state(arc.target):
            automaton.add_transition(arc.source, arc.symbol, start)
    automaton.clear_final()
    automaton.make_final_state(start)
    return automaton.trim()


def att_of(automaton: Any) -> str:
    [start] = automaton.initial_states
    arcs = sorted(automaton.get_trans_as_sequence(), key=lambda arc: bool(arc.source != start))
    lines = [f"{arc.source} {arc.target} {arc.symbol}" for arc in arcs]
    return "\n".join([*lines, *map(str, automaton.final_states)]) + "\n"


def main() -> None:
    trie = trie_of(Path(sys.argv[1]).read_text().split())
    star = star_of(timed(mata.minimize, trie, {"algorithm": "hopcroft"}))
    alphabet = alphabets.OnTheFlyAlphabet.from_symbol_map({"0": 0, "1": 1})
    omitted = timed(mata.complement, timed(mata.reduce, star), alphabet)
    print(spent)
    if len(sys.argv) > 2:
        Path(sys.argv[2]).write_text(att_of(omitted.trim()))


if __name__ == "__main__":
    main()
