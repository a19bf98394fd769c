"""Chooses the driver's files for a parser, and puts the grammar's code in them.

The files are ordinary C, which tests for a feature by a macro `YYHAS_NAME` that is 0 or 1. A line
`/* slot: name */` is replaced by the grammar's code for that place.
"""

import re
from collections.abc import Mapping
from importlib.resources import files

# In the order of their dependencies, each with the feature that calls for it.
SECTIONS: dict[str, tuple[tuple[str, str | None], ...]] = {
    "support": (("support.h", None), ("scan_support.h", "SCANNER")),
    "symbols": (
        ("lookup.h", None),
        ("locations.h", "LOCATIONS"),
        ("symbols.h", None),
        ("scan_lines.h", "SCANNER"),
    ),
    "tree": (("tree.h", "TREE"),),
    "private": (
        ("deque.h", "DEQUES"),
        ("memos.h", "MEMOS"),
        ("stack.h", None),
        ("skipped.h", None),
        ("trace.h", None),
        ("handles.h", "HANDLES"),
        ("trace_lac.h", "LAC"),
        ("occurrences.h", "NAMES"),
        ("scan_state.h", "SCANNER"),
        ("scan_letters.h", "SCANNER"),
        ("scan_dead_ends.h", "DEAD_ENDS"),
        ("scan_keywords.h", "KEYWORDS"),
        ("scan_closings.h", "CLOSINGS"),
        ("scan_match.h", "SCANNER"),
        ("scan_emissions.h", "EMISSIONS"),
        ("tape.h", "QUEUE"),
        ("queue.h", "QUEUE"),
        ("trial.h", "ONE_STACK_TRIALS"),
        ("glance.h", "DECISIONS"),
        ("slides.h", "SLIDES"),
        ("trails.h", "DECISIONS"),
        ("graph.h", "DECISIONS"),
        ("ambiguities.h", "DECISIONS"),
        ("levels.h", "DECISIONS"),
        ("general.h", "DECISIONS"),
        ("scout.h", "SCOUT"),
        ("messages.h", "MESSAGES"),
        ("scene.h", "SEARCH"),
        ("slips.h", "SLIPS"),
        ("edits.h", "SEARCH"),
        ("search.h", "SEARCH"),
        ("repair.h", "REPAIR"),
        ("places.h", "HELPFUL"),
        ("indentation.h", "RETRACE"),
        ("retrace.h", "RETRACE"),
        ("findings.h", "HELPFUL"),
        ("quoting.h", "HELPFUL"),
        ("speech.h", "HELPFUL"),
        ("wording.h", "HELPFUL"),
        ("starts.h", "STARTS"),
        ("tree_arena.h", "TREE"),
        ("tree_errors.h", "TREE"),
        ("tree_labels.h", "LABELS"),
        ("tree_builder.h", "TREE"),
        ("state.h", None),
        ("unwind.h", None),
        ("race.h", "SCOUT"),
        ("decide.h", "DECISIONS"),
        ("diagnosis.h", "HANDLER"),
        ("diagnose.h", "HELPFUL"),
        ("lac.h", "TRIALS"),
        ("expected.h", "EXPECTED"),
        ("ask.h", "QUEUE"),
    ),
    "public": (
        ("scan_runs.h", "FAST_PATH"),
        ("scan_actions.h", "SCANNER"),
        ("scan_tokens.h", "SCANNER"),
        ("push.h", "PUSH"),
        ("scan_pieces.h", "PIECES"),
        ("hints.h", None),
        ("actions.h", None),
        ("mend.h", "REPAIR"),
        ("excerpt.h", "HANDLER"),
    ),
    "parser": (("parse.h", None),),
}

_SWITCH = re.compile(r"\bYYHAS_(\w+)")
_SLOT = re.compile(r"^ */\* slot: (\w+) \*/\n", re.MULTILINE)


class Driver:
    def __init__(self, features: frozenset[str], slots: Mapping[str, str]) -> None:
        self._features, self._slots = features, slots
        self._texts = {
            section: "\n".join(
                files("lrc.runtime").joinpath(name).read_text(encoding="utf-8")
                for name, feature in names
                if feature is None or feature in features
            )
            for section, names in SECTIONS.items()
        }

    def switches(self) -> dict[str, int]:
        """Those that the chosen files test."""
        names = {name for text in self._texts.values() for name in _SWITCH.findall(text)}
        return {f"YYHAS_{name}": int(name in self._features) for name in sorted(names)}

    def section(self, name: str) -> str:
        def fill(slot: re.Match[str]) -> str:
            return self._slots[slot[1]] and self._slots[slot[1]] + "\n"

        return _SLOT.sub(fill, self._texts[name]).rstrip()
