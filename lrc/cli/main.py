"""The `lrc` command."""

import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from lrc.cli.process import run_and_exit
from lrc.version import VERSION

# Each module offers `add_commands`, and gives every command it adds a default called `run`.
_MODULES = {
    "gen": "gen",
    "check": "check",
    "parse": "parse",
    "bench": "bench",
    "explain": "explain",
    "report": "explain",
}


def main() -> NoReturn:
    run_and_exit("lrc", lambda: run(sys.argv[1:]))


def run(words: Sequence[str]) -> int:
    # An optional value must not swallow the next word, as argparse would let it.
    words = ["--header=" if word == "--header" else word for word in words]
    arguments = _command_line(words[0] if words else "").parse_args(words)
    status: int = arguments.run(arguments)
    return status


def _command_line(command: str) -> ArgumentParser:
    """Only a known command's module is loaded: start-up is most of the time for a small grammar."""
    command_line = ArgumentParser(
        prog="lrc",
        description="A yacc-compatible parser generator that emits C and settles conflicts.",
        epilog="`lrc COMMAND --help` describes a command. `lrc-yacc` takes Bison's options.",
    )
    command_line.add_argument("--version", action="version", version=f"lrc {VERSION}")
    commands = command_line.add_subparsers(title="commands", metavar="COMMAND", required=True)
    modules = [_MODULES[command]] if command in _MODULES else dict.fromkeys(_MODULES.values())
    for module in modules:
        import_module(f"lrc.cli.{module}").add_commands(commands)
    return command_line
