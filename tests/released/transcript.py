"""Reads and writes the case files. README.md describes their format."""

import shlex
from dataclasses import dataclass, field
from pathlib import Path

PROMPT = "$ frobenius"
NO_FINAL_NEWLINE = "\\ no final newline"


@dataclass
class Output:
    """What a stream or a file must hold. `kind` says how it is compared."""

    kind: str
    text: str = ""


@dataclass
class Case:
    place: str  # The file and the line, for reports.
    command: str  # What follows the prompt.
    comments: list[str] = field(default_factory=list)
    words: str | None = None  # The set as a Python regular expression, to check a witness.
    exit_code: int | None = None  # None until it is recorded.
    # By "stdout", "stderr" or "file NAME". What is not here must be empty, or not written.
    outputs: dict[str, Output] = field(default_factory=dict)

    @property
    def arguments(self) -> list[str]:
        return shlex.split(self.command)


def read_cases(path: Path) -> list[Case]:
    cases: list[Case] = []
    comments: list[str] = []
    for number, line in enumerate(path.read_bytes().decode().split("\n"), start=1):
        place = f"{path}:{number}"
        if line.startswith("#"):
            comments.append(line)
        elif line.startswith(PROMPT):
            cases.append(Case(place, line.removeprefix(PROMPT).strip(), comments))
            comments = []
        elif line and not (cases and _add_line(cases[-1], line)):
            raise ValueError(f"{place}: cannot understand {line!r}")
    return cases


def _add_line(case: Case, line: str) -> bool:
    """Adds a line that follows the command. Returns whether it was understood."""
    key, _, rest = line.partition(" ")
    last_output = next(reversed(case.outputs.values()), None)
    if key == "words":
        case.words = rest
    elif key == "exit" and rest.isdigit():
        case.exit_code = int(rest)
    elif key in ("stdout", "stderr", "file") and " as " in line:
        name, _, kind = line.rpartition(" as ")
        case.outputs[name] = Output(kind)
    elif key == "|" and last_output:
        last_output.text += rest + "\n"
    elif line == NO_FINAL_NEWLINE and last_output:
        last_output.text = last_output.text.removesuffix("\n")
    else:
        return False
    return True


def write_cases(path: Path, cases: list[Case]) -> None:
    path.write_bytes("\n".join(map(_format_case, cases)).encode())


def _format_case(case: Case) -> str:
    lines = [*case.comments, f"{PROMPT} {case.command}".rstrip()]
    if case.words is not None:
        lines.append(f"words {case.words}")
    lines.append(f"exit {case.exit_code}")
    for name, output in case.outputs.items():
        lines.append(f"{name} as {output.kind}")
        if output.text:
            rows = output.text.removesuffix("\n").split("\n")
            lines += [f"| {row}" if row else "|" for row in rows]
            if not output.text.endswith("\n"):
                lines.append(NO_FINAL_NEWLINE)
    return "\n".join(lines) + "\n"
