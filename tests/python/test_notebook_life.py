"""What a notebook does to a module: Ctrl-C, threads, tables, little memory, and long calls."""

import itertools
import os
import pty
import signal
import subprocess
import sys
import threading
import time

import nbclient
import nbformat
import pytest

import frobenius
from frobenius import DoubtWarning, LimitError, WordSet

SLOW = 'frobenius.automaton(frobenius.WordSet.from_regex("[01]*1[01]{40}"), timeout=1.6)'
SLOW_CALL = f"import frobenius\ntry:\n    {SLOW}\nexcept frobenius.LimitError:\n    pass\n"


def run_script(script, **options):
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True,
                          timeout=120, **options)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def iterators():
    yield lambda: frobenius.integer([601, 613]).gaps()
    yield lambda: frobenius.omitted(frobenius.extremal(3, 7))


@pytest.mark.parametrize("make", list(iterators()))
def test_no_interruption_loses_or_repeats_an_item(make):
    armed = False

    def interrupt(*_):
        nonlocal armed
        if armed:
            armed = False
            raise KeyboardInterrupt

    expected, items, got, interruptions = list(make()), make(), [], 0
    before = signal.signal(signal.SIGALRM, interrupt)
    signal.setitimer(signal.ITIMER_REAL, 0.003, 0.003)
    try:
        while True:
            try:
                armed = True
                got.extend(items)
                armed = False
                break
            except KeyboardInterrupt:
                interruptions += 1
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
    assert interruptions > 0 and got == expected


@pytest.mark.parametrize("make", list(iterators()))
def test_threads_share_an_iterator(make):
    items, parts = make(), [[] for _ in range(4)]
    threads = [threading.Thread(target=part.extend, args=[items]) for part in parts]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(itertools.chain(*parts)) == sorted(make())


def test_ctrl_c_keeps_the_best_set_of_a_search():
    main = threading.main_thread().ident
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt) as stop:
            threading.Timer(0.5, signal.pthread_kill, [main, signal.SIGINT]).start()
            frobenius.search([4, 5, 6], improve=10 ** 9)
    finally:
        signal.signal(signal.SIGINT, before)
    result = stop.value.result
    assert not result.complete
    assert frobenius.solve(result.best).longest_length == result.longest_length >= 39


@pytest.mark.needs("linux")
@pytest.mark.parametrize("megabytes", [20, 88])
def test_many_large_integers_do_not_end_an_interpreter_that_is_short_of_memory(megabytes):
    assert run_script(f"""
import random, resource, frobenius
mapped = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (mapped + ({megabytes} << 20),) * 2)
draw = random.Random(1).getrandbits
try:
    frobenius.integer([draw(100) for _ in range(9)], timeout=30)
except frobenius.LimitError:
    pass
print("alive")
""") == "alive\n"


@pytest.mark.needs("graphviz")
def test_a_picture_beside_numpy_and_with_no_standard_input():
    assert run_script("""
import os, threading, numpy, frobenius
def multiply():
    while not done:
        numpy.ones((300, 300)) @ numpy.ones((300, 300))
done = False
thread = threading.Thread(target=multiply)
thread.start()
os.close(0)
pictures = [frobenius.automaton(["0", "11"]).text("svg") for _ in range(10)]
done = True
thread.join()
print(all("<svg" in picture for picture in pictures))
""") == "True\n"


def test_tables_are_not_taken_for_sets():
    class Frame:  # Like that of pandas, it iterates over the names of its columns.
        columns = ["word"]

        def __iter__(self):
            return iter(self.columns)

    for call in frobenius.solve, frobenius.integer, WordSet:
        with pytest.raises(ValueError, match="pass its column"):
            call(Frame())
    for rows in [["aa"], ["aaa"]], [("aa", "2"), ("aaa", "3")]:
        with pytest.warns(DoubtWarning, match="rows of a table"):
            frobenius.solve(rows)
    assert not frobenius.solve([("up", "down"), ("down", "up")]).cofinite


def test_an_alphabet_is_doubted_as_by_the_program():
    for alphabet in "a-z", "[01]", "DNA":
        with pytest.warns(DoubtWarning, match="read as"):
            WordSet(all=[2, 3], alphabet=alphabet)
        assert WordSet(all=[1], alphabet=list(alphabet)).size == len(alphabet)


def test_any_character_is_a_letter_of_an_expression():
    assert WordSet.from_regex(".", alphabet="a ") == WordSet(["a", " "], alphabet="a ")
    assert "e\u0301" in WordSet.from_regex("e\u0301", alphabet="e\u0301")
    with pytest.warns(DoubtWarning, match="not normalized"):
        assert "\u00e9" in WordSet.from_regex("e\u0301")


def test_membership_builds_its_table_once():
    semigroup = frobenius.integer([1_000_003 + 7919 * i * i + i ** 5 for i in range(12)])
    assert semigroup.frobenius not in semigroup
    # The table takes 8 MB, so this limit would refuse a new one.
    assert semigroup.represent(semigroup.frobenius + 1, max_memory="500K") is not None


def test_the_time_limit_covers_the_conversion():
    converted = []

    class Slow(tuple):
        def __iter__(self):
            converted.append(None)
            if len(converted) == 1:
                time.sleep(0.1)
            return super().__iter__()

    with pytest.raises(LimitError, match="time limit"):
        frobenius.solve([Slow((0, 1))] * 200_000, timeout=0.05)
    assert len(converted) < 50_000


def test_threads_change_no_result():
    made = frobenius.extremal(7, 15) | WordSet(["0" * 9], alphabet="01")
    for call in frobenius.solve, frobenius.automaton, frobenius.count_omitted:
        assert call(made, threads=1) == call(made, threads=3)
    assert frobenius.debruijn.generate(22, threads=3) == frobenius.debruijn.generate(22, threads=1)
    with pytest.raises(ValueError, match="threads"):
        frobenius.solve(made, threads=0)
    star = frobenius.automaton(["0", "11"])
    assert "0110" in star and "01" not in star


@pytest.mark.parametrize("enabled", [True, False])
def test_progress_in_a_terminal(enabled):
    ours, theirs = pty.openpty()
    start = f"import frobenius, os\nfrobenius.show_progress({enabled})\n"
    script = f"{start}{SLOW_CALL}os.write(2, b'.')"
    subprocess.run([sys.executable, "-c", script], stderr=theirs, check=True)
    shown = b""
    while not shown.endswith(b"."):
        shown += os.read(ours, 1 << 16)
    assert (b" states" in shown and shown.endswith(b"\r\033[K.")) if enabled else shown == b"."


def test_progress_in_a_notebook_and_not_in_a_pipe():
    assert run_script(SLOW_CALL) == ""
    shown = []

    class Client(nbclient.NotebookClient):
        def process_message(self, msg, cell, cell_index):
            if "display_data" in msg["msg_type"]:
                shown.append(msg["content"]["data"]["text/plain"])
            return super().process_message(msg, cell, cell_index)

    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(SLOW_CALL)])
    path = f"{os.path.dirname(sys.executable)}:{os.environ['PATH']}"
    Client(notebook, timeout=120).execute(env={**os.environ, "PATH": path})
    assert " states" in shown[0] and shown[-1] == ""
