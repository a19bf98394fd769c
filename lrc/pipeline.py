"""The whole generator, a function to a stage.

    text -> GrammarFile -> Parser -> Tables -> Sources
         read           settle    pack      render

The first stage is `lrc.grammar.reader`. The last two are imported late, so that a command that
only checks a grammar never loads them.
"""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from lrc.budget import Limits
from lrc.emit.model import OutputNames, Sources
from lrc.grammar.file import GrammarFile
from lrc.methods.model import Parser
from lrc.methods.settle import settle

if TYPE_CHECKING:
    from lrc.tables.model import Tables


@dataclass(frozen=True)
class Options:
    """The choices that are made outside the grammar file."""

    method: str | None = None  # by default the grammar's own, or else "auto"
    optimize: Literal["speed", "size"] = "speed"
    keep_chains: bool = False
    handles: Literal["auto", "check", "count"] = "auto"
    limits: Limits = field(default_factory=Limits)


def build_parser(file: GrammarFile, options: Options) -> Parser:
    return settle(file, options.method or file.settings.method or "auto", options.limits)


def pack_tables(file: GrammarFile, parser: Parser, options: Options) -> "Tables":
    from lrc.tables.build import build_tables

    options.limits.report("packing the tables")
    return build_tables(file, parser, options.optimize, options.keep_chains, options.handles)


def emit_sources(
    file: GrammarFile, parser: Parser, options: Options, names: OutputNames
) -> Sources:
    from lrc.emit.render import render

    return render(file, pack_tables(file, parser, options), names)
