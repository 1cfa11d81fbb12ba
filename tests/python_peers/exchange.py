"""Exchanges automata with pyfoma and libmata. The argument is the program to try."""

import itertools
import json
import random
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from libmata import alphabets, parser  # type: ignore[import]
from pyfoma import FST  # type: ignore[import]

PROGRAM = sys.argv.pop(1)
WORDS = ["".join(word) for size in range(7) for word in itertools.product("ab", repeat=size)]


def frobenius(*arguments: str, text: str = "") -> Any:
    command = [PROGRAM, *arguments, "--json"]
    done = subprocess.run(command, input=text, text=True, capture_output=True, check=True)
    return json.loads(done.stdout)


def omitted(*set_arguments: str, text: str = "") -> tuple[list[str], list[str]]:
    """The omitted words among WORDS, and the warnings."""
    result = frobenius("omitted", *set_arguments, "--alphabet=ab", "--match=.{0,6}", text=text)
    return result["words"], result["warnings"]


def omitted_by_definition(is_in_set: Callable[[str], bool]) -> list[str]:
    products = {""}
    for word in WORDS:
        if any(word[:cut] in products and is_in_set(word[cut:]) for cut in range(len(word))):
            products.add(word)
    return [word for word in WORDS if word not in products]


def expressions() -> Iterator[str]:
    """In the syntax that pyfoma and RE2 share."""
    source = random.Random(1)
    for _ in range(40):
        parts = ["a", "b", "ab"]
        for _ in range(4):
            form = source.choice(["({})({})", "({})|({})", "({})*({})", "(({})({}))+", "({})?({})"])
            parts.append(form.format(parts[-1], source.choice(parts)))
        yield parts[-1]


def mata_language(text: str) -> Callable[[str], bool]:
    alphabet = alphabets.OnTheFlyAlphabet.for_symbol_names(["a", "b"])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "automaton.mata")
        path.write_text(text)
        automaton = parser.from_mata(str(path), alphabet)
    return lambda word: bool(automaton.is_in_lang([alphabet.translate_symbol(c) for c in word]))


class Pyfoma(unittest.TestCase):
    def test_printed_automata_are_read_rightly_or_doubted(self) -> None:
        for expression in expressions():
            with self.subTest(expression):
                expected, _ = omitted("--regex", expression)
                printed = str(FST.re(expression))
                self.assertEqual(omitted("--nfa=-", "--start=0", text=printed), (expected, []))
                # The states come in any order, so try each line as the first.
                lines = printed.splitlines()
                for first in range(len(lines)):
                    turned = "\n".join(lines[first:] + lines[:first])
                    words, warnings = omitted("--nfa=-", text=turned)
                    self.assertTrue(words == expected or "--start 0" in "".join(warnings), turned)

    def test_saved_automata_are_read_in_silence(self) -> None:
        for expression in expressions():
            with self.subTest(expression), tempfile.TemporaryDirectory() as folder:
                path = Path(folder, "saved.att")
                FST.re(expression).save_att(path)
                expected, _ = omitted("--regex", expression)
                self.assertEqual(omitted("--nfa", str(path)), (expected, []))


class Mata(unittest.TestCase):
    def test_it_reads_our_automata(self) -> None:
        for expression in expressions():
            with self.subTest(expression):
                ours = frobenius("automaton", "--regex", expression, "--alphabet=ab",
                                 "--language=omitted", "--format=mata")
                accepted = list(filter(mata_language(ours["text"]), WORDS))
                self.assertEqual(accepted, omitted("--regex", expression)[0])

    def test_we_read_its_dialects_alike(self) -> None:
        for letters, states, arcs in itertools.product(
            ["%Alphabet-auto", "%Alphabet-enum a\n%Alphabet-enum a b\n%Nodes-marked"],
            ["%Initial q0\n%Final q2 # not q1", "%Initial q0 | q1\n%Final q2",
             "%Initial q0\n%Final !q0 & !q1", "%Initial q0 \\\n q1\n%Final q1"],
            ["q0 a q1\nq1 b q2\nq1 a q1", "q0 a & q1 # first\nq1 b&q2\n\n# last\nq2 a q0"],
        ):
            text = f"@NFA-explicit\n{letters}\n{states}\n{arcs}\n"
            with self.subTest(text):
                expected = omitted_by_definition(mata_language(text))
                self.assertEqual(omitted("--nfa=-", text=text), (expected, []))


if __name__ == "__main__":
    unittest.main()
