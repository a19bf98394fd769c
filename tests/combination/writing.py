"""Writes a grammar with its settings as a .y file, whose actions report to `c/probe.c`."""

from combination.patterns import token_patterns
from combination.rule_writer import RuleWriter
from combination.rules import START

LEXER_ERROR, STRAY = "YYerror", "?"
FIRST_SYMBOL = 3  # behind the end, `error` and the undefined token


def code_of(token):
    if token in (LEXER_ERROR, STRAY):
        return {LEXER_ERROR: 256, STRAY: 999}[token]
    return ord(token[1]) if token.startswith("'") else 200 + ord(token)


def grammar_text(grammar, settings):
    tag = "<id>" if settings.values == "union" else ""
    writer = RuleWriter(grammar, settings, tag)
    macros = "".join(f"#define {macro} 1\n" for macro in settings.macros())
    tokens = [name if name[0] == "'" else f"{name} {code_of(name)}" for name in grammar.tokens]
    declaration = f"%token {tag} {' '.join(tokens)}"
    lines = [
        f'%code top {{\n{macros}#include "top.h"\n}}',
        '%code {\n#include "callbacks.h"\n}',
        *(line.replace("INITIAL_ACTION", _initial(settings)) for line in settings.directives()),
        *["%define parse.error simple"] * _keeps_simple(settings),
        *_value_type(writer.nonterminals(), settings),
        *(token_patterns(grammar.tokens, tokens, tag) if settings.scanner else [declaration]),
        *(f"%{kind} {' '.join(ranked)}" for kind, *ranked in grammar.levels),
        *[f"%destructor {{ probe_destroy($$); }} {tag or '<>'}"] * settings.destructors,
        *[f"%printer {{ probe_print($$); }} {tag or '<>'}"] * settings.debug,
        *[f"%soft {' '.join(grammar.soft)}"] * bool(grammar.soft),
        *(f"%barrier {last}" for last in grammar.tokens[-1:] if settings.barrier),
        *(f"%inline {name}" for name in grammar.inline),
        f"%start {START}{' other' * settings.starts}",
        "%%",
        *writer.rules(),
        *["other : %empty;"] * settings.starts,
        '%%\n#include "epilogue.h"\n',
    ]
    return "\n".join(lines)


def _keeps_simple(settings):
    """Patterns would make the messages helpful."""
    return settings.scanner and settings.messages == "simple" and not settings.helpful


def _initial(settings):
    """The lexer leaves the last column alone, as lexers do with the name of a file."""
    has_columns = settings.locations and not settings.scanner
    return 'probe_note("initial");' + " (@$).last_column = 7;" * has_columns


def _value_type(nonterminals, settings):
    if settings.values == "union":
        return ["%union { int id; double wide; }", f"%type <id> {' '.join(nonterminals)}"]
    if settings.values == "class":
        return [f"%define api.value.type {{Value<{len(settings.prefix) + 1}>}}"]
    return []
