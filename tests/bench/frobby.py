"""Frobenius numbers by fplll, 4ti2 and Frobby, which are run as they are installed."""

import shlex
from collections.abc import Sequence
from pathlib import Path

from measure import Command, shell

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


def pipeline(generators: Sequence[int], folder: Path) -> Command:
    """Writes the input files. The command writes the Frobenius number to the file `answer`."""
    ordered = sorted(generators)
    count = len(ordered)
    # With so heavy a first column, the first reduced rows have 0 there: they span the kernel.
    heavy = 2 ** (ordered[-1].bit_length() // (count - 1) + 4 * count)
    rows = [[heavy * generator] + [int(i == j) for j in range(count)]
            for i, generator in enumerate(ordered)]
    files = {
        "embedding": "[" + "".join(f"[{numbers(row)}]" for row in rows) + "]",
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
