"""Fills the templates."""

import os
from functools import cache
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined

from lrc.emit import c_text
from lrc.emit.actions import Translator
from lrc.emit.interface import Interface, union_members
from lrc.emit.runtime import Driver
from lrc.emit.sources import OutputNames, Sources
from lrc.emit.starts import starts_of
from lrc.grammar.file import GrammarFile
from lrc.grammar.model import Code
from lrc.tables.parts import Tables, switched
from lrc.version import VERSION

_SCANNER_SLOTS = ("modes", "keywords", "fast_path", "resumptions", "outcomes")


def render(file: GrammarFile, tables: Tables, names: OutputNames) -> Sources:
    interface = Interface(file)
    lines = c_text.Lines(file.source.name, file.settings.line_directives)
    translator = Translator(file, lines)
    features = _features(file, interface, tables.data.features)
    # Before an instruction in `asm`, gcc writes the file's name for the assembler without escapes.
    features |= switched(PLAIN_FILE_NAME=set(names.source).isdisjoint('"\\\n'))

    def verbatim(code: Code) -> str:
        return lines.around("".join(map(str, code.parts)), code.span)

    slots = {
        "actions": translator.reductions(tables),
        "initial_action": translator.initial_action(file.code.initial_action),
        "destructors": translator.hooks(lambda symbol: symbol.destructor),
        "printers": translator.hooks(lambda symbol: symbol.printer),
        "pre_printer": "\n".join(map(verbatim, file.code.pre_printer)),
        "post_printer": "\n".join(map(verbatim, file.code.post_printer)),
    }
    if tables.scanner:
        macros = _templates().get_template("scanner.j2").module
        slots |= {
            name: getattr(macros, name)(tables.scanner, translator) for name in _SCANNER_SLOTS
        }
    context = {
        "version": VERSION,
        "grammar_name": os.path.basename(file.source.name),
        "settings": file.settings,
        "code": file.code,
        "api": interface,
        "trees": _tree_names(file, interface),
        "union_members": union_members(file),
        "starts": starts_of(file, interface.value_type),
        "guard": names.header and interface.guard(names.header),
        "tables": tables,
        "features": features,
        "driver": Driver(features, slots),
        "verbatim": verbatim,
    }

    def fill(template: str, output_name: str) -> str:
        return c_text.number_lines(_templates().get_template(template).render(context), output_name)

    header = fill("header.h.j2", names.header) if names.header else None
    return Sources(fill("parser.c.j2", names.source), header)


def _tree_names(file: GrammarFile, interface: Interface) -> object:
    if not interface.tree:
        return None
    from lrc.emit.trees import TreeNames

    return TreeNames(file, interface.macro_prefix)


def _features(file: GrammarFile, interface: Interface, of_tables: frozenset[str]) -> frozenset[str]:
    settings, symbols, errors = file.settings, file.grammar.symbols, file.settings.parse_error
    queue = settings.repair or "DECISIONS" in of_tables
    is_helpful = errors == "helpful"
    trials = queue or settings.lac or is_helpful
    # Retracing finds out where the wrong token was.
    quotes = errors != "simple" and "RETRACE" not in of_tables
    return of_tables | switched(
        PURE=interface.pure,
        PUSH=interface.push,
        PULL=interface.pull,
        LOCATIONS=settings.locations,
        TRANSLATIONS=any(symbol.translatable for symbol in symbols),
        BISON_GLR=settings.bison_glr,
        STARTS=file.grammar.starts,
        LAC=settings.lac,
        EXPECTED=errors != "simple" and (interface.push or not is_helpful),
        FORESIGHT="DECISIONS" in of_tables
        and (is_helpful or (settings.lac and errors != "simple")),
        HANDLER=settings.error_handler,
        SLIPS=interface.text and "SEARCH" in of_tables,
        CUSTOM_ERRORS=errors == "custom",
        MESSAGES=errors in ("verbose", "detailed") or (settings.repair and not is_helpful),
        PLAIN_NAMES=errors in ("detailed", "custom", "helpful")
        or (errors == "simple" and settings.repair),
        QUEUE=queue,
        TRIALS=trials,
        ONE_STACK_TRIALS=trials and "DECISIONS" not in of_tables,
        SLIDES="DECISIONS" in of_tables and not any(rule.dprec for rule in file.grammar.rules),
        MEMOS="LOOPING_AUTOMATA" in of_tables or (trials and "HANDLES" in of_tables),
        DEQUES=trials or bool(of_tables & {"NAMES", "MODES", "DEAD_ENDS", "EMISSIONS"}),
        PIECES=interface.text and interface.push,
        SPANS=interface.text and (queue or interface.push or interface.tree or quotes),
    )


@cache
def _templates() -> Environment:
    folder = files("lrc.templates") / "c"
    environment = Environment(
        loader=FunctionLoader(lambda name: (folder / name).read_text(encoding="utf-8")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        optimized=False,
    )
    environment.filters.update(
        byte=c_text.byte,
        case_labels=c_text.case_labels,
        comment=c_text.comment,
        integer_type=c_text.integer_type,
        numbers=c_text.numbers,
        string_or_null=lambda text: "YY_NULLPTR" if text is None else c_text.string(text),
        rows=c_text.rows,
        wrapped=c_text.wrapped,
    )
    return environment
