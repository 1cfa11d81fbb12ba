"""Frobenius numbers by fplll, 4ti2 and Frobby, which are run as they are installed."""

import shlex
from collections.abc import Sequence
from pathlib import Path

from measure import Command, output, shell

# The fastest setting found: a reduced basis, and 4ti2 without the script that wraps it.
SCRIPT = """
cd {folder}
fplll -a lll embedding | tr -d '[]' | sed -n 1,{rows}p | cut -d ' ' -f 2- |
  cat shape - > problem.lat
/usr/libexec/*/4ti2/bin/4ti2{arithmetic} groebner --quiet --minimal=no problem > /dev/null
cat problem.gro generators | frobby frobgrob -minimal > answer 2> /dev/null
"""


def numbers(values: Sequence[int]) -> str:
    return " ".join(map(str, values))


def write_embedding(generators: Sequence[int], path: Path) -> None:
    """A lattice whose first reduced rows have 0 in the first column, and so span the kernel.

    For that the column must outweigh every vector of a reduced basis of the kernel. Generators that
    lie close together have a long one. A heavier column is slower to reduce, so the weight is
    raised only as far as it has to be, and that search is not timed.
    """
    count = len(generators)
    bits = generators[-1].bit_length() // (count - 1) + 4 * count
    while True:
        rows = [[generator << bits] + [int(i == j) for j in range(count)]
                for i, generator in enumerate(generators)]
        path.write_text("[" + "".join(f"[{numbers(row)}]" for row in rows) + "]\n")
        reduced = output(["fplll", "-a", "lll", str(path)]).replace("[", "").splitlines()
        if all(row.split()[0] == "0" for row in reduced[:count - 1]):
            return
        bits += bits // 4


def pipeline(generators: Sequence[int], folder: Path) -> Command:
    """Writes the input files. The command writes the Frobenius number to the file `answer`."""
    ordered = sorted(generators)
    count = len(ordered)
    write_embedding(ordered, folder / "embedding")
    files = {
        "shape": f"{count - 1} {count}",
        "problem.cost": f"1 {count}\n{numbers([-1] + [0] * (count - 1))}",
        "generators": numbers(ordered),
    }
    for name, text in files.items():
        (folder / name).write_text(text + "\n")
    # With larger generators its 64-bit version overflows, and does not notice.
    arithmetic = "int64" if ordered[-1] < 2 ** 60 else "gmp"
    return shell(SCRIPT.format(folder=shlex.quote(str(folder)), rows=count - 1,
                               arithmetic=arithmetic))
