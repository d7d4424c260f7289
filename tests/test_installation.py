import os
import subprocess
import sys
import zipfile
from pathlib import Path

from support import ROOT, SAMPLE, arbolog


def test_without_prolog_help_works_and_check_says_how_to_get_it():
    assert "check" in arbolog("--help", PATH="").out
    assert "swi-prolog-nox" in arbolog("check", SAMPLE, PATH="", status=2).err


def test_the_wheel_works_outside_the_checkout():
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory"]
    subprocess.run([*build, Path.cwd()], cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(Path.cwd().glob("*.whl"))) as wheel:
        assert not any(name.startswith("pyquery") for name in wheel.namelist())
        wheel.extractall("it's installed")
    installed = {"PYTHONPATH": str(Path("it's installed").resolve())}
    where = "from arbolog.engine.library import prolog_folder; print(prolog_folder())"
    found = subprocess.check_output([sys.executable, "-c", where], env=os.environ | installed)
    assert b"it's installed" in found
    assert "tiger/verb-without-hd" in arbolog("check", SAMPLE, status=1, **installed).out
