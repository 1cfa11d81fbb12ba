"""What users get: the wheel, the manual, the notebook and the docstrings."""

import doctest
import inspect
import os
import re
import shutil
import subprocess
import sys
import tarfile
import venv
from pathlib import Path

import nanobind
import nbclient
import nbformat
import pytest

import frobenius
import interface

ROOT = Path(__file__).resolve().parents[2]
TOOLS = {**os.environ, "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.mark.needs("linux")
def test_a_repaired_wheel_works_by_itself(tmp_path, monkeypatch):
    (wheel,) = (ROOT / "build/python/wheel").glob("*.whl")
    run(sys.executable, ROOT / "python/repair_wheel.py", wheel, tmp_path, env=TOOLS)
    venv.create(tmp_path / "fresh")
    python = tmp_path / "fresh/bin/python"
    (repaired,) = tmp_path.glob("*.whl")
    options = []
    if "CONDA_PREFIX" in os.environ:
        # The wheel is for systems whose C++ runtime is as new as the compiler, which this one need
        # not be. Conda's runtime stands in for that of such a system.
        monkeypatch.setenv("LD_PRELOAD", f"{os.environ['CONDA_PREFIX']}/lib/libstdc++.so.6")
        (packages,) = {path.resolve() for path in tmp_path.glob("fresh/lib/*/site-packages")}
        platform = repaired.stem.split("-")[-1].split(".")[0]
        options = ["--platform", platform, "--only-binary=:all:", "--target", packages]
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-index", *options,
        repaired)
    job = """
import frobenius
result = frobenius.verify(frobenius.extremal(3, 7))
print(bool(result), result.answer.longest_length)
mapped = {line.split()[-1] for line in open("/proc/self/maps")}
print(*[path for path in mapped if "libgmp" in path or "libre2" in path])
"""
    verdict, libraries = run(python, "-I", "-c", job, cwd=tmp_path).splitlines()
    assert libraries and all(str(tmp_path) in path for path in libraries.split())

    # The loader looks in this folder first, and fails at an empty file, so the system's are absent.
    hiding = tmp_path / "absent"
    hiding.mkdir()
    needed = run("patchelf", "--print-needed", frobenius._core.__file__, env=TOOLS).split()
    for name in needed:
        if re.match("lib(gmp|re2|utf8proc|fmt|absl)", name):
            (hiding / name).touch()
    without = {**os.environ, "LD_LIBRARY_PATH": str(hiding)}
    assert run(python, "-I", "-c", job, env=without).splitlines()[0] == verdict == "True 101"
    if "CONDA_PREFIX" not in os.environ:  # There the module's own search path comes first.
        assert subprocess.run([sys.executable, "-c", job], env=without, capture_output=True).stderr

    (licences,) = (tmp_path / "fresh").glob("lib/*/site-packages/frobenius-*.dist-info/licenses")
    assert "LESSER GENERAL PUBLIC LICENSE" in (licences / "libgmp.txt").read_text().upper()
    for name in "libre2", "libutf8proc", "fmt", "nlohmann-json", "nanobind":
        assert "Copyright" in (licences / f"{name}.txt").read_text()


def test_an_sdist_has_the_project_and_nothing_else(tmp_path):
    source = tmp_path / "source"
    made = shutil.ignore_patterns("build", ".git", ".venv", "node_modules")
    shutil.copytree(ROOT, source, ignore=made)
    for stray in "my-notes.txt", "solver/results.csv", "python/frobenius/draft.ipynb":
        (source / stray).write_text("private")
    script = "import scikit_build_core.build as backend; backend.build_sdist('..')"
    run(sys.executable, "-c", script, cwd=source)
    with tarfile.open(*tmp_path.glob("*.tar.gz")) as archive:
        files = [file for file in archive if file.isfile()]
        assert all(archive.extractfile(file).read() != b"private" for file in files)
        for file in files:
            target = tmp_path / file.name
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(archive.extractfile(file).read())
    (unpacked,) = tmp_path.glob("frobenius-*/python")
    run("cmake", "-S", unpacked, "-B", tmp_path / "objects",
        f"-DPython_EXECUTABLE={sys.executable}", f"-Dnanobind_DIR={nanobind.cmake_dir()}")
    for header in ROOT.glob("s[ou]*/**/*.h"):
        assert (unpacked.parent / header.relative_to(ROOT)).exists()


def test_a_missing_library_is_named(tmp_path):
    done = subprocess.run(["cmake", "-S", ROOT / "python", "-B", tmp_path], capture_output=True,
                          text=True, env={**os.environ, "PKG_CONFIG": "false"})
    assert done.stderr.count("CMake Error") == 1
    assert "libgmp-dev" in done.stderr and "libre2-dev" in done.stderr


def test_the_manual_shows_what_happens():
    for page in "README.md", "docs/python.md":
        failed, tried = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
        assert tried and not failed
    assert doctest.testmod(frobenius) == (0, 2)


@pytest.mark.needs("graphviz")
def test_the_notebook_runs_and_draws():
    notebook = nbformat.read(ROOT / "examples/tour.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300).execute(env=TOOLS)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    kinds = [kind for output in outputs for kind in output.get("data", {})]
    assert kinds.count("image/png") == 3 and "image/svg+xml" in kinds and "text/html" in kinds


def test_everything_public_is_documented():
    public = [getattr(module, name) for module in (frobenius, frobenius.debruijn)
              for name in module.__all__]
    public += [value for item in public if inspect.isclass(item)
               for name, value in vars(item).items()
               if name[0] != "_" and (callable(value) or isinstance(value, property))]
    assert [item for item in public if not item.__doc__] == []


def test_the_released_interface_is_kept():
    released = {line for path in ROOT.glob("tests/released/*/python.txt")
                for line in path.read_text().splitlines()}
    assert released and released - set(interface.promises()) == set()


def test_there_is_one_version():
    for name in "pyproject.toml", "CITATION.cff":
        found = re.search(r'^version\W+([\d.]+)', (ROOT / name).read_text(), re.MULTILINE)
        assert found[1] == frobenius.__version__
