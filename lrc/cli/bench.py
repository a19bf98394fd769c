"""`lrc bench`: time a grammar's parser, alone or against other generators'."""

from argparse import Namespace

from lrc.cli import messages
from lrc.cli.arguments import (
    Commands,
    add_grammar_arguments,
    add_input_argument,
    add_table_arguments,
    options_from,
    positive,
    read_grammar,
)
from lrc.cli.process import REJECTED, SUCCESS
from lrc.diagnostics import Diagnostic, count
from lrc.native.race import Result, enter_lrc, enter_rival, race
from lrc.native.race_grammar import Features
from lrc.native.tokens import TokenFile, read_tokens


def add_commands(commands: Commands) -> None:
    command = commands.add_parser(
        "bench",
        help="time a parser, and race other generators",
        description="Time the grammar's parser on token names. The lexer reads an array and the"
        " actions fold their values into a checksum, so the time is the parser's alone.",
    )
    add_grammar_arguments(command)
    add_input_argument(command)
    command.add_argument(
        "--vs",
        action="append",
        default=[],
        choices=("bison", "byacc", "lemon"),
        help="race this generator too, and check that the parses agree; may be repeated",
    )
    command.add_argument(
        "--rounds", type=positive, default=9, metavar="N", help="take the best of N (default: 9)"
    )
    command.add_argument("--locations", action="store_true", help="add %%locations")
    command.add_argument(
        "--union", action="store_true", help="use 16-byte values that have destructors"
    )
    command.add_argument("--push", action="store_true", help="use the push interface")
    add_table_arguments(command)
    command.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    file = read_grammar(arguments)
    tokens = read_tokens(arguments.input, file.grammar)
    features = Features(arguments.locations, arguments.union, arguments.push)
    rivals = [enter_rival(name, file, features) for name in dict.fromkeys(arguments.vs)]
    entrants = [enter_lrc(file, options_from(arguments), features), *rivals]
    ours, *theirs = race([(entrant, tokens.symbols) for entrant in entrants], arguments.rounds)
    if not all(_agrees(result, ours, tokens) for result in (ours, *theirs)):
        return REJECTED
    agreement = "; the parses agree" * bool(theirs)
    messages.say(f"{count(len(tokens.symbols), 'token')}, best of {arguments.rounds}{agreement}")
    messages.say(_timing(ours))
    for result in theirs:
        ratio = result.nanoseconds / ours.nanoseconds
        messages.say(f"{_timing(result)}   lrc is {ratio:.2f}x as fast")
    return SUCCESS


def _timing(result: Result) -> str:
    return f"{result.name:5} {result.nanoseconds:8.2f} ns per token"


def _agrees(result: Result, ours: Result, tokens: TokenFile) -> bool:
    if result.failed_at is not None:
        [span] = tokens.spans([max(result.failed_at - 1, 0)])
        complaint = f"{result.name}'s parser rejects the input, having read up to here"
        messages.show([Diagnostic("error", span, complaint)])
        return False
    if result.checksum != ours.checksum:
        messages.complain("lrc", f"{result.name}'s parser builds another tree than lrc's")
        return False
    return True
