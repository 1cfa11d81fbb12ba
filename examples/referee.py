#!/usr/bin/env python3
"""Usage: referee.py WORDS AUTOMATON

Proves that a deterministic automaton, in AT&T text, accepts exactly the words that are not
concatenations of WORDS, and then prints what follows. It needs nothing but Python 3.10. The exit
code is 0, or 1 if the automaton is wrong, or 2 if a file cannot be read.

The proof. Call the set S. The empty word is not omitted, and another word is omitted unless it ends
in a word of S that follows a prefix that is not omitted. By induction on the length, only one
language keeps this rule. Let n be the longest length in S, E(k) the words of k letters that are not
in S, and A(j, q) the words of j letters that the automaton accepts from the state q. Take a word
ux, where u leads to q and x has j letters. If u is empty or j = n, any word of S that ends ux lies
in x, so for all such x together the rule says

    A(j, q) = the intersection, over the lengths k <= j of S, of  A(j-k, q)Σ^k ∪ Σ^(j-k)E(k).

Every word but the empty one is such a ux. So it is enough that the start rejects the empty word,
that it keeps the equation for 0 < j < n, and that every state keeps it for j = n.

If no word of more than L letters is accepted, then a word of 2(L+1) letters or more is made of two
that are not omitted. Such words of S change nothing, and are left out.
"""

import re
import sys
from collections import Counter
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# A set of words of one length is a number. It has a child for each first letter: the set of what
# may follow. Equal sets get equal numbers. No length is stored, so X also stands for XΣ^k.
NONE, ALL = 0, 1
Missing = dict[int, tuple[bool, set[str]]]  # By length: whether E(k) is these words, or the others.
Arcs = dict[str, list[str]]  # By state, the target of each letter. The first state is the start.


class Sets:
    def __init__(self, alphabet: str) -> None:
        self.alphabet = alphabet
        self.children = [(NONE,) * len(alphabet), (ALL,) * len(alphabet)]
        self.numbers = {row: number for number, row in enumerate(self.children)}

    def make(self, children: tuple[int, ...]) -> int:
        if children not in self.numbers:
            self.numbers[children] = len(self.children)
            self.children.append(children)
        return self.numbers[children]

    def of_words(self, words: set[str], wanted: bool) -> int:
        """These words if `wanted`, and otherwise all the others."""
        if not words or "" in words:
            return ALL if bool(words) == wanted else NONE
        rests = ({word[1:] for word in words if word[0] == c} for c in self.alphabet)
        return self.make(tuple(self.of_words(rest, wanted) for rest in rests))

    @cache
    def after_any(self, letters: int, x: int) -> int:
        return self.make((self.after_any(letters - 1, x),) * len(self.alphabet)) if letters else x

    @cache
    def combine(self, decisive: int, x: int, y: int) -> int:
        """The union if `decisive` is ALL, and the intersection if it is NONE."""
        if decisive in (x, y):
            return decisive
        if x in (NONE, ALL) or y in (NONE, ALL):
            return y if x in (NONE, ALL) else x
        pairs = zip(self.children[x], self.children[y])
        return self.make(tuple(self.combine(decisive, *pair) for pair in pairs))


def keeps_the_rule(alphabet: str, missing: Missing, arcs: Arcs, final: set[str]) -> bool:
    sets = Sets(alphabet)
    not_in_s = {k: sets.of_words(words, wanted) for k, (wanted, words) in missing.items()}
    n = max(missing, default=1)
    accepted = [{q: ALL if q in final else NONE for q in arcs}]  # accepted[j][q] is A(j, q).
    for j in range(n):
        accepted.append({q: sets.make(tuple(accepted[j][p] for p in arcs[q])) for q in arcs})

    def holds(j: int, q: str) -> bool:
        expected = ALL
        for k in not_in_s:
            if k <= j:
                term = sets.combine(ALL, accepted[j - k][q], sets.after_any(j - k, not_in_s[k]))
                expected = sets.combine(NONE, expected, term)
        return accepted[j][q] == expected

    start = next(iter(arcs))
    return (start not in final and all(holds(j, start) for j in range(1, n))
            and all(holds(n, q) for q in arcs))


def measure(arcs: Arcs, final: set[str]) -> tuple[int, int, int] | None:
    """The longest length, the number of such words and that of all; None if there is no end."""
    sources: Arcs = {q: [] for q in arcs}
    for q in arcs:
        for p in arcs[q]:
            sources[p].append(q)
    live = list(final & arcs.keys())  # The states that accept some word.
    seen = set(live)
    for q in live:
        live += set(sources[q]) - seen
        seen.update(sources[q])
    targets = {q: [p for p in arcs[q] if p in seen] for q in live}
    try:
        order = list(TopologicalSorter(targets).static_order())  # Each state after its targets.
    except CycleError:
        return None
    known: dict[str, tuple[int, int, int]] = {}
    for q in order:
        ways = Counter({0: 1} if q in final else {})
        for p in targets[q]:
            ways[known[p][0] + 1] += known[p][1]
        known[q] = max(ways), ways[max(ways)], (q in final) + sum(known[p][2] for p in targets[q])
    return known.get(next(iter(arcs)), (-1, 0, 0))


def read_words(text: str) -> tuple[str, Missing]:
    """Words between white space, commas or semicolons, and the keys of a set file."""
    parts = re.split(r"(?i)\b(alphabet|all|words|except):", "words:" + re.sub("#.*", "", text))
    items: dict[str, list[str]] = {"alphabet": [], "all": [], "words": [], "except": []}
    for key, body in zip(parts[1::2], parts[2::2]):
        items[key.lower()] += re.findall(r"[^\s,;]+", body)
    declared = re.sub(r"(.)\.\.(.)", lambda m: "".join(map(chr, range(ord(m[1]), ord(m[2]) + 1))),
                      "".join(items["alphabet"]))
    used = set("".join(word for word in items["words"] + items["except"] if word != "ε"))
    alphabet = declared or "".join(sorted(used))
    if not declared and (items["all"] or not used or used & set("{}[]()\"':\\")):
        raise ValueError("expected plain words, or a declared alphabet")
    if not used <= set(alphabet) or len(set(alphabet)) < len(alphabet):
        raise ValueError("a letter is not in the alphabet, or is in it twice")
    empty = {"ε"} - set(alphabet)
    words, excepted = set(items["words"]) - empty, set(items["except"]) - empty
    ranges = [item.split("..") for item in items["all"]]
    full = {k for ends in ranges for k in range(int(ends[0]), int(ends[-1]) + 1)} - {0}
    if any(len(word) not in full for word in excepted - words):
        raise ValueError("an exception is not in the set")
    missing: Missing = {k: (k in full, set()) for k in sorted(full | set(map(len, words)))}
    for word in words | excepted:
        if (word in excepted) == (len(word) in full):
            missing[len(word)][1].add(word)
    return alphabet, missing


def read_automaton(text: str, alphabet: str) -> tuple[Arcs, set[str]]:
    """The part that the start reaches. Arcs that are not written lead to the state "dead"."""
    lines = [line.split() for line in text.splitlines() if line.strip()]
    written: dict[tuple[str, str], str] = {}
    for q, *rest in (line for line in lines if len(line) > 1):
        if len(rest) not in (2, 3) or rest[1] != rest[-1] or rest[1] not in list(alphabet):
            raise ValueError(f"expected two states and a letter, found {[q, *rest]}")
        if written.setdefault((q, rest[1]), rest[0]) != rest[0]:
            raise ValueError(f"the state {q} has two arcs on {rest[1]}")
    arcs: Arcs = {}
    pending = [lines[0][0] if lines else "dead"]
    for q in pending:
        if q not in arcs:
            arcs[q] = [written.get((q, c), "dead") for c in alphabet]
            pending += arcs[q]
    return arcs, {line[0] for line in lines if len(line) == 1}


def main(words_path: str, automaton_path: str) -> int:
    try:
        alphabet, missing = read_words(Path(words_path).read_text("utf-8-sig"))
        arcs, final = read_automaton(Path(automaton_path).read_text("utf-8-sig"), alphabet)
    except (OSError, ValueError) as error:
        print(f"referee.py: error: {error}", file=sys.stderr)
        return 2
    print(f"set       words of the lengths {list(missing)}, over the letters {' '.join(alphabet)}")
    result = measure(arcs, final)
    if result:
        missing = {k: words for k, words in missing.items() if k < max(2 * (result[0] + 1), 2)}
    sys.setrecursionlimit(1000 + 5 * max(missing, default=0))
    if not keeps_the_rule(alphabet, missing, arcs, final):
        print("verdict   WRONG: the automaton does not accept exactly the omitted words")
        return 1
    print("proved    the automaton accepts exactly the omitted words")
    print(f"verdict   {'co-finite' if result else 'not co-finite'}")
    if result:
        if hasattr(sys, "set_int_max_str_digits"):
            sys.set_int_max_str_digits(0)
        print(f"longest   {result[0]} letters")
        print(f"counts    {result[1]} of that length, {result[2]} omitted in all")
    return 0


if __name__ == "__main__":
    if len(sys.argv) != 3:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    sys.exit(main(*sys.argv[1:]))
