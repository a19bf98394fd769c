"""From a settled parser to finished tables: rows, chain elimination, numbering, encoding."""

from typing import Literal

from lrc.budget import Limits
from lrc.grammar.file import GrammarFile
from lrc.grammar.model import ERROR
from lrc.methods.parser import Parser
from lrc.tables.actions import encode_actions
from lrc.tables.chains import ChainFree
from lrc.tables.decisions import encode_decisions
from lrc.tables.lists import encode_lists
from lrc.tables.machine import Machine, build_machine
from lrc.tables.occurrences import encode_names
from lrc.tables.openers import find_openers
from lrc.tables.parts import Array, Part, Tables, switched
from lrc.tables.policy import choose_policy
from lrc.tables.reductions import encode_reductions
from lrc.tables.rows import build_rows
from lrc.tables.scout import contested_rules
from lrc.tables.skipped import encode_skipped
from lrc.tables.tokens import encode_tokens
from lrc.tables.walks import encode_walks, plan_handles


def build_tables(
    file: GrammarFile,
    parser: Parser,
    optimize: Literal["speed", "size"],
    keep_chains: bool,
    handles: Literal["auto", "check", "count"],
    limits: Limits,
) -> Tables:
    grammar, for_speed, plan = file.grammar, optimize == "speed", None
    if parser.automaton.items.has_varying_handles:
        plan = plan_handles(parser, handles, limits)
        parser = plan.parser
    rows = build_rows(parser, file, plan.needing_lookahead if plan else frozenset())
    graph = ChainFree(parser.automaton, rows, choose_policy(file, parser, keep_chains), for_speed)
    machine = build_machine(graph, parser)

    actions, columns = encode_actions(machine, file, for_speed)
    decisions = encode_decisions(parser, machine)
    contested = contested_rules(parser) if "SCOUT" in decisions.features else set()
    openers = find_openers(plan, machine) if plan else {}
    reductions, cases = encode_reductions(parser.automaton, machine, contested, openers)
    names, namings = encode_names(grammar, machine.rules)
    data = _outline(file, graph, machine, for_speed) + encode_tokens(grammar, columns) + actions
    data += reductions + decisions + names + encode_skipped(graph, machine)
    if plan:
        data += encode_walks(plan, machine) + encode_lists(parser.automaton, machine)
    if file.settings.repair or file.settings.parse_error == "helpful":
        from lrc.tables.mistakes import encode_mistakes

        data += encode_mistakes(file, parser.automaton)
    if file.settings.tree != "false":
        from lrc.tables.trees import encode_tree

        data += encode_tree(parser.automaton.grammar, machine, file.settings.tree == "full")
    if file.lexicon is None:
        return Tables(data, cases, namings)
    from lrc.tables.scanner import encode_scanner

    scanner_data, scanner = encode_scanner(file, file.lexicon, for_speed)
    return Tables(data + scanner_data, cases, namings, scanner)


def _outline(file: GrammarFile, graph: ChainFree, machine: Machine, for_speed: bool) -> Part:
    grammar = graph.automaton.grammar
    constants = {
        "YYNTOKENS": grammar.token_count,
        "YYNNTS": len(grammar.nonterminals),
        "YYNRULES": len(grammar.rules),
        "YYNSTATES": len(graph.automaton.states),
        "YYSTART": machine.start,
        "YYROWS": len(machine.rows),
        "YYACCEPTING": machine.accepting,
        "YYFAILURE": machine.failure,
        "YYOPS": machine.ops,
    }
    unlisted = [row.unlisted for row in machine.rows]
    return Part(
        [Array("yyunlisted", "The action whose tokens are not called expected", unlisted)]
        if graph.policy.lists_expected
        else [],
        constants,
        switched(
            RECOVERY=any(ERROR in rule.rhs for rule in grammar.rules),
            TABLED_REDUCTIONS=not for_speed,
            MERGED_RIVALS=graph.policy.has_rivals and any(s.links for s in machine.stops.values()),
            LOCATED_CHAINS=graph.policy.chain_rules and file.settings.chains != "skip",
        ),
    )
