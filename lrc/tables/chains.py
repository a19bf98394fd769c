"""Chain elimination, after LaLonde.

A transition on X that would be followed by the chain reductions X → A → B enters one *merged*
state that has the actions of goto(X), goto(A) and goto(B). Two things differ from the paper, which
needs exact lookahead. Every nonterminal keeps its own goto. And the merged state is made from
finished rows, token by token, so it can neither create a conflict nor hide one.

Targets are *nodes*: first the automaton's states, then one reduction per rule, then merged states.
"""

from collections import Counter
from dataclasses import dataclass

from lrc.automata.model import Automaton
from lrc.bitsets import bitset
from lrc.grammar.model import ERROR
from lrc.tables.policy import Policy, code_key
from lrc.tables.rows import Row

LONGEST_MERGE = 32  # keeps the rows linear in the size of the grammar


@dataclass(frozen=True, slots=True)
class Merged:
    state: int  # where the chain starts
    links: tuple[tuple[int, int], ...]  # a chain rule, and the node that reducing it would enter
    goto_owner: int | None  # the one state on the way that has gotos
    length: int


class ChainFree:
    """The automaton's transitions, redirected past chain reductions.

    With `everywhere` false, a merged state follows only the most common goto of each nonterminal.
    Then contexts share their merged states, and each pays one real reduction at its end.
    """

    def __init__(
        self, automaton: Automaton, rows: list[Row], policy: Policy, everywhere: bool
    ) -> None:
        self.automaton, self.policy = automaton, policy
        self._plain_rows = rows
        self.first_reduction = len(rows)
        self.first_merged = len(rows) + len(automaton.grammar.rules)
        self.reduction_of = [self.first_reduction + rule for rule in self._representatives()]
        self.merged: list[Merged] = []
        self._numbers: dict[tuple[int, tuple[tuple[int, int], ...]], int] = {}
        self._rows: dict[int, Row] = {}
        self._usual_goto = None if everywhere else self._most_common_gotos()
        self._mergeable = [self._can_merge(number) for number in range(len(rows))]
        self._entries = [self._entry(number) for number in range(len(rows))]
        self._links = [self._chain_rules_of(number) for number in range(len(rows))]
        self._gotos: dict[int, dict[int, int]] = {}

    def gotos(self, origin: int) -> dict[int, int]:
        if origin not in self._gotos:
            self._gotos[origin] = redirected = {}
            targets = self.automaton.states[origin].gotos
            for symbol in sorted(targets, key=self.policy.rank.__getitem__):
                redirected[symbol] = self.enter(origin, targets[symbol])
        return self._gotos[origin]

    def enter(self, origin: int, target: int) -> int:
        """The node that stands for a transition between two states."""
        entry = self._entries[target]
        if entry < 0:
            return self.gotos(origin)[~entry]
        return self._merge(origin, target) if self._links[target] else entry

    def state_of(self, node: int) -> int | None:
        if node >= self.first_merged:
            return self.merged[node - self.first_merged].state
        return node if node < self.first_reduction else None

    def goto_owner(self, node: int) -> int | None:
        if node >= self.first_merged:
            return self.merged[node - self.first_merged].goto_owner
        return node if node < self.first_reduction and self.automaton.states[node].gotos else None

    def row(self, node: int) -> Row:
        """A state's row, with nodes for the targets of shifts and for the rules."""
        if node not in self._rows:
            merged = node >= self.first_merged
            self._rows[node] = self._merged_row(node) if merged else self._redirected_row(node)
        return self._rows[node]

    def _redirected_row(self, state: int) -> Row:
        row, gotos = self._plain_rows[state], self.gotos(state)
        entries, links = self._entries, self._links
        shifts = {
            token: gotos[~entry]
            if (entry := entries[target]) < 0
            else self._merge(state, target)
            if links[target]
            else entry
            for token, target in row.shifts.items()
        }
        reductions: dict[int, int] = {}
        for rule, tokens in row.reductions.items():
            node = self.reduction_of[rule]
            reductions[node] = reductions.get(node, 0) | tokens
        default = None if row.default is None else self.reduction_of[row.default]
        return Row(shifts, reductions, row.decisions, default, row.reads)

    def _merged_row(self, node: int) -> Row:
        """Where the chain ends in an error it is not skipped, so the error is met as in Bison."""
        merged = self.merged[node - self.first_merged]
        own = self.row(merged.state)
        shifts, reductions = dict(own.shifts), dict(own.reductions)
        for rule, target in merged.links:
            tokens = self._plain_rows[merged.state].reductions[rule]
            if self.state_of(target) is None:
                next_shifts, next_reductions = {}, {target: tokens}
            else:
                next_row = self.row(target)
                next_shifts = {t: to for t, to in next_row.shifts.items() if tokens >> t & 1}
                next_reductions = next_row.reductions
            skipped = bitset(next_shifts) | sum(next_reductions.values())
            reductions[self.reduction_of[rule]] &= ~(tokens & skipped)
            shifts |= next_shifts
            for reduction, lookahead in next_reductions.items():
                reductions[reduction] = reductions.get(reduction, 0) | lookahead & tokens
        return Row(shifts, {key: bits for key, bits in reductions.items() if bits}, (), None, True)

    def _merge(self, origin: int, state: int) -> int:
        links, owner, length = [], self.goto_owner(state), 1
        for rule in self._links[state]:
            lhs = self.automaton.grammar.rules[rule].lhs
            if self._usual_goto and self._usual_goto[lhs] != self._plain_goto(origin, lhs):
                continue
            target = self.gotos(origin)[lhs]
            first, target_owner = self.state_of(target), self.goto_owner(target)
            merged = target - self.first_merged
            target_length = self.merged[merged].length if merged >= 0 else 1
            if (
                (first is None or self._mergeable[first])
                and (owner is None or target_owner in (None, owner))
                and target_length < LONGEST_MERGE
            ):
                links.append((rule, target))
                owner = target_owner if owner is None else owner
                length = max(length, target_length + 1)
        if not links:
            return state
        node = self._numbers.setdefault((state, tuple(links)), self.first_merged + len(self.merged))
        if node == self.first_merged + len(self.merged):
            self.merged.append(Merged(state, tuple(links), owner, length))
        return node

    def _plain_goto(self, origin: int, symbol: int) -> int:
        return self.automaton.states[origin].gotos[symbol]

    def _entry(self, state: int) -> int:
        """The state's node, or `~A` if it does nothing but reduce to A by a chain rule."""
        row = self._plain_rows[state]
        if row.reads or not row.default:
            return state
        if row.default in self.policy.chain_rules:
            return ~self.automaton.grammar.rules[row.default].lhs
        if self.policy.fuse and self._mergeable[state] and self._can_fuse(row.default):
            return self.reduction_of[row.default]
        return state

    def _can_fuse(self, rule: int) -> bool:
        """The reduction's code stands for the top symbol, should that have to be destroyed."""
        items, symbols = self.automaton.items, self.automaton.grammar.symbols
        if self.automaton.grammar.rules[rule].pattern is None:
            return bool(items.length[rule])
        hooks = {
            (code_key(symbols[symbol].destructor), code_key(symbols[symbol].printer))
            for symbol in self.automaton.grammar.rules[rule].rhs
        }
        return bool(items.length[rule]) and len(hooks) == 1

    def _chain_rules_of(self, state: int) -> list[int]:
        row = self._plain_rows[state]
        if not (self.policy.merge_rows and row.reads and self._mergeable[state]):
            return []
        if self.policy.lists_expected and self.automaton.states[state].errors:
            return []
        return [rule for rule in row.reductions if rule in self.policy.chain_rules]

    def _can_merge(self, state: int) -> bool:
        """Recovery and the search for a handle must know which state a stack slot holds."""
        row, items = self._plain_rows[state], self.automaton.items
        if ERROR in row.shifts or row.decisions or not (row.reads or row.default):
            return False
        watched = self.policy.watched_rules
        kernel = self.automaton.states[state].kernel
        return not watched or watched.isdisjoint(items.rule[item] for item in kernel)

    def _representatives(self) -> list[int]:
        """Rules without actions share one reduction where nothing can tell them apart."""
        grammar = self.automaton.grammar
        first: dict[object, int] = {}
        numbers = list(range(len(grammar.rules)))
        for number in sorted(self.policy.chain_rules) if self.policy.fuse else ():
            rule = grammar.rules[number]
            last = grammar.symbols[rule.rhs[-1]]
            key = (rule.lhs, last.type, code_key(last.printer))
            numbers[number] = first.setdefault(key, number)
        return numbers

    def _most_common_gotos(self) -> dict[int, int]:
        counts = Counter(goto for state in self.automaton.states for goto in state.gotos.items())
        return dict(goto for goto, _ in reversed(counts.most_common()))
