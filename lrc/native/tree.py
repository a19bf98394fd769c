"""Parse trees. A long list is a deep tree, so nothing here recurses."""

from collections.abc import Iterator
from dataclasses import dataclass

_DEEPEST_INDENT = 32  # beyond it the outline would grow with the square of the depth


@dataclass(frozen=True, slots=True)
class Token:
    name: str
    index: int | None  # its place in the input, from 0; None for `error` and for an insertion

    def __str__(self) -> str:
        inserted = self.index is None and self.name != "error"
        return f"+{self.name}" if inserted else self.name


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Tree:
    name: str  # the rule's left side
    rule: int  # numbered from 1, as in Bison's reports
    children: "tuple[Tree | Token, ...]"

    def walk(self) -> "Iterator[tuple[int, Tree | Token]]":
        """Every node with its depth, parents first and from left to right."""
        pending: list[tuple[int, Tree | Token]] = [(0, self)]
        while pending:
            depth, node = pending.pop()
            yield depth, node
            if isinstance(node, Tree):
                pending += [(depth + 1, child) for child in reversed(node.children)]

    def outline(self) -> Iterator[str]:
        """A line for each node. Where the indentation starts over, the depth is given."""
        for depth, node in self.walk():
            indent = depth % _DEEPEST_INDENT
            margin = f"[{depth - indent}] " if depth > indent else ""
            yield f"{margin}{'  ' * indent}{node.name if isinstance(node, Tree) else node}"

    def __str__(self) -> str:
        """The tree on one line: `(sum (sum NUM) '+' NUM)`."""
        words = []
        unclosed = 0
        for depth, node in self.walk():
            words.append(")" * (unclosed - depth))
            words.append(f" ({node.name}" if isinstance(node, Tree) else f" {node}")
            unclosed = depth + isinstance(node, Tree)
        return "".join(words).lstrip() + ")" * unclosed

    def __repr__(self) -> str:
        return f"<Tree {self.name}, {len(self.children)} children>"
