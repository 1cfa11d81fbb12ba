"""Shows that the comparison rejects broken promises, and accepts what may change."""

from collections.abc import Iterator
from dataclasses import replace

from compare import differences, pinned_part
from options import unused_options
from runner import Outcome
from transcript import Case, Output

SAMPLES = {
    "json": """{"alphabet":"01","cofinite":false,"bound":{"g":"25"},"by_longest":{"3":"6"},
        "witness":{"prefix":"1","cycle":"01","suffix":""},"words":["0","1"],"reason":"why",
        "checks":[{"name":"re2","status":"passed","detail":"how"},
                  {"name":"claim","status":"skipped","detail":"no claim"}]}""",
    "data": "00\n01\n",
    "set": "# Title\nalphabet: 01\nwords:\n00\n",
    "prose": "longest 3 letters\n",
    "checkpoint": "frobenius checkpoint 1\n{}\n",
    "svg": '<svg xmlns="http://www.w3.org/2000/svg"><text x="1">a</text></svg>',
}
WORDS = "0|01|11"

# Each is: what it is, the sample, a part of the sample, and what replaces that part.
BREAKING_EDITS = [
    ("a changed value", "json", '"25"', '"26"'),
    ("a changed type", "json", "false", "0"),
    ("a lost field", "json", '"cofinite":false,', ""),
    ("a lost inner field", "json", '"g":"25"', ""),
    ("a lost reason", "json", '"reason":"why",', ""),
    ("a longer list", "json", '"0","1"', '"0","1","00"'),
    ("a reordered list", "json", '"0","1"', '"1","0"'),
    ("a new row in a table", "json", '"3":"6"', '"3":"6","4":"1"'),
    ("a lost check", "json", '"re2"', '"other"'),
    ("a passed check that is skipped", "json", '"passed"', '"skipped"'),
    ("a skipped check that fails", "json", '"skipped"', '"failed"'),
    ("a lost witness", "json", '"witness"', '"other"'),
    ("a witness that is wrong for k = 0", "json", '"prefix":"1"', '"prefix":"0"'),
    ("a witness that is wrong for k = 1", "json", '"cycle":"01"', '"cycle":"1"'),
    ("a witness with no cycle", "json", '"cycle":"01"', '"cycle":""'),
    ("a witness with a foreign letter", "json", '"cycle":"01"', '"cycle":"2"'),
    ("broken JSON", "json", "}]}", ""),
    ("changed data", "data", "01", "10"),
    ("a lost final newline", "data", "01\n", "01"),
    ("a comment in data", "data", "00", "# Title\n00"),
    ("a changed set", "set", "00", "11"),
    ("a checkpoint that is none", "checkpoint", "frobenius", "other"),
    ("a changed label", "svg", ">a<", ">b<"),
]
HARMLESS_EDITS = [
    ("a new field", "json", '"cofinite"', '"new":1,"cofinite"'),
    ("a new inner field", "json", '"g"', '"new":1,"g"'),
    ("another valid witness", "json", '"prefix":"1","cycle":"01"', '"prefix":"10","cycle":"0"'),
    ("a reworded reason", "json", "why", "because"),
    ("a reworded detail", "json", "how", "thus"),
    ("a new check", "json", '"checks":[', '"checks":[{"name":"new","status":"passed"},'),
    ("a skipped check that passes", "json", '"skipped"', '"passed"'),
    ("reworded comments", "set", "# Title", "# Two\n# lines"),
    ("a reworded report", "prose", "longest", "at most"),
    ("a new checkpoint format", "checkpoint", "1", "2"),
    ("a moved label", "svg", 'x="1"', 'x="2"'),
]


def _case(kind: str) -> Case:
    output = Output(kind, pinned_part(kind, SAMPLES[kind]))
    return Case("self-test", "solve --json", words=WORDS, exit_code=0, outputs={"stdout": output})


def _trials() -> Iterator[tuple[str, bool, Case, Outcome]]:
    """Each is: what it is, whether it must be rejected, the case and the outcome."""
    for breaking, edits in ((True, BREAKING_EDITS), (False, HARMLESS_EDITS)):
        for what, kind, old, new in edits:
            assert old in SAMPLES[kind], what
            edited = SAMPLES[kind].replace(old, new)
            yield what, breaking, _case(kind), Outcome(0, {"stdout": edited})
    case, same = _case("data"), {"stdout": SAMPLES["data"]}
    warns = replace(case, outputs=case.outputs | {"stderr": Output("prose")})
    yield "a changed exit code", True, case, Outcome(1, same)
    yield "lost output", True, case, Outcome(0, {})
    yield "a stray file", True, case, Outcome(0, same | {"file stray": ""})
    yield "a lost warning", True, warns, Outcome(0, same)
    yield "a new warning", False, case, Outcome(0, same | {"stderr": "warning\n"})


def self_test() -> list[str]:
    """Returns what the replay gets wrong."""
    failures = [
        f"self-test: {what} was {'accepted' if breaking else 'rejected'}"
        for what, breaking, case, outcome in _trials()
        if bool(differences(case, outcome)) != breaking
    ]
    unused = unused_options("solve: --json -q\nverify: --json\n", [_case("json")])
    if unused != ["solve -q", "verify --json"]:
        failures.append(f"self-test: the unused flags were given as {unused}")
    return failures
