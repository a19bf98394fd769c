"""Turns a rule's right part into a deterministic automaton, by Glushkov's construction."""

from dataclasses import dataclass

from lrc.diagnostics import error
from lrc.grammar.model import Choice, Leaf, Pattern, Repeat, Rule, Sequence

MAX_STATES = 20_000


@dataclass(frozen=True, slots=True)
class Positions:
    """A pattern's leaves, numbered from 1, and which may follow which. Position 0 is the start."""

    leaves: dict[int, Leaf]
    follow: list[set[int]]
    final: set[int]


@dataclass(frozen=True, slots=True)
class RightPart:
    """A minimal automaton, except that no move enters its initial state, state 0."""

    moves: list[dict[int, int]]
    final: set[int]

    def fixed_length(self) -> int | None:
        """The length of every string that matches, if they have just one."""
        depths = {0: 0}
        for state, moves in enumerate(self.moves):  # numbered breadth first
            for target in moves.values():
                if depths.setdefault(target, depths[state] + 1) != depths[state] + 1:
                    return None
        lengths = {depths[state] for state in self.final}
        return lengths.pop() if len(lengths) == 1 else None


def positions(pattern: Pattern) -> Positions:
    leaves: dict[int, Leaf] = {}
    follow: list[set[int]] = [set()]

    def extend(node: Pattern, before: set[int]) -> set[int]:
        """Links `node` behind the positions `before`; returns those that can then be last."""
        match node:
            case Leaf():
                position = len(follow)
                leaves[position] = node
                follow.append(set())
                for previous in before:
                    follow[previous].add(position)
                return {position}
            case Sequence(parts):
                for part in parts:
                    before = extend(part, before)
                return before
            case Choice(parts):
                return set().union(*[extend(part, before) for part in parts])
            case Repeat(part, operator):
                start = len(follow)
                last = extend(part, before)
                if operator != "?":
                    first = {position for position in follow[min(before)] if position >= start}
                    for position in last - before:
                        follow[position] |= first
                return last if operator == "+" else last | before

    return Positions(leaves, follow, extend(pattern, {0}))


def right_part(rule: Rule) -> RightPart:
    if rule.pattern is None:
        line = [{symbol: dot + 1} for dot, symbol in enumerate(rule.rhs)]
        return RightPart([*line, {}], {len(rule.rhs)})
    return _minimize(_determinize(positions(rule.pattern), rule))


def _determinize(glushkov: Positions, rule: Rule) -> RightPart:
    subsets = [frozenset({0})]
    numbers = {subsets[0]: 0}
    moves: list[dict[int, int]] = []
    for subset in subsets:
        targets: dict[int, set[int]] = {}
        for position in sorted(set().union(*(glushkov.follow[member] for member in subset))):
            targets.setdefault(glushkov.leaves[position].symbol, set()).add(position)
        moves.append({})
        for symbol, members in targets.items():
            target = frozenset(members)
            if target not in numbers:
                numbers[target] = len(subsets)
                subsets.append(target)
            moves[-1][symbol] = numbers[target]
        if len(subsets) > MAX_STATES:
            raise error(rule.span, f"this right part needs more than {MAX_STATES} states")
    return RightPart(moves, {numbers[subset] for subset in subsets if subset & glushkov.final})


def _minimize(automaton: RightPart) -> RightPart:
    moves, final = automaton.moves, automaton.final
    blocks = [0, *(1 + (state in final) for state in range(1, len(moves)))]
    while True:
        numbers: dict[object, int] = {}
        refined = [
            numbers.setdefault(
                (block, frozenset((symbol, blocks[target]) for symbol, target in row.items())),
                len(numbers),
            )
            for block, row in zip(blocks, moves, strict=True)
        ]
        if refined == blocks:
            break
        blocks = refined
    merged = {
        blocks[state]: {symbol: blocks[target] for symbol, target in row.items()}
        for state, row in enumerate(moves)
    }
    return RightPart(list(merged.values()), {blocks[state] for state in final})
