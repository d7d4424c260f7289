"""The Python API.

A process has one Prolog, and that holds one corpus. So each treebank lives in a helper process,
which also keeps Prolog's signals and its `halt` away from the user's program.
"""
