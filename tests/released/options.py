"""The commands and flags that a release's --help lists, and whether the cases use them all."""

import re
import subprocess
from pathlib import Path

from transcript import Case


def list_options(program: Path) -> str:
    """A line `COMMAND: FLAG ...` for each command. A choice of a flag is written `FLAG=CHOICE`."""
    commands = _help(program, "").partition("Commands:\n")[2].partition("\n\n")[0]
    lines = []
    for command in re.findall(r"(?m)^  (\w+(?: \w+)?)  ", commands):
        flags = []
        pattern = r"(?m)^  (?:(-\w), )?(--[\w-]+)(?: (\w+(?:\|\w+)+))?"
        for short, long, choices in re.findall(pattern, _help(program, command)):
            flags += [short, long] if short else [long]
            flags += [f"{long}={choice}" for choice in choices.split("|") if choice]
        lines.append(f"{command}: {' '.join(flags)}\n")
    return "".join(lines)


def _help(program: Path, command: str) -> str:
    return subprocess.check_output([program, *command.split(), "--help"], text=True)


def unused_options(options: str, cases: list[Case]) -> list[str]:
    """Each `COMMAND FLAG` of `options` that no case uses. A refused command line does not count."""
    accepted = [case.arguments for case in cases if case.exit_code in (0, 1)]
    unused = []
    for line in options.splitlines():
        command, _, flags = line.partition(": ")
        name = command.split()
        used: set[str] = set()
        for arguments in accepted:
            if arguments[: len(name)] == name:
                used.update(arguments, map("=".join, zip(arguments, arguments[1:])))
        unused += [f"{command} {flag}" for flag in flags.split() if flag not in used]
    return unused
