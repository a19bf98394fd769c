"""From a grammar file and a method's name to a parser."""

from lrc.automata.conflicts import find_conflicts
from lrc.automata.lalr import build_lalr
from lrc.automata.precedence import apply_precedence, drop_unreachable
from lrc.budget import Limits
from lrc.grammar.analysis import Items
from lrc.grammar.file import GrammarFile
from lrc.methods.model import Parser


def settle(file: GrammarFile, method: str, limits: Limits) -> Parser:
    automaton = drop_unreachable(apply_precedence(build_lalr(Items(file.grammar), limits)))
    return Parser(method, automaton, find_conflicts(automaton))
