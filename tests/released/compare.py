"""Decides whether an outcome keeps the promises of a case."""

import difflib
import json
import math
import re
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from runner import Outcome
from transcript import Case, Output
from witness import witness_fault

PROSE_FIELDS = ("detail", "reason")
# Objects whose keys are data, so that a new key is a changed answer and not a new field.
TABLE_FIELDS = ("by_length", "by_longest")
MAX_DIFF_LINES = 20


def differences(case: Case, outcome: Outcome) -> list[str]:
    found = []
    if outcome.exit_code != case.exit_code:
        found.append(f"exit code: expected {case.exit_code}, got {outcome.exit_code}")
    for name, text in outcome.outputs.items():
        if name not in case.outputs and name != "stderr":
            found.append(f"{name}: expected nothing, got {text[:200]!r}")
    for name, expected in case.outputs.items():
        if name in outcome.outputs:
            faults = _compare_output(expected, outcome.outputs[name], case.words)
            found += [f"{name}: {fault}" for fault in faults]
        else:
            found.append(f"{name}: expected {expected.kind}, got nothing")
    return found


def pinned_part(kind: str, text: str) -> str:
    """What later versions must repeat of an output of this kind."""
    match kind:
        case "data" | "json":
            return text
        case "prose":
            return ""
        case "set":
            return re.sub(r"(?m)^#.*\n", "", text)
        case "checkpoint":  # The format may get a new version.
            return "frobenius checkpoint\n" if text.startswith("frobenius checkpoint ") else text
        case "svg":  # The layout is up to Graphviz.
            labels = ElementTree.fromstring(text).iter("{http://www.w3.org/2000/svg}text")
            return "".join(sorted(f"{label.text}\n" for label in labels))
    raise ValueError(f"unknown kind of output: {kind!r}")


def _compare_output(expected: Output, text: str, words: str | None) -> Iterator[str]:
    try:
        if expected.kind == "json":
            yield from _compare_answer(json.loads(expected.text), json.loads(text), words)
        elif (actual := pinned_part(expected.kind, text)) != expected.text:
            yield "differs\n" + _diff(expected.text, actual)
    except (json.JSONDecodeError, ElementTree.ParseError) as error:
        yield f"is not {expected.kind}: {error}"


def _diff(expected: str, actual: str) -> str:
    lines = difflib.unified_diff(
        expected.split("\n"), actual.split("\n"), "released", "now", lineterm="", n=1
    )
    return "\n".join(list(lines)[:MAX_DIFF_LINES])


def _compare_answer(expected: Any, actual: Any, words: str | None) -> Iterator[str]:
    if "witness" in expected and isinstance(actual, dict):
        del expected["witness"]
        if words is None:
            yield "the case needs a `words` line, to check the witness"
        elif fault := witness_fault(actual.get("witness"), words, expected["alphabet"]):
            yield f".witness {json.dumps(actual.get('witness'))} is not valid: {fault}"
    yield from _compare_value(expected, actual, "")


def _compare_value(expected: Any, actual: Any, path: str) -> Iterator[str]:
    """`path` names the value as jq does, like `.bound.g`."""
    field = path.rpartition(".")[2]
    if type(expected) is not type(actual):
        same = False
    elif field == "checks":
        yield from _compare_checks(expected, actual, path)
        return
    elif isinstance(expected, dict) and field not in TABLE_FIELDS:
        for key, value in expected.items():
            if key in actual:
                yield from _compare_value(value, actual[key], f"{path}.{key}")
            else:
                yield f"{path}.{key} is missing"
        return
    elif isinstance(expected, list) and len(expected) == len(actual):
        for index, pair in enumerate(zip(expected, actual)):
            yield from _compare_value(*pair, f"{path}[{index}]")
        return
    elif isinstance(expected, float):  # The last digits depend on the C library.
        same = math.isclose(expected, actual, rel_tol=1e-12)
    else:
        same = field in PROSE_FIELDS or expected == actual
    if not same:
        yield f"{path or '.'}: expected {json.dumps(expected)}, got {json.dumps(actual)}"


def _compare_checks(expected: list[Any], actual: list[Any], path: str) -> Iterator[str]:
    by_name = {check.get("name"): check for check in actual if isinstance(check, dict)}
    for check in expected:
        name = check["name"]
        if name not in by_name:
            yield f"{path}[{name}] is missing"
            continue
        if (check["status"], by_name[name].get("status")) == ("skipped", "passed"):
            check = check | {"status": "passed"}
        yield from _compare_value(check, by_name[name], f"{path}[{name}]")
