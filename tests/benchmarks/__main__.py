import os
import sys
from compileall import compile_dir
from importlib import import_module
from tempfile import TemporaryDirectory

from benchmarks.measuring import SHARED
from support import ROOT

BENCHMARKS = (
    "speed",
    "workbench",
    "scale",
    "cluster",
    "patterns",
    "ud",
    "verbgroups",
    "slips",
    "suspects",
    "relations",
)

names = sys.argv[1:] or BENCHMARKS
if unknown := set(names) - set(BENCHMARKS):
    sys.exit(f"There is no benchmark {min(unknown)}. Choose from {', '.join(BENCHMARKS)}.")
if not (SHARED / "data").is_dir():
    sys.exit("Set ARBOLOG_CORPORA to the folder that holds data/ and tools/.")
compile_dir(ROOT / "pyquery", quiet=1)  # As installing a wheel does.
for name in names:
    benchmark = import_module(f"benchmarks.{name}")
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ["ARBOLOG_CACHE"] = f"{folder}/cache"
        print(f"\n== {name}", flush=True)
        benchmark.run()
        os.chdir(SHARED)
