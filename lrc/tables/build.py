"""From a settled parser to finished tables: rows, chain elimination, numbering, encoding."""

from typing import Literal

from lrc.grammar.file import GrammarFile
from lrc.grammar.model import ERROR
from lrc.methods.model import Parser
from lrc.tables.actions import encode_actions
from lrc.tables.chains import ChainFree
from lrc.tables.decisions import contested_rules, encode_decisions
from lrc.tables.machine import Machine, build_machine
from lrc.tables.model import Array, Part, Tables, switched
from lrc.tables.names import encode_names
from lrc.tables.policy import Policy, choose_policy
from lrc.tables.reductions import encode_reductions
from lrc.tables.rows import Defaults, build_rows
from lrc.tables.tokens import encode_insertions, encode_tokens

MOST_INLINE_CASES = 1000  # beyond this, cases with their own lengths and gotos only add bulk


def build_tables(
    file: GrammarFile,
    parser: Parser,
    optimize: Literal["speed", "size"],
    keep_chains: bool,
    handles: Literal["auto", "check", "count"],
) -> Tables:
    grammar, settings, for_speed = file.grammar, file.settings, optimize == "speed"
    plan = None
    if parser.automaton.items.has_varying_handles:
        from lrc.tables.walks import encode_walks, plan_handles

        plan = plan_handles(parser, handles)
        parser = plan.parser
    policy = choose_policy(file, parser, keep_chains)
    rows = build_rows(
        parser,
        _default_reductions(file, parser),
        exact_rules=plan.needing_lookahead if plan else frozenset(),
        stop_at_errors=settings.repair,
    )
    machine = build_machine(ChainFree(parser.automaton, rows, policy, everywhere=for_speed))

    actions, columns = encode_actions(machine, grammar.token_count, for_speed)
    decisions = encode_decisions(parser, machine)
    contested = contested_rules(parser) if "SCOUT" in decisions.features else set()
    reductions, cases = encode_reductions(parser.automaton, machine, contested)
    names, namings = encode_names(grammar, machine.rules)
    data = _outline(file, machine, policy) + encode_tokens(grammar, columns) + actions + reductions
    data += decisions + names
    if plan:
        data += encode_walks(plan, machine)
    if settings.repair:
        data += encode_insertions(grammar, columns)
    if settings.locations or not for_speed or len(cases) > MOST_INLINE_CASES:
        data += Part(features=switched(TABLED_REDUCTIONS=True))
    return Tables(data, cases, namings)


def _default_reductions(file: GrammarFile, parser: Parser) -> Defaults:
    """Bison's canonical parsers have none, so that they stop at an error before any reduction."""
    return file.settings.default_reductions or ("accepting" if parser.method == "lr:1" else "most")


def _outline(file: GrammarFile, machine: Machine, policy: Policy) -> Part:
    grammar = file.grammar
    constants = {
        "YYNTOKENS": grammar.token_count,
        "YYNNTS": len(grammar.nonterminals),
        "YYNRULES": len(grammar.rules),
        "YYSTART": machine.start,
        "YYROWS": len(machine.rows),
        "YYACCEPTING": machine.accepting,
        "YYFAILURE": machine.failure,
        "YYCODES": machine.codes,
    }
    unlisted = [row.unlisted for row in machine.rows]
    return Part(
        [Array("yyunlisted", "The action whose tokens are not called expected", unlisted)]
        if policy.lists_expected
        else [],
        constants,
        switched(
            RECOVERY=any(ERROR in rule.rhs for rule in grammar.rules),
            SKIPPED_LOCATIONS=file.settings.locations
            and policy.chain_rules
            and file.settings.chains is None,
        ),
    )
