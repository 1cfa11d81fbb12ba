"""Solves many small sets by the module, and by starting the program for each.

Run it in the environment that has the module: from_python.py PROGRAM COUNT. It prints how many sets
are co-finite, and the seconds of both ways.
"""

import itertools
import json
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable

import frobenius

# The longest length and the number of omitted words, if they are finitely many.
Result = tuple[int | None, int | None]


def small_sets(count: int) -> list[list[str]]:
    """Each binary word of 2, 3 or 4 letters is present with a chance of 80%."""
    words = ["".join(word) for length in (2, 3, 4)
             for word in itertools.product("01", repeat=length)]
    chance = random.Random(0).random
    return [[word for word in words if chance() < 0.8] for _ in range(count)]


def by_module(words: list[str]) -> Result:
    answer = frobenius.solve(words, alphabet="01")
    return answer.longest_length, answer.omitted_count


def by_program(words: list[str]) -> Result:
    command = [sys.argv[1], "solve", "--set", ",".join(words), "--alphabet", "01", "--json"]
    answer = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    if not answer["cofinite"]:
        return None, None
    return answer["longest_length"], int(answer["omitted_count"])


def timed(solve: Callable[[list[str]], Result],
          sets: list[list[str]]) -> tuple[list[Result], float]:
    start = time.perf_counter()
    results = list(map(solve, sets))
    return results, time.perf_counter() - start


def main() -> None:
    sets = small_sets(int(sys.argv[2]))
    expected, program_seconds = timed(by_program, sets)
    runs = [timed(by_module, sets) for _ in range(3)]
    if any(results != expected for results, _ in runs):
        raise SystemExit("the module and the program differ")
    print(sum(length is not None for length, _ in expected),
          statistics.median(seconds for _, seconds in runs), program_seconds)


if __name__ == "__main__":
    main()
