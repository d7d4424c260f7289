"""The names that programs may rely on. Run this to list them for a folder in `released/`."""

import dataclasses
import inspect
import subprocess

import typer

import arbolog as package
from arbolog.cli.main import application
from arbolog.engine.library import prolog_folder
from arbolog.formats.registry import FORMATS
from support import ROOT, SAMPLE, SAMPLE_PATCH, arbolog

_STORED = ROOT / "tests" / "released" / "78037e2"
_TREES, _ARCS = _STORED / "farm.mrg", _STORED / "expected" / "farm.conllu"
_RECORDS = {
    "check": [SAMPLE],
    "stats": [SAMPLE],
    "rules": [],
    "query": [SAMPLE, "-g", "cat(Node, Label), in_sentence(Node, Sentence)"],
    "find": ["NP=name", SAMPLE],
    "compare": [_ARCS, _ARCS],
    "patch status": [SAMPLE, "--patch", SAMPLE_PATCH],
    "relations label": [_TREES, "--model", _STORED / "relations.json"],
    "verbgroups tag": [SAMPLE, "--rules", _STORED / "groups.pl"],
}


def _commands(command, name="arbolog"):
    yield f"command {name}"
    for parameter in command.params:
        for flag in (x for x in (*parameter.opts, *parameter.secondary_opts) if x[0] == "-"):
            yield f"flag {name} {flag}"
            yield from (f"flag {name} {flag} {x}" for x in getattr(parameter.type, "choices", ()))
    for word, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{name} {word}")


def _python():
    for name in package.__all__:
        thing = getattr(package, name)
        yield f"python {name}"
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        yield from (f"python {name}.{x.name}" for x in fields if x.name[0] != "_")
        for member, value in vars(thing).items():
            if member[0] != "_":
                yield f"python {name}.{member}"
            if inspect.isfunction(value) and (member[0] != "_" or member == "__init__"):
                parameters = list(inspect.signature(value).parameters)[1:]
                yield from (f"python {name}.{member}({x})" for x in parameters if x[0] != "_")


def _prolog():
    for file, module in (("arbolog", "arbolog"), ("shell/commands", "arbolog_shell_commands")):
        goal = (
            f"use_module('{file}'), module_property({module}, exports(All)), maplist(writeln, All)"
        )
        command = ["swipl", "-g", goal, "-t", "halt"]
        listed = subprocess.run(command, cwd=prolog_folder(), capture_output=True, check=True)
        yield from (f"prolog {name}" for name in listed.stdout.decode().split())


def _keys(value, path):
    for key, inner in value.items() if isinstance(value, dict) else ():
        yield f"{path} {key}"
        for item in inner if isinstance(inner, list) else [inner]:
            yield from _keys(item, f"{path} {key}")


def _records():
    for command, arguments in _RECORDS.items():
        for record in arbolog(
            *command.split(), *arguments, "--format", "jsonl", status=None
        ).records:
            yield from _keys(record, f"key {command}")
            yield from [f"rule {record['rule']}"] if command == "rules" else []


def public_names():
    formats = (f"format {name}" for f in FORMATS for name in (f.name, *f.aliases))
    commands = _commands(typer.main.get_command(application()))
    return {*commands, *_python(), *_prolog(), *_records(), *formats}


if __name__ == "__main__":
    print(*sorted(public_names()), sep="\n")
