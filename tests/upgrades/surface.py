"""What a checkout promises beyond its OpenAPI schema: who may send each event, its options, and `ioer/`.

It is also run inside the checkouts of earlier releases, so it uses only what the first one had.
"""

import argparse
import ast
import inspect
import json
import pkgutil
import typing
from pathlib import Path


def _option(action):
    return {
        "required": action.required,
        "takes": f"{type(action).__name__} {action.nargs}",
        "choices": sorted(action.choices) if action.choices else None,
    }


def commands(parser, name="ioer"):
    """By command, its flags by name and its arguments by position."""
    found, position = {name: {}}, 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, inner in action.choices.items():
                found |= commands(inner, f"{name} {word}")
        elif action.option_strings:
            found[name] |= dict.fromkeys(action.option_strings, _option(action))
        else:
            position += 1
            found[name][f"argument {position}"] = _option(action)
    return found


def _names(body, prefix):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef) and node.name[0] != "_":
            yield prefix + node.name
            if isinstance(node, ast.ClassDef):
                yield from _names(node.body, f"{prefix}{node.name}.")


def public_names(package):
    """Its functions, classes and methods, each as "module:name"."""
    for path in sorted(package.rglob("*.py")):
        module = ".".join(path.relative_to(package.parent).with_suffix("").parts).removesuffix(".__init__")
        if "._" not in module:
            yield from _names(ast.parse(path.read_bytes()).body, f"{module}:")


def arguments(name):
    """None if it is gone. It may have moved, so long as it can be imported as before."""
    try:
        found = pkgutil.resolve_name(name)
    except (ImportError, AttributeError):
        return None
    if typing.is_typeddict(found) or not callable(found):
        return []
    try:
        given = inspect.signature(found).parameters.values()
    except ValueError:
        return []
    return [[it.name, it.kind.name, it.default is it.empty and "VAR" not in it.kind.name] for it in given]


def surface(schema, names=None):
    """`names` are those of Python to look up, by default all."""
    from apps.log.registry import TYPES
    from config.cli import _parser

    events = {
        name: {"logs": sorted(each.logs), "roles": [] if each.data is None else sorted(each.roles)}
        for name, each in TYPES.items()
    }
    python = {name: arguments(name) for name in names or public_names(Path("ioer"))}
    return {"schema": schema, "events": events, "commands": commands(_parser()), "python": python}


if __name__ == "__main__":
    import django
    import yaml

    django.setup()
    with open("docs/openapi.yaml", encoding="utf-8") as published:
        print(json.dumps(surface(yaml.safe_load(published))))
