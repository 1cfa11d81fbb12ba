"""The parts of the benchmark that are about numerical semigroups."""

import json
import random
from collections.abc import Iterable
from pathlib import Path

import frobby
from measure import (BASELINE, FROBENIUS, ROOT, cost, heading, output, require, row,
                     within_limits)

EIGHT = "10000019 12345701 17320511 22360687 26457517 31415971 33166253 36055517".split()

Cases = Iterable[tuple[str, list[int]]]


def integer(_: Path) -> None:
    heading("Integers", "generators", "frobenius", "round robin", "Dijkstra",
            "round robin ÷ frobenius")
    for name, numbers in ("eight near 10⁶", [n[:-1] for n in EIGHT]), ("eight near 10⁷", EIGHT):
        command = [FROBENIUS, "integer", "--json", *numbers]
        fields = json.loads(output(command))
        plain = [[BASELINE, method, *numbers] for method in ("round-robin", "dijkstra")]
        for other in plain:
            require(output(other).split() == [fields["frobenius"], fields["genus"]], name)
        ours, robin, dijkstra = map(cost, [command, *plain])
        row(name, ours, robin, dijkstra, f"{robin.seconds / ours.seconds:.1f}")


def large_generators() -> Cases:
    table = (ROOT / "tests/data/large-integers.tsv").read_text().splitlines()
    known = {line.split("\t")[0]: line.split("\t")[1] for line in table}
    ten = [int(number) for number in known["frobby-n11d11-first-10"].split(",")]
    draw = random.Random(1).randrange
    for count, digits in (4, 100), (4, 1000), (5, 40), (6, 100), (7, 30):
        yield f"{count} of {digits:,} digits", [draw(10 ** (digits - 1), 10 ** digits)
                                                for _ in range(count)]
    for count in range(4, 11):
        yield f"{count} of 11 digits", ten[:count]


def family_members() -> Cases:
    for count in 10, 20, 50:
        yield f"an interval of {count} from 10⁹ + 7", [10 ** 9 + 7 + i for i in range(count)]
    for count in 10, 20, 50:
        yield (f"a progression of {count} from 10¹⁵ + 37, in steps of 1,009",
               [10 ** 15 + 37 + 1009 * i for i in range(count)])
    for offsets in (0, 17, 93, 129), (0, 31, 150, 407, 666):
        for name, exponent in ("10⁹", 9), ("10¹⁵", 15), ("10²⁹", 29):
            yield (f"{name} + 1 + {{{', '.join(map(str, offsets))}}}",
                   [10 ** exponent + 1 + offset for offset in offsets])
    for base, count in (10, 10), (10, 20), (3, 25), (2, 24), (2, 40):
        name = f"{count} Mersenne numbers" if base == 2 else f"{count} repunits in base {base}"
        yield name, [(base ** (count + i) - 1) // (base - 1) for i in range(count)]


def beside_frobby(title: str, cases: Cases, folder: Path) -> None:
    heading(title, "generators", "frobenius", "fplll, 4ti2 and Frobby", "ratio")
    for name, numbers in cases:
        command = [FROBENIUS, "integer", "--json", *map(str, numbers)]
        peer = frobby.pipeline(numbers, folder)
        ours = cost(command)
        if within_limits(peer, 30) is None:
            row(name, ours, "no answer in 30 s and 8 GB", "")
            continue
        answer = (folder / "answer").read_text().strip()
        require(json.loads(output(command))["frobenius"] == answer, f"Frobby differs on {name}")
        theirs = cost(peer)
        ratio = theirs.seconds / ours.seconds
        row(name, ours, theirs, f"{ratio:.1f}" if ratio < 100 else f"{ratio:,.0f}")


def lattice(folder: Path) -> None:
    beside_frobby("Large integers", large_generators(), folder)


def families(folder: Path) -> None:
    beside_frobby("Families of integers", family_members(), folder)
