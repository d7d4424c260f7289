"""Imports follow the flow from files to reports."""

import ast

from support import ROOT

#: A package may import those before it.
LAYERS = [
    "errors", "escaping",
    "files", "model", "formats", "configuration", "patch", "engine", "corpus", "pattern",
    "packs", "convert", "transform", "verbgroups", "compare", "evaluate", "automata", "relations",
    "suspects", "workflow", "shell", "report", "api", "cli",
]  # fmt: skip
SOURCE = ROOT / "pyquery" / "arbolog"


def nodes():
    for file in SOURCE.rglob("*.py"):
        package = file.relative_to(SOURCE).parts[0].removesuffix(".py")
        if not package.startswith("__"):
            yield from (
                (file, package, node) for node in ast.walk(ast.parse(file.read_text("utf-8")))
            )


def test_no_package_imports_a_later_one():
    for file, package, node in nodes():
        if isinstance(node, ast.ImportFrom):
            top, *rest = node.module.split(".")
            assert top != "pyswip" or package == "engine", file
            if top == "arbolog" and rest:
                assert LAYERS.index(rest[0]) <= LAYERS.index(package), (file, node.module)


def test_only_commands_and_reports_print():
    printing = {p for _, p, node in nodes() if isinstance(node, ast.Name) and node.id == "print"}
    assert printing == {"cli", "report"}
