"""Railroad diagrams of a nonterminal's rules, as SVG."""

from typing import Any

import railroad

from lrc.explain.names import Names
from lrc.grammar.model import Choice, Leaf, Pattern, Repeat, Rule, Sequence

_WIDEST = 900  # pixels; a longer sequence goes on in another row
_GAP = 20
_REPEATS = {"?": railroad.Optional, "*": railroad.ZeroOrMore, "+": railroad.OneOrMore}

Track = Any  # the library has no type annotations


def railroad_diagram(symbol: int, names: Names) -> str:
    """Nonterminals link to `#symbol-N`. The library escapes the text."""
    rules = [names.grammar.rules[rule] for rule in names.grammar.rules_of[symbol]]
    tracks = [_track(_pattern(rule), names) for rule in rules]
    parts: list[str] = []
    railroad.Diagram(railroad.Choice(0, *tracks)).format(8).writeSvg(parts.append)
    return "".join(parts)


def _pattern(rule: Rule) -> Pattern:
    return rule.pattern or Sequence(tuple(map(Leaf, rule.rhs)))


def _track(pattern: Pattern, names: Names) -> Track:
    match pattern:
        case Leaf(symbol) if symbol < names.grammar.token_count:
            return railroad.Terminal(names.symbols[symbol])
        case Leaf(symbol):
            return railroad.NonTerminal(names.symbols[symbol], href=f"#symbol-{symbol}")
        case Sequence(parts):
            return _in_rows([_track(part, names) for part in parts])
        case Choice(parts):
            return railroad.Choice(0, *(_track(part, names) for part in parts))
        case Repeat(part, operator):
            return _REPEATS[operator](_track(part, names))


def _in_rows(tracks: list[Track]) -> Track:
    if len(tracks) < 2:
        return tracks[0] if tracks else railroad.Skip()
    rows: list[list[Track]] = []
    room = 0
    for track in tracks:
        if track.width > room:
            rows.append([])
            room = _WIDEST
        rows[-1].append(track)
        room -= track.width + _GAP
    sequences = [railroad.Sequence(*row) for row in rows]
    return railroad.Stack(*sequences) if len(rows) > 1 else sequences[0]
