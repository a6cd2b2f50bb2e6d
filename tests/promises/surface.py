"""Print, as JSON, what a program can rely on in whichever sitegen is on the path."""

import dataclasses
import inspect
import json

import click
import typer

import sitegen
from sitegen.cli import app
from sitegen.config.site import Project, Site


def parameters(thing):
    is_plain_error = isinstance(thing, type) and "__init__" not in vars(thing)
    found = {} if is_plain_error else inspect.signature(thing).parameters
    return [[name, parameter.kind.name, repr(parameter.default)] for name, parameter in found.items()]


def default_of(parameter):
    """Click has a marker of its own for "none"."""
    return parameter.to_info_dict()["default"] if isinstance(parameter, click.Parameter) else parameter.default


def options(command):
    """An argument goes by its place, and an option by each of its flags."""
    arguments = [parameter for parameter in command.params if parameter.param_type_name == "argument"]
    named = {flag: parameter for parameter in command.params if parameter not in arguments for flag in parameter.opts}
    named |= {f"argument {place}": parameter for place, parameter in enumerate(arguments, 1)}
    return {name: {"required": each.required, "default": str(default_of(each))} for name, each in named.items()}


def keys(model):
    schema = model.model_json_schema()
    tables = [schema, *schema["$defs"].values()]
    return sorted(f"{table['title']}.{key}" for table in tables for key in table.get("properties", ()))


group = typer.main.get_command(app) if isinstance(app, typer.Typer) else app  # the first release used Typer
public = {name: getattr(sitegen, name) for name in sitegen.__all__}
print(
    json.dumps(
        {
            "parameters": {name: parameters(thing) for name, thing in public.items()},
            "bases": {n: [b.__name__ for b in thing.__mro__] for n, thing in public.items() if isinstance(thing, type)},
            "report": [field.name for field in dataclasses.fields(sitegen.BuildReport)],
            "commands": {"": options(group)} | {name: options(command) for name, command in group.commands.items()},
            "keys": keys(Site) + keys(Project),
        }
    )
)
