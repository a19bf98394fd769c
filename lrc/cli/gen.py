"""`lrc gen`: write a grammar's parser."""

import os
from argparse import Namespace
from itertools import combinations

from lrc.cli.arguments import (
    Commands,
    add_grammar_arguments,
    add_table_arguments,
    options_from,
    read_grammar,
)
from lrc.cli.process import REJECTED, SUCCESS, CommandError
from lrc.cli.summary import show_outcome
from lrc.emit.model import OutputNames
from lrc.output import same_file, write_files
from lrc.pipeline import build_parser, emit_sources


def add_commands(commands: Commands) -> None:
    command = commands.add_parser(
        "gen",
        help="generate a parser",
        description="Generate a parser: one self-contained C file, and a header if asked.",
    )
    command.add_argument("--lang", choices=("c",), default="c", help="(default: c)")
    command.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        help="where to write the parser (default: the grammar's %%output, or else NAME.tab.c)",
    )
    command.add_argument(
        "--header",
        metavar="FILE",
        help="also write a header: plain --header names it after OUT, --header=FILE as you say",
    )
    add_grammar_arguments(command)
    add_table_arguments(command)
    command.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    file, options = read_grammar(arguments), options_from(arguments)
    settings = file.settings
    stem = settings.file_prefix or os.path.splitext(os.path.basename(arguments.grammar))[0]
    source = arguments.output or settings.output_name or f"{stem}.tab.c"
    header = arguments.header or settings.header_name
    if not header and (arguments.header == "" or settings.header):
        header = _header_beside(source)
    _refuse_overwriting({"grammar": arguments.grammar, "parser": source, "header": header})

    parser = build_parser(file, options)
    if not show_outcome(file, parser):
        return REJECTED
    sources = emit_sources(file, parser, options, OutputNames(source, header))
    texts = {header: sources.header} if header and sources.header else {}
    write_files({**texts, source: sources.source})
    return SUCCESS


def _header_beside(source: str) -> str:
    stem, suffix = os.path.splitext(source)
    return stem + {".cc": ".hh", ".cpp": ".hpp", ".cxx": ".hxx"}.get(suffix, ".h")


def _refuse_overwriting(paths: dict[str, str | None]) -> None:
    for (role, path), (later_role, later_path) in combinations(paths.items(), 2):
        if path and later_path and same_file(path, later_path):
            raise CommandError(f"{later_path}: the {later_role} would overwrite the {role}")
