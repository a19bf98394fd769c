"""Gives a grammar actions that print themselves, and runs the generated C under sanitizers."""

import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import chain, repeat
from pathlib import Path

import pytest
from support.oracle import Node, Tree, postorder

from lrc.emit.sources import OutputNames
from lrc.grammar.model import ERROR, UNDEFINED, Grammar
from lrc.pipeline import Options, build_parser, emit_sources
from lrc.reader.read import read_text

HERE = Path(__file__).parent
SANITIZE = ("-fsanitize=address,undefined", "-fno-sanitize-recover=all")
# Checking every pointer doubles the time to compile. The combination test does it for the driver.
SANITIZE_QUICKLY = (*SANITIZE, "-fno-sanitize=null,alignment,pointer-overflow")
STRICT = ("-Wall", "-Wextra", "-pedantic", "-Werror")
PURE = "%define api.pure full\n"
LOCATED = PURE + "%locations\n"
DEFAULT = Options()

needs_bison = pytest.mark.skipif(not shutil.which("bison"), reason="bison is not installed")


@dataclass(frozen=True)
class Trace:
    """The events of one parse: `lex:N`, `rule:N:length:values`, `drop:value`, `error:line:text`.

    `leak:` and `twice:` mean that a value was not used up exactly once.
    """

    events: tuple[str, ...]
    status: int

    def fields(self, kind: str) -> list[list[str]]:
        return [event.split(":", 3)[1:] for event in self.events if event.startswith(f"{kind}:")]

    @property
    def reductions(self) -> list[tuple[int, int]]:
        """Each action's rule and the length of its handle."""
        return [(int(rule), int(length)) for rule, length, _ in self.fields("rule")]

    @property
    def errors(self) -> list[tuple[int, str]]:
        """The position of the token from 1, if there are locations, and the message."""
        return [(int(at), ":".join(text).replace("_", " ")) for at, *text in self.fields("error")]

    @property
    def faults(self) -> list[str]:
        return [event for event in self.events if event.startswith(("leak:", "twice:"))]


def reductions_of(tree: Tree, grammar: Grammar, bare_units: bool = False) -> list[tuple[int, int]]:
    """What `Trace.reductions` must be for a parse."""
    return [
        (node.rule, len(node.children))
        for node in postorder(tree)
        if isinstance(node, Node) and not (bare_units and grammar.rules[node.rule].is_unit)
    ]


def instrumented(
    grammar: Grammar,
    directives: str = LOCATED,
    bare_units: bool = False,
    extras: Mapping[int, str] | None = None,
) -> str:
    """The grammar as text, with the same numbers. `extras` is C to end a rule's action with."""
    located, pure = "%locations" in directives, "api.pure" in directives
    where = ", YYLTYPE *location" * (located and pure)
    tokens = grammar.symbols[UNDEFINED + 1 : grammar.token_count]
    lines = [
        "%{",
        (HERE / "traced.h").read_text(),
        f"#define LOCATED {int(located)}",
        f"#define CUSTOM {int('custom' in directives)}",
        f"#define FIRST_UNKNOWN_CODE {258 + len(tokens)}",
        f"#define LEX_FORMALS {f'YYSTYPE *value{where}' if pure else 'void'}",
        f"#define ERROR_FORMALS {f'{where}, '[2:]}const char *message",
        "%}",
        "%code { int yylex(LEX_FORMALS); void yyerror(ERROR_FORMALS); }",
        directives,
        *(f"%token {token.name} {code}" for code, token in enumerate(tokens, 258)),
        '%destructor { if ($$) printf("drop:%d ", $$); use_value($$); } <>',
    ]
    for level in sorted({token.precedence for token in tokens} - {0}):
        ranked = [token for token in tokens if token.precedence == level]
        lines.append(f"%{ranked[0].associativity} {' '.join(token.name for token in ranked)}")
    lines += [f"%start {grammar.symbols[grammar.start].name}", "%%"]
    for number, rule in enumerate(grammar.rules[1:], 1):
        ranking = None if rule.precedence_by_match else rule.precedence_token
        prec = f"%prec {grammar.symbols[ranking].name}" if ranking and ranking != ERROR else ""
        bare = bare_units and rule.is_unit and rule.rhs != (ERROR,)
        action = "" if bare else _action(grammar, number, located, (extras or {}).get(number, ""))
        preference = ("", "%prefer", "%avoid")[rule.preference]
        lines.append(f"{grammar.spell_rule(number)} {prec} {preference} {action} ;")
    return "\n".join([*lines, "%%", (HERE / "traced.c").read_text()])


def _action(grammar: Grammar, number: int, located: bool, extra: str) -> str:
    rule = grammar.rules[number]

    def use(value: str) -> str:
        return f'{{ printf("%d,", {value}); use_value({value}); }}'

    if rule.pattern is None:
        length = str(len(rule.rhs))
        uses = "".join(use(f"${at}") for at, symbol in enumerate(rule.rhs, 1) if symbol != ERROR)
    elif ERROR in rule.rhs:  # its value is that of the lookahead, which it does not own
        length = "(int) $#"
        uses = "for (int j = 1; j <= $#error; j++) $error(j) = 0; "
        uses += f"for (int i = 1; i <= $#; i++) {use('$(i)')}"
    else:
        length, uses = "(int) $#", f"for (int i = 1; i <= $#; i++) {use('$(i)')}"
    span = "@$.first_line, @$.first_column, @$.last_line, @$.last_column"
    place = f'printf("@%d.%d-%d.%d", {span});' if located else ""
    heading = f'printf("rule:{number}:%d:", {length});'
    return f"{{ {heading} {uses} {place} putchar(' '); {extra} $$ = new_value(); }}"


def generate(text: str, options: Options = DEFAULT) -> str:
    file = read_text(text, "traced.y")
    parser = build_parser(file, options)
    assert not parser.refusal, "the test would run yacc's defaults in place of its method"
    return emit_sources(file, parser, options, OutputNames("traced.c")).source


def generate_with_bison(text: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "traced.y").write_text(text)
        subprocess.run(["bison", "-Wnone", "-o", "traced.c", "traced.y"], cwd=folder, check=True)
        return (Path(folder) / "traced.c").read_text()


def run_program(source: str, stdin: str = "", flags: Iterable[str] = SANITIZE) -> str:
    """Compiles C text, runs it, and returns what it prints."""
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "parser"
        data = source.encode("utf-8", "surrogateescape")
        subprocess.run(["cc", *flags, "-o", program, "-x", "c", "-"], input=data, check=True)
        done = subprocess.run([program], input=stdin.encode(), capture_output=True, timeout=60)
    assert done.returncode == 0, done.stderr.decode(errors="replace")[:4000]
    return done.stdout.decode("utf-8", "surrogateescape")


def run_source(
    source: str,
    sentences: Iterable[Iterable[int]],
    flags: Iterable[str] = (*SANITIZE_QUICKLY, *STRICT),
    failing_allocations: Iterable[int] = (),
) -> list[Trace]:
    """Sentences hold token numbers. ERROR is the lexer's own error, and UNDEFINED a stray code."""
    lines = [
        " ".join(map(str, (failing, *(token + 255 for token in sentence), 0)))
        for sentence, failing in zip(sentences, chain(failing_allocations, repeat(0)), strict=False)
    ]
    output = run_program(source, "\n".join(lines) + "\n", flags)
    traces = [line.split() for line in output.splitlines()]
    assert len(traces) == len(lines)
    return [Trace(tuple(events), int(status)) for *events, status in traces]


def run_grammar(
    grammar: Grammar,
    sentences: Iterable[Iterable[int]],
    options: Options = DEFAULT,
    directives: str = LOCATED,
    bare_units: bool = False,
) -> list[Trace]:
    return run_source(generate(instrumented(grammar, directives, bare_units), options), sentences)
