"""Symbols, rules and places as explanations spell them: on one line, and fit to print."""

from collections.abc import Iterable, Sequence

from lrc.grammar.analysis import Items

DOT = "•"


def printable(text: str) -> str:
    """Escapes control characters, and the surrogates that stand for bytes outside UTF-8."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else _escape(c) for c in text)


def _escape(character: str) -> str:
    is_byte = "\udc80" <= character <= "\udcff"
    return f"\\x{ord(character) - 0xDC00:02x}" if is_byte else ascii(character)[1:-1]


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def enumeration(words: Sequence[str], most: int = 12) -> str:
    """As in "a, b and c"."""
    if len(words) > most:
        words = [*words[: most - 1], f"{len(words) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


class Names:
    def __init__(self, items: Items) -> None:
        self.items, self.grammar = items, items.grammar
        self.symbols = [printable(symbol.label) for symbol in items.grammar.symbols]

    def of(self, symbols: Iterable[int]) -> list[str]:
        return [self.symbols[symbol] for symbol in symbols]

    def rule(self, rule: int) -> str:
        return printable(self.grammar.spell_rule(rule))

    def item(self, item: int) -> str:
        return printable(self.items.spell(item))

    def place(self, rule: int) -> str:
        return printable(str(self.grammar.rules[rule].span))

    def line(self, rule: int) -> int:
        return self.grammar.rules[rule].span.line

    def host(self, rule: int) -> int | None:
        """If the rule is a mid-rule action's, the rule that the action stands in."""
        lhs = self.grammar.rules[rule].lhs
        if not self.grammar.symbols[lhs].name.startswith(("$@", "@")):
            return None
        return next(n for n, other in enumerate(self.grammar.rules) if lhs in other.rhs)
