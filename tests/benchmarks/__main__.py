import os
import sys
from importlib import import_module
from tempfile import TemporaryDirectory

from benchmarks.measuring import SHARED

BENCHMARKS = ("speed", "scale", "patterns", "verbgroups", "suspects", "relations")

names = sys.argv[1:] or BENCHMARKS
if unknown := set(names) - set(BENCHMARKS):
    sys.exit(f"There is no benchmark {min(unknown)}. Choose from {', '.join(BENCHMARKS)}.")
if not (SHARED / "data").is_dir():
    sys.exit("Set ARBOLOG_CORPORA to the folder that holds data/ and tools/.")
for name in names:
    benchmark = import_module(f"benchmarks.{name}")
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ["ARBOLOG_CACHE"] = f"{folder}/cache"
        print(f"\n== {name}", flush=True)
        benchmark.run()
        os.chdir(SHARED)
