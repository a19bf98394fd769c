"""Chain elimination, after LaLonde.

A transition on X that would be followed by the chain reductions X → A → B enters one *merged*
state that has the actions of goto(X), goto(A) and goto(B). Two things differ from the paper, which
needs exact lookahead. Every nonterminal keeps its own goto. And the merged state is made from
finished rows, token by token, so it can neither create a conflict nor hide one.
"""

from collections import Counter
from dataclasses import dataclass

from lrc.automata.automaton import Automaton, State
from lrc.bitsets import TokenSet, bitset
from lrc.grammar.model import ERROR
from lrc.tables.policy import Policy, code_key
from lrc.tables.rows import Row, RowOf

LONGEST_MERGE = 32  # keeps the rows linear in the size of the grammar


@dataclass(eq=False, slots=True)
class Reduction:
    """A reduction that needs no state of its own."""

    rule: int


@dataclass(eq=False, slots=True)
class Stop:
    """A state of the automaton, merged with those that its links lead to."""

    state: int
    goto_owner: int | None  # the one state on the way that has gotos, or that a walk can pass
    links: "tuple[tuple[int, Node], ...]" = ()  # a chain rule, and what reducing it would enter
    length: int = 1


Node = Stop | Reduction


class ChainFree:
    """The automaton's transitions, redirected past chain reductions.

    Following a chain to its end takes a merged state for each context and each level of the chain.
    So only the transitions that start a phrase are *thorough*. The others follow just the most
    common goto of each nonterminal: contexts then share their merged states, and each pays one real
    reduction where it differs. When the tables are to be small, no transition is thorough.
    """

    def __init__(
        self, automaton: Automaton, rows: list[Row], policy: Policy, for_speed: bool
    ) -> None:
        self.automaton, self.policy, self.plain_rows = automaton, policy, rows
        states, rules = automaton.states, automaton.grammar.rules
        self._walked = [self._is_within(policy.walked_rules, state) for state in states]
        self.stops = [
            Stop(n, n if state.gotos or self._walked[n] else None) for n, state in enumerate(states)
        ]
        self.reductions = [Reduction(rule) for rule in range(len(rules))]
        self.merged: dict[tuple[int, tuple[tuple[int, Node], ...]], Stop] = {}
        self._shared_reductions = self._share_reductions()
        self._for_speed = for_speed
        self._phrase_starters = {
            rule.lhs
            for number, rule in enumerate(rules)
            if number not in policy.chain_rules and rule.rhs[:1] != (rule.lhs,)
        }
        self._mergeable = [self._can_merge(number) for number in range(len(rows))]
        # By state: the nonterminal that it reduces to by a chain rule, if it can do nothing else.
        self.passes_to = [self._passes_to(row) for row in rows]
        self.entries = [self._entry(number) for number in range(len(rows))]
        self._links = [self._chain_rules_of(number) for number in range(len(rows))]
        self._landings = [self._landings_from(state.gotos) for state in states]
        counts = Counter(goto for landings in self._landings for goto in landings.items())
        self._usual_landing = dict(goto for goto, _ in reversed(counts.most_common()))
        self._rows: dict[Stop, RowOf[Node]] = {}
        self._gotos: dict[int, dict[int, Node]] = {}
        self._redirected: dict[tuple[int, bool], dict[int, Node]] = {}

    def gotos(self, origin: int) -> dict[int, Node]:
        if origin not in self._gotos:
            lean, thorough = (self._gotos_from(origin, way) for way in (False, self._for_speed))
            self._gotos[origin] = lean | {
                x: thorough[x] for x in lean if x in self._phrase_starters
            }
        return self._gotos[origin]

    def shift(self, origin: int, target: int) -> Node:
        """What stands for a shift from one state into another."""
        if symbol := self.passes_to[target]:
            return self._gotos_from(origin, self._for_speed)[symbol]
        return self._merge(origin, target, self._for_speed)

    def row(self, stop: Stop) -> RowOf[Node]:
        if stop not in self._rows:
            self._rows[stop] = self._merged_row(stop) if stop.links else self._own_row(stop.state)
        return self._rows[stop]

    def _own_row(self, state: int) -> RowOf[Node]:
        row, gotos = self.plain_rows[state], self._gotos_from(state, self._for_speed)
        entries, passes_to = self.entries, self.passes_to
        if any(map(self._links.__getitem__, row.shifts.values())):
            shifts = {token: self.shift(state, target) for token, target in row.shifts.items()}
        else:
            shifts = {  # the same, without a call for each of the many keywords
                token: gotos[symbol] if (symbol := passes_to[target]) else entries[target]
                for token, target in row.shifts.items()
            }
        reductions: dict[Node, TokenSet] = {}
        for rule, tokens in row.reductions.items():
            node = self._shared_reductions[rule]
            reductions[node] = reductions.get(node, 0) | tokens
        default = None if row.default is None else self._shared_reductions[row.default]
        return RowOf(shifts, reductions, row.decisions, default, row.reads)

    def _merged_row(self, stop: Stop) -> RowOf[Node]:
        """Where the chain ends in an error it is not skipped, so the error is met as in Bison."""
        own = self.row(self.stops[stop.state])
        shifts, reductions = dict(own.shifts), dict(own.reductions)
        for rule, target in stop.links:
            tokens = self.plain_rows[stop.state].reductions[rule]
            next_shifts: dict[int, Node] = {}
            next_reductions: dict[Node, TokenSet] = {target: tokens}
            if isinstance(target, Stop):
                next_row = self.row(target)
                next_shifts = {t: to for t, to in next_row.shifts.items() if tokens >> t & 1}
                next_reductions = next_row.reductions
            skipped = bitset(next_shifts) | sum(next_reductions.values())
            reductions[self._shared_reductions[rule]] &= ~(tokens & skipped)
            shifts |= next_shifts
            for reduction, lookahead in next_reductions.items():
                reductions[reduction] = reductions.get(reduction, 0) | lookahead & tokens
        return RowOf(
            shifts,
            {key: bits for key, bits in reductions.items() if bits},
            own.decisions,
            None,
            True,
        )

    def _landings_from(self, gotos: dict[int, int]) -> dict[int, int]:
        """Where each goto ends after the chain reductions that need no lookahead, parents first."""
        landings: dict[int, int] = {}
        for symbol in sorted(gotos, key=self.policy.rank.__getitem__):
            parent = self.passes_to[gotos[symbol]]
            landings[symbol] = landings[parent] if parent else gotos[symbol]
        return landings

    def _gotos_from(self, origin: int, thorough: bool) -> dict[int, Node]:
        if (origin, thorough) not in self._redirected:
            self._redirected[origin, thorough] = nodes = {}
            for symbol, state in self._landings[origin].items():
                nodes[symbol] = self._merge(origin, state, thorough)
        return self._redirected[origin, thorough]

    def _merge(self, origin: int, state: int, thorough: bool) -> Node:
        if not self._links[state]:
            return self.entries[state]
        links: list[tuple[int, Node]] = []
        owner, length = self.stops[state].goto_owner, 1
        for rule in self._links[state]:
            lhs = self.automaton.grammar.rules[rule].lhs
            if not thorough and self._usual_landing[lhs] != self._landings[origin][lhs]:
                continue
            target = self._gotos_from(origin, thorough)[lhs]
            if isinstance(target, Reduction):
                links.append((rule, target))
                length = max(length, 2)
            elif (
                self._mergeable[target.state]
                and (owner is None or target.goto_owner in (None, owner))
                and target.length < LONGEST_MERGE
            ):
                links.append((rule, target))
                owner = target.goto_owner if owner is None else owner
                length = max(length, target.length + 1)
        if not links:
            return self.stops[state]
        key = (state, tuple(links))
        if key not in self.merged:
            self.merged[key] = Stop(state, owner, key[1], length)
        return self.merged[key]

    def _passes_to(self, row: Row) -> int | None:
        if row.reads or not row.default or row.default not in self.policy.chain_rules:
            return None
        return self.automaton.grammar.rules[row.default].lhs

    def _entry(self, state: int) -> Node:
        """A state that can only reduce is replaced by the reduction, if that tells its symbol."""
        row, items = self.plain_rows[state], self.automaton.items
        if row.reads or not row.default or not self._mergeable[state] or self._walked[state]:
            return self.stops[state]
        last = items.grammar.rules[row.default].rhs[-1:]
        if items.length[row.default] and last == (self.automaton.states[state].symbol,):
            return self.reductions[row.default]
        return self.stops[state]

    def _chain_rules_of(self, state: int) -> list[int]:
        row = self.plain_rows[state]
        if not (row.reads and self._mergeable[state]):
            return []
        if self.policy.lists_expected and self.automaton.states[state].errors:
            return []
        rules, skipped = self.automaton.grammar.rules, self.policy.chain_rules
        return [rule for rule in row.reductions if rule in skipped and not rules[rule].preference]

    def _can_merge(self, state: int) -> bool:
        """Recovery, names and labels must know which state a stack slot holds."""
        row = self.plain_rows[state]
        if ERROR in row.shifts or not (row.reads or row.default):
            return False
        return not self._is_within(self.policy.watched_rules, self.automaton.states[state])

    def _is_within(self, rules: frozenset[int], state: State) -> bool:
        return bool(rules) and any(self.automaton.items.rule[i] in rules for i in state.kernel)

    def _share_reductions(self) -> list[Reduction]:
        """By rule. Chain rules share one reduction where nothing can tell them apart."""
        grammar = self.automaton.grammar
        first: dict[object, Reduction] = {}
        shared = list(self.reductions)
        for number in sorted(self.policy.chain_rules):
            rule = grammar.rules[number]
            last = grammar.symbols[rule.rhs[-1]]
            key = (rule.lhs, rule.preference, last.type, code_key(last.printer))
            shared[number] = first.setdefault(key, shared[number])
        return shared
