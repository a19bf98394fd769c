"""The tables behind conflicts that are settled at run time: their choices, and whom to ask."""

from graphlib import CycleError, TopologicalSorter
from itertools import accumulate

from lrc.automata.automaton import Automaton
from lrc.grammar.model import Grammar
from lrc.methods.parser import Parser
from lrc.tables.lookaheads import Lookaheads
from lrc.tables.machine import Machine
from lrc.tables.parts import Array, Op, Part, switched
from lrc.tables.policy import shift_preferences
from lrc.tables.scout import contested_rules, encode_scout, encode_stand_ins


def encode_decisions(parser: Parser, machine: Machine) -> Part:
    if not machine.decisions:
        return Part()
    grammar, automata = parser.automaton.grammar, Lookaheads()
    choices = list(machine.decisions.values())
    first_rows = [
        automata.add(parser.lookaheads[conflict], [[*own].index(c) for c in conflict.choices])
        if conflict in parser.lookaheads
        else -1
        for conflict, own in machine.decisions.items()
    ]
    labels = [machine.label(Op(op)) for op in range(machine.failure + 1, machine.ops)]
    general = [int(conflict in parser.general) for conflict in machine.decisions]
    arrays = [
        Array(
            "yychoice_start", "Each decision's first choice", [0, *accumulate(map(len, choices))]
        ),
        Array(
            "yychoice_action",
            "The action of each choice, the preferred ones first",
            [action for own in choices for action in own.values()],
        ),
        Array("yydecision_automaton", "Its lookahead automaton, or -1", first_rows, labels=labels),
        Array("yydecision_is_general", "Whether the general scout has the last word", general),
    ]
    part = Part(
        arrays, features=switched(DECISIONS=True, EMPTY_PILES=_can_pile_up(parser.automaton))
    )
    if any(general):
        part += _encode_preferences(grammar)
    if parser.scout and -1 in first_rows:
        rules = [max(0, choice) for own in choices for choice in own]
        part += Part([Array("yychoice_rule", "The rule of each choice; 0 shifts", rules)])
        part += encode_scout(parser.scout, grammar, contested_rules(parser), automata)
        part += encode_stand_ins(parser.scout, machine, contested_rules(parser))
    return part + automata.encode(grammar.token_count)


def _can_pile_up(automaton: Automaton) -> bool:
    """Whether empty phrases can be pushed without end, as precedence may then demand."""
    nullable = automaton.items.nullable
    gotos = {
        number: [state.gotos[symbol] for symbol in state.gotos.keys() & nullable]
        for number, state in enumerate(automaton.states)
    }
    try:
        TopologicalSorter(gotos).prepare()
    except CycleError:
        return True
    return False


def _encode_preferences(grammar: Grammar) -> Part:
    """By rule from 1, as `yyr1` is."""
    dprecs = [0, *(rule.dprec for rule in grammar.rules)]
    preferences: list[int] = [0, *(rule.preference for rule in grammar.rules)]
    if not any(dprecs + preferences):
        return Part()
    scored = shift_preferences(grammar)
    of_shifts = [scored.get(token, 0) for token in grammar.tokens]
    arrays = [
        Array("yydprec", "Each rule's %dprec", dprecs),
        Array("yypreference", "1 for %prefer and -1 for %avoid", preferences),
        Array("yyshift_preference", "The same for the rule that a token's shift skips", of_shifts),
    ]
    return Part(arrays, features=switched(PREFERENCES=True))
