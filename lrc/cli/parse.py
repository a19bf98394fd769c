"""`lrc parse`: try a grammar on a file of token names."""

from argparse import Namespace
from itertools import islice

from lrc.cli import messages
from lrc.cli.arguments import (
    Commands,
    add_grammar_arguments,
    add_input_argument,
    add_table_arguments,
    options_from,
    read_grammar,
)
from lrc.cli.process import REJECTED, SUCCESS
from lrc.cli.summary import show_outcome
from lrc.diagnostics import Diagnostic
from lrc.native.parser import CompiledParser, ParseError
from lrc.native.recording import with_recording_actions
from lrc.native.tokens import read_tokens
from lrc.pipeline import build_parser

_LINES_AT_ONCE = 4096


def add_commands(commands: Commands) -> None:
    command = commands.add_parser(
        "parse",
        help="parse token names and print the tree",
        description="Compile the grammar's parser without the grammar's C code, run it on token"
        " names and print the tree. The exit status is 1 after a syntax error.",
    )
    add_grammar_arguments(command)
    add_input_argument(command)
    command.add_argument("--compact", action="store_true", help="print the tree on one line")
    command.add_argument(
        "--repair", action="store_true", help="repair syntax errors, and print the repaired tree"
    )
    add_table_arguments(command)
    command.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    file = with_recording_actions(read_grammar(arguments), arguments.repair)
    tokens = read_tokens(arguments.input, file.grammar)
    options = options_from(arguments)
    parser = build_parser(file, options)
    if not show_outcome(file, parser):
        return REJECTED
    try:
        tree, errors = CompiledParser(file, parser, options).parse_symbols(tokens.symbols), []
    except ParseError as failure:
        spans = tokens.spans([message.index for message in failure.messages])
        errors = [
            Diagnostic("error", span, message.text)
            for span, message in zip(spans, failure.messages, strict=True)
        ]
        messages.show(errors)
        if failure.tree is None:
            return REJECTED
        tree = failure.tree
    lines = iter([str(tree)]) if arguments.compact else tree.outline()
    while batch := list(islice(lines, _LINES_AT_ONCE)):
        messages.say("\n".join(batch))
    return REJECTED if errors else SUCCESS
