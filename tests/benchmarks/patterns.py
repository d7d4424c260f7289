"""`find --count` on CRAFT, against the counts of Tregex itself."""

from statistics import median

from benchmarks.measuring import DATA, SHARED, arbolog


def run():
    rows = (SHARED / "reference" / "craft-tregex-counts.tsv").read_text().splitlines()[1:]
    reading = arbolog("stats", DATA / "craft", "--no-cache").seconds
    seconds, equal = [], 0
    for count, pattern in (row.split("\t") for row in rows):
        found = arbolog("find", "--count", "--", pattern, DATA / "craft")
        seconds.append(found.seconds)
        equal += found.out.strip() == count
        if found.out.strip() != count:
            print(f"{pattern}: {found.out.strip()}, but Tregex has {count}")
    print(f"{equal} of {len(rows)} counts are equal")
    print(f"The median takes {median(seconds) / reading:.2f} times an uncached `stats`")
