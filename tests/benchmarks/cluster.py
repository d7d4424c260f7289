"""How much of a check the client must do itself, which bounds what a cluster can gain."""

import resource
from pathlib import Path

from benchmarks.measuring import arbolog, report
from benchmarks.speed import make_large
from processes import dask_cluster


def processor_seconds():
    """Those of the processes that have ended; the cluster's have not."""
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def run():
    command = ("check", make_large(), "--no-cache", "--format", "jsonl")
    start = processor_seconds()
    alone = arbolog(*command, "--jobs", "1")
    whole = processor_seconds() - start
    with dask_cluster(Path.cwd()) as (address, _, _):
        start = processor_seconds()
        shared = arbolog(*command, "--scheduler", address)
        client = processor_seconds() - start
    print(f"The output is {'the same' if shared.out == alone.out else 'DIFFERENT'}")
    report("check LARGE in one process", whole, "s of processor")
    report("on two workers, the time", shared.seconds / alone.seconds, "of that")
    report("the client's share of the work", client / whole, "of that")
