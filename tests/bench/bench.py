"""The benchmark. It prints the tables of docs/benchmarks.md, and fails if any answers differ."""

import itertools
import json
import random
import shlex
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Callable, Iterable, Optional

import peers
import sets
from integers import EIGHT, families, integer, large_generators, lattice
from measure import (BASELINE, FROBENIUS, ROOT, SETS, TIME_PROOF, cost, duration, frobenius,
                     heading, output, require, row, shell, within_limits)

OMITTED = "[%0|1]* - S*"
# The ladders of the table of reach. Longer words need a higher density for a set to be co-finite.
DENSITIES = 97, 98, 99, 99.3, 99.5, 99.7, 99.8, 99.9
MIXED_LENGTHS = (7, 15), (9, 17), (11, 19), (11, 21), (13, 23), (13, 25), (15, 28), (17, 31)


def cofinite_dense(folder: Path, shortest: int, longest: int, percent: float) -> Path:
    """From the first seed that gives a co-finite set."""
    paths = (sets.dense(folder, shortest, longest, percent, seed) for seed in range(100))
    return next(filter(peers.our_answer, paths))


def with_foma(folder: Path) -> Optional[str]:
    """Returns the automaton of the omitted words. foma exits with 0 also when it gives up."""
    att = folder / "foma.att"
    att.unlink(missing_ok=True)
    within_limits(peers.foma(folder, OMITTED, f"write att {att}"), 300)
    return att.read_text() if att.exists() else None


def solve(folder: Path) -> None:
    heading("Solving", "set", "frobenius", "foma", "Mata", "faster peer ÷ frobenius")
    stored = [SETS / f"{name}.txt" for name in ("two-7-17", "mixed-7-15", "mixed-9-16")]
    seeded = [cofinite_dense(folder, 8, 12, 92), cofinite_dense(folder, 10, 14, 95),
              cofinite_dense(folder, 11, 15, 98), sets.mixed(folder, 9, 17, 0)]
    for path in *stored, *seeded, SETS / "states-16.txt":
        peers.write_words(path, folder)
        answer = peers.our_answer(path)
        require(peers.answer_of(with_foma(folder) or "") == answer, f"foma differs on {path}")
        ours = cost(frobenius(f"solve '{path}'"))
        foma = cost(peers.foma(folder, OMITTED))
        printed = within_limits(peers.mata(folder, f"{folder}/mata.att"), 60)
        if printed:
            att = (folder / "mata.att").read_text()
            require(peers.answer_of(att) == answer, f"Mata differs on {path}")
        ratio = min(foma.seconds, float(printed or "inf")) / ours.seconds
        row(f"`{path.stem}`", ours, foma, duration(float(printed)) if printed else "over a minute",
            f"{ratio:.0f}")


def proof(folder: Path) -> None:
    heading("Large sets, and their proofs", "set", "states", "`solve`", "on one thread", "`verify`",
            "proof ÷ building")
    shapes = (10, 16, 90), (12, 16, 97), (14, 18, 99), (18, 22, 99.5)
    dense = [cofinite_dense(folder, *shape) for shape in shapes]
    for path in *dense, sets.mixed(folder, 11, 19, 0), sets.mixed(folder, 11, 21, 0):
        verified = json.loads(output(frobenius(f"verify '{path}' --json")))
        require(verified["proved"], f"{path} was not proved")
        times = [output([TIME_PROOF, "automaton", str(path)]).split() for _ in range(3)]
        ratio = statistics.median(float(proving) / float(building) for building, proving in times)
        costs = [cost(frobenius(f"{command} '{path}'"))
                 for command in ("solve", "solve --threads 1", "verify")]
        row(f"`{path.stem}`", f"{verified['states']:,}", *costs, f"{ratio:.1f}")


def theorems(folder: Path) -> None:
    heading("Proofs by a theorem", "set", "`solve`", "the proof", "proof ÷ `solve`", "`verify`")
    texts = {f"`extremal {options}`": output(frobenius(f"extremal {options}"))
             for options in ("-m 97 -n 108", "-m 19 -n 36", "-m 19 -n 36 --algorithm random",
                             "-m 21 -n 44", "-m 21 -n 44 --algorithm random")}
    texts["199 and 203, less 5,000 words"] = sets.two_lengths(199, 203, 5000)
    texts["7 and 400, less 5,000 words"] = sets.two_lengths(7, 400, 5000)
    for letters in "a", "01", "abc":
        lengths = "all: 2003 2011 2027"
        texts[f"`{lengths}` over `{letters}`"] = f"alphabet: {letters} {lengths}"
    path = folder / "set.txt"
    for name, text in texts.items():
        path.write_text(text)
        verified = json.loads(output(frobenius(f"verify '{path}' --json")))
        require(verified["cofinite"] and verified["proved"], f"{name} was not proved co-finite")
        solving, verifying = (cost(frobenius(f"{how} '{path}'")) for how in ("solve", "verify"))
        proving = statistics.median(float(output([TIME_PROOF, "theorem", str(path)]).split()[1])
                                    for _ in range(3))
        row(name, solving, duration(proving), f"{proving / solving.seconds:.2f}", verifying)


def machine(folder: Path) -> None:
    heading("The machine's limit", "set", "`solve`", "reading", "`solve` ÷ reading",
            "random accesses", "`solve` ÷ accesses")
    paths = {}
    for algorithm in "greedy", "random":
        path = folder / f"{algorithm}.txt"
        output(frobenius(f"extremal -m 21 -n 44 --algorithm {algorithm} -o {path}"))
        paths[f"`extremal -m 21 -n 44`, {algorithm} τ"] = path
    for path in sets.mixed(folder, 11, 21, 0), cofinite_dense(folder, 18, 22, 99.5):
        paths[f"`{path.stem}`"] = path
    for name, path in paths.items():
        command = frobenius(f"solve '{path}' --json")
        states = json.loads(output(command)).get("states")
        arcs = 2 * states if states else 2 ** (44 - 21) - 1
        ours, reading = cost(command), cost([BASELINE, "read", str(path)]).seconds
        accesses = cost([BASELINE, "access", f"{ours.megabytes * 2 ** 20:.0f}", str(arcs)]).seconds
        row(name, ours, duration(reading), f"{ours.seconds / reading:.3g}", duration(accesses),
            f"{ours.seconds / accesses:.3g}")


def reach(folder: Path) -> None:
    def by_us(path: Path) -> bool:
        return within_limits(frobenius(f"solve '{path}' --max-memory 8G"), 60) is not None

    def by_foma(path: Path) -> bool:
        peers.write_words(path, folder)
        printed = within_limits(peers.foma(folder, OMITTED, "echo done", "print size"), 60)
        return " states, " in (printed or "").rpartition("done")[2]

    def by_mata(path: Path) -> bool:
        peers.write_words(path, folder)
        return within_limits(peers.mata(folder), 60) is not None

    def largest(solves: Callable[[Path], bool], paths: Iterable[Path]) -> str:
        solved = [f"`{path.stem}`" for path in itertools.takewhile(solves, paths)]
        return solved[-1] if solved else "none"

    kinds: dict[str, Callable[[int], Path]] = {
        "dense": lambda k: sets.dense(folder, 8 + 2 * k, 12 + 2 * k, DENSITIES[k], 0),
        "mixed": lambda k: sets.mixed(folder, *MIXED_LENGTHS[k], 0),
    }
    heading("Reach", "kind", "frobenius", "foma", "Mata")
    for kind, make in kinds.items():
        row(kind, *(largest(solves, map(make, range(8))) for solves in (by_us, by_foma, by_mata)))


def automaton(folder: Path) -> None:
    heading("Writing a minimal automaton", "set", "frobenius", "foma", "foma ÷ frobenius")
    path = SETS / "states-16.txt"
    peers.write_words(path, folder)
    ours = cost(frobenius(f"automaton '{path}'"))
    foma = cost(peers.foma(folder, "S*", "write att /dev/null"))
    output(frobenius(f"automaton '{path}' -o {folder}/star.att"))
    verdict = output(peers.foma(folder, "S*", f"read att {folder}/star.att", "test equivalent"))
    require(verdict.splitlines()[-1].startswith("1"), "the automata differ")
    row("`states-16`", ours, foma, f"{foma.seconds / ours.seconds:.3g}")


def growth(folder: Path) -> None:
    heading("Growth", "job", "size", "frobenius")
    for n in 38, 41, 44:
        pipeline = f"'{FROBENIUS}' extremal -m 21 -n {n} | '{FROBENIUS}' solve -"
        row(f"`extremal -m 21 -n {n} \\| solve -`", f"{2 ** (n - 21) - 1:,} removed words",
            cost(shell(pipeline)))
    for count in 100_000, 1_000_000:
        source = random.Random(count)
        lines = (f"{source.getrandbits(40):040b}\r\n" for _ in range(count))
        (folder / "list").write_text("\r\n".join(peers.binary_words(3)) + "\r\n" + "".join(lines),
                                     encoding="utf-16", newline="")
        row("`solve` on a list in UTF-16", f"{count:,} words of 40 letters",
            cost(frobenius(f"solve {folder}/list")))
    for n in 19, 23, 26:
        output(frobenius(f"extremal -m 11 -n {n} -o {folder}/set"))
        states = json.loads(output(frobenius(f"automaton {folder}/set --json")))["states"]
        row(f"`solve --engine automaton` on `extremal -m 11 -n {n}`", f"{states:,} states",
            cost(frobenius(f"solve {folder}/set --engine automaton")))
    row("`extremal -m 11 -n 23 --verify`", "", cost(frobenius("extremal -m 11 -n 23 --verify")))


def debruijn(folder: Path) -> None:
    heading("De Bruijn sequences", "letters, m, n", "baseline", "one thread", "all threads",
            "all threads ÷ baseline", "filling ÷ all threads")
    filling = 2 ** 33 / cost([BASELINE, "fill", str(2 ** 33)]).seconds / 1e9
    baselines: dict[int, float] = {}
    for a, m, n in (2, 1, 30), (2, 4, 28), (2, 3, 28), (4, 1, 15), (26, 1, 6):
        command = frobenius(f"debruijn generate --circular -a {a} -m {m} -n {n}")
        billions = m * a ** n / 1e9
        if m == 1:
            lyndon = [BASELINE, "lyndon", str(a), str(n)]
            output(shell(f"cmp <({shlex.join(lyndon)}) <({shlex.join(command)})"))
            baselines[a] = billions / cost(lyndon).seconds
        else:
            output(shell(f"{shlex.join(command)} | '{FROBENIUS}' debruijn verify --circular "
                         f"-m {m} -n {n} -"))
        one = billions / cost([*command, "--threads", "1"]).seconds
        rate = billions / cost(command).seconds
        row(f"{a}, {m}, {n}", f"{baselines[a]:.2f}", f"{one:.2f}", f"{rate:.2f}",
            f"{rate / baselines[a]:.1f}", f"{filling / rate:.0f}")
    output(frobenius(f"debruijn generate -n 28 -o {folder}/sequence"))
    rate = 2 ** 28 / cost(frobenius(f"debruijn verify -n 28 {folder}/sequence")).seconds / 1e9
    row("`verify`: 2, 1, 28", "", f"{rate:.2f}", "", "", f"{filling / rate:.0f}")
    row("filling the buffer", "", f"{filling:.0f}", "", "", "")


def search(_: Path) -> None:
    heading("Two workers", "search", "one thread", "two threads", "gain")
    long_search = "--lengths 3,4,5 --max-words 28"
    commands = [frobenius(f"search {long_search} --threads {threads}") for threads in (1, 2)]
    require(output(commands[0]) == output(commands[1]), "the threads changed the result")
    one, two = (cost(command).seconds for command in commands)
    row(f"`{long_search}`", duration(one), duration(two), f"{one / two:.2f}")


def python(_: Path) -> None:
    heading("From Python", "sets", "co-finite", "the module", "a process for each", "ratio")
    count = 10_000
    output([str(ROOT / "tests/python/install")])
    printed = output([str(ROOT / "build/python/environment/bin/python"),
                      str(ROOT / "tests/bench/from_python.py"), FROBENIUS, str(count)])
    cofinite, module, program = map(float, printed.split())
    row(f"{count:,}", f"{cofinite:,.0f}", duration(module), duration(program),
        f"{program / module:.0f}")


def page(folder: Path) -> None:
    heading("The page", "question", "the program, on one thread", "the page", "ratio")
    output([str(ROOT / "web/build")])
    output(frobenius(f"extremal -m 21 -n 41 -o {folder}/extremal-21-41.txt"))
    paths = [cofinite_dense(folder, 10, 16, 90), cofinite_dense(folder, 14, 18, 99),
             cofinite_dense(folder, 18, 22, 99.5), sets.mixed(folder, 11, 19, 0),
             sets.mixed(folder, 11, 21, 0), folder / "extremal-21-41.txt",
             folder / "whole-2003-2011-2027.txt"]
    paths[-1].write_text("alphabet: 01 all: 2003 2011 2027")
    questions = {f"`{path.stem}`": ("set", str(path)) for path in paths}
    questions["eight integers near 10⁷"] = "integers", " ".join(EIGHT)
    nine = dict(large_generators())["9 of 11 digits"]
    questions["9 integers of 11 digits"] = "integers", " ".join(map(str, nine))
    for name, (kind, question) in questions.items():
        words = ["verify", "--threads", "1"] if kind == "set" else ["integer"]
        command = [FROBENIUS, *words, question, "--json", "--max-memory", "2G"]
        seconds, fields = output([str(ROOT / "build/web/bin/node"), str(ROOT / "web/tests/time.ts"),
                                  kind, question]).split("\n", 1)
        require(json.loads(fields) == json.loads(output(command)), f"the page differs on {name}")
        native = cost(command).seconds
        row(name, duration(native), duration(float(seconds)), f"{float(seconds) / native:.1f}")


def main() -> None:
    in_order = (solve, proof, theorems, machine, reach, automaton, growth, debruijn, integer,
                lattice, families, search, python, page)
    parts = {part.__name__: part for part in in_order}
    names = sys.argv[1:] or list(parts)
    require(set(names) <= set(parts), f"the parts are {', '.join(parts)}")
    for name in names:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
