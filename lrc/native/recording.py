"""Replaces a grammar's C code with actions that record each reduction; see `recorder.c`."""

from collections.abc import Iterator
from dataclasses import replace

from lrc.diagnostics import Span
from lrc.grammar.file import CodeBlocks, GrammarFile, Parameter, Settings
from lrc.grammar.model import ERROR, Code, Grammar, Leaf, Pattern, Reference, Repeat, Rule
from lrc.native.compiler import bundled

_RECORDING = (Parameter("struct recording *recording", "recording"),)


def with_recording_actions(file: GrammarFile, repair: bool) -> GrammarFile:
    grammar, settings = file.grammar, _recording_settings(file.settings, repair)
    symbols = tuple(
        replace(symbol, type=None, destructor=None, printer=None, translatable=False)
        for symbol in grammar.symbols
    )
    rules = [
        _recording_rule(rule, number, symbols[ERROR].code)
        for number, rule in enumerate(grammar.rules[1:], 1)
    ]
    return replace(
        file,
        grammar=Grammar(symbols, grammar.token_count, (grammar.rules[0], *rules)),
        settings=settings,
        code=CodeBlocks(prologue=(Code((bundled("recorder.c"),), Span(file.source)),)),
    )


def _recording_settings(original: Settings, repair: bool) -> Settings:
    """The recorder's interface, with all of the original that decides how input is parsed."""
    return Settings(
        pure="full",
        locations=True,
        parse_parameters=_RECORDING,
        lex_parameters=_RECORDING,
        token_prefix="TOKEN_",  # a token may be called NULL, or `append`
        value_type="int",
        location_type="int",
        parse_error="detailed",
        line_directives=False,
        repair=repair or original.repair,
        raw_tokens=original.raw_tokens,
        lac=original.lac,
        method=original.method,
        default_reductions=original.default_reductions,
        keep_unreachable_states=original.keep_unreachable_states,
        expected_shift_reduce=original.expected_shift_reduce,
        expected_reduce_reduce=original.expected_reduce_reduce,
    )


def _recording_rule(rule: Rule, number: int, error_code: int | None) -> Rule:
    """The value of `error` is left over from the lookahead, so the action first replaces it."""
    statements = _record_regular if rule.pattern else _record_plain
    parts = (
        "{ ",
        *statements(rule, number, f" = -{error_code};"),
        *(" ", Reference("value"), " = node; if (recording->exhausted) YYABORT; }"),
    )
    pattern = rule.pattern and _naming_only_error(rule.pattern)
    return replace(rule, pattern=pattern, action=Code(parts, rule.span))


def _record_plain(rule: Rule, number: int, mark_error: str) -> Iterator[str | Reference]:
    yield f"int node = begin_node(recording, {number}, {len(rule.rhs)});"
    for position, symbol in enumerate(rule.rhs, 1):
        value = Reference("value", position=position)
        if symbol == ERROR:
            yield from (" ", value, mark_error)
        yield from (" add_child(recording, ", value, ");")


def _record_regular(rule: Rule, number: int, mark_error: str) -> Iterator[str | Reference]:
    length = Reference("count")
    yield from (f"int i, node = begin_node(recording, {number}, (int) ", length, ");")
    if ERROR in rule.rhs:
        yield from (" for (i = 1; i <= (int) ", Reference("count", name="error"), "; i++) ")
        yield from (Reference("value", name="error", index=("i",)), mark_error)
    yield from (" for (i = 1; i <= (int) ", length, "; i++)")
    yield from (" add_child(recording, ", Reference("value", index=("i",)), ");")


def _naming_only_error(pattern: Pattern) -> Pattern:
    if isinstance(pattern, Leaf):
        return Leaf(pattern.symbol, "error" if pattern.symbol == ERROR else None)
    if isinstance(pattern, Repeat):
        return replace(pattern, part=_naming_only_error(pattern.part))
    return replace(pattern, parts=tuple(map(_naming_only_error, pattern.parts)))
