"""What a state of the parser does beyond LR(1), for the HTML report and the graph."""

from collections import Counter, defaultdict
from typing import NamedTuple

from lrc.automata.model import SHIFT
from lrc.explain.names import Names, enumeration
from lrc.explain.prose import describe_remedy
from lrc.methods.model import Parser


class Annotation(NamedTuple):
    kind: str  # "conflict", "split", "lookahead", "delay", "pushback" or "count"
    text: str


def annotate(parser: Parser, names: Names) -> dict[int, list[Annotation]]:
    tokens: dict[tuple[int, str, str], list[int]] = defaultdict(list)
    for conflict in parser.conflicts:
        first = conflict.choices[0]
        default = "shifts" if first == SHIFT else f"reduces by rule {first}"
        tokens[conflict.state, "conflict", f"{default} by default"].append(conflict.token)
    for remedy in parser.remedies:
        if remedy.kind != "splitting":  # whose conflicts are those of another automaton
            text = f"decides by {describe_remedy(remedy)}"
            tokens[remedy.conflict.state, remedy.kind, text].append(remedy.conflict.token)

    annotations: dict[int, list[Annotation]] = defaultdict(list)
    for (state, kind, text), group in tokens.items():
        annotations[state].append(Annotation(kind, f"{text} on {enumeration(names.of(group))}"))
    for handle in parser.handle_conflicts:
        text = f"cannot tell where rule {handle.rule} begins"
        annotations[handle.state].append(Annotation("conflict", text))
    cores = [(state.symbol, state.kernel) for state in parser.automaton.states]
    copies = Counter(cores)
    for state, core in enumerate(cores):
        if copies[core] > 1:
            text = f"one of {copies[core]} copies of an LALR state"
            annotations[state].append(Annotation("split", text))
    return dict(annotations)
