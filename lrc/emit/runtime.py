"""Pastes the driver's files, keeping only the parts that a parser needs.

The files are ordinary C. A conditional on nothing but `YYHAS_` switches is decided here and leaves
no trace. A line `/* slot: name */` is replaced by the grammar's code for that place, and an
`#include "file"` by that file.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib.resources import files

_DIRECTIVE = re.compile(r"#\s*(if|elif|else|endif)\w*\s*(.*)")
_INCLUDE = re.compile(r'#include "(.*)"')
_SLOT = re.compile(r"\s*/\* slot: (\w+) \*/")


@dataclass(slots=True)
class _Conditional:
    decided_here: bool
    keeping: bool = True
    taken: bool = False


def paste(name: str, features: frozenset[str], slots: Mapping[str, str]) -> str:
    text = files("lrc.runtime").joinpath(name).read_text(encoding="utf-8")
    lines: list[str] = []
    for line in _selected(text.splitlines(), features):
        if slot := _SLOT.fullmatch(line):
            lines += filter(None, [slots[slot[1]]])
        elif include := _INCLUDE.fullmatch(line):
            lines.append(paste(include[1], features, slots))
        else:
            lines.append(line)
    return "\n".join(lines).rstrip()


def _selected(lines: list[str], features: frozenset[str]) -> Iterator[str]:
    open_conditionals: list[_Conditional] = []
    keeping = True
    for line in lines:
        directive = _DIRECTIVE.match(line)
        if directive is None:
            if keeping:
                yield line
            continue
        word, condition = directive.groups()
        if word == "if":
            open_conditionals.append(_Conditional("YYHAS_" in condition))
        innermost = open_conditionals.pop() if word == "endif" else open_conditionals[-1]
        if not innermost.decided_here:
            if keeping:
                yield line
            continue
        innermost.keeping = not innermost.taken and (not condition or _holds(condition, features))
        innermost.taken |= innermost.keeping
        keeping = all(conditional.keeping for conditional in open_conditionals)


def _holds(condition: str, features: frozenset[str]) -> bool:
    return any(
        all(
            (term.strip(" !").removeprefix("YYHAS_") in features) != ("!" in term)
            for term in alternative.split("&&")
        )
        for alternative in condition.split("||")
    )
