"""Times whole processes, and prints tables."""

import os
import shlex
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Sequence

ROOT = Path(__file__).resolve().parents[2]
FROBENIUS = str(ROOT / "build/release/frobenius")
BASELINE = str(ROOT / "build/release/baseline")
TIME_PROOF = str(ROOT / "build/release/time_proof")
SETS = ROOT / "tests/data/sets"

Command = Sequence[str]


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{duration(self.seconds)}, {self.megabytes:.0f} MB"


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def shell(script: str) -> Command:
    return ["bash", "-o", "pipefail", "-ec", script]


def frobenius(arguments: str) -> Command:
    return [FROBENIUS, *shlex.split(arguments)]


def output(command: Command) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def within_limits(command: Command, seconds: float) -> Optional[str]:
    """Its output, if it succeeds in this time and in an address space of 8 GB."""
    limited = shell(f"ulimit -v {8 << 20}; exec timeout -s KILL {seconds} {shlex.join(command)}")
    done = subprocess.run(limited, capture_output=True, text=True, check=False)
    return done.stdout if done.returncode == 0 else None


def time_once(command: Command) -> float:
    to_null = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    child = os.posix_spawnp(command[0], list(command), os.environ, file_actions=to_null)
    _, status = os.waitpid(child, 0)
    seconds = time.perf_counter() - start
    require(status == 0, f"{shlex.join(command)} failed")
    return seconds


def cost(command: Command) -> Cost:
    """One run for the peak memory, then the median of as many as fit in 2 s, from 3 to 51.

    A run of over 5 s is not repeated.
    """
    with tempfile.NamedTemporaryFile("r") as peak:
        first = time_once(["/usr/bin/time", "-f", "%M", "-o", peak.name, *command])
        megabytes = int(peak.read()) / 1024
    if first > 5:
        return Cost(first, megabytes)
    runs = max(3, min(51, int(2 / first)))
    return Cost(statistics.median(time_once(command) for _ in range(runs)), megabytes)


def require(condition: bool, problem: str) -> None:
    if not condition:
        raise SystemExit(f"benchmark: {problem}")


def heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    row(*columns)
    print("|---" * len(columns) + "|")


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
