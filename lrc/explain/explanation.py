"""What is known about a grammar's conflicts, before it is put into words."""

from dataclasses import dataclass, field
from typing import Literal, get_args

from lrc.automata.automaton import Automaton
from lrc.automata.conflicts import Conflict
from lrc.explain.edits import Edit
from lrc.grammar.file import GrammarFile
from lrc.methods.parser import Remedy
from lrc.witnesses.causes import Ambiguity
from lrc.witnesses.replay import Reading
from lrc.witnesses.sentences import Tokens

Verdict = Literal["ambiguous", "needs-glr", "unknown", "preferred", "resolved"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)  # the most urgent first

Remedied = Literal["splitting", "lookahead", "delay", "pushback"]
Doubt = Literal["exhausted", "over-budget", "skipped"]  # how the search for an ambiguity ended
Cause = Ambiguity | Remedied | Doubt


@dataclass(frozen=True, slots=True)
class Finding:
    """One conflict of the LALR automaton. A handle that is not unique lists its rule twice."""

    conflict: Conflict
    verdict: Verdict
    cause: Cause
    witness: tuple[Reading, ...] = ()  # two parses of one sentence
    remedy: Remedy | None = None
    steps: int = 0  # spent on the search for a witness
    examples: tuple[Reading, ...] = ()  # without a witness: a sentence for each choice that has one
    winner: int | None = None  # the choice that the grammar prefers

    @property
    def is_handle(self) -> bool:
        return self.conflict.choices[0] == self.conflict.choices[1]


@dataclass(frozen=True, slots=True)
class Explanation:
    """Conflicts with one cause. The readings are those of the first."""

    findings: tuple[Finding, ...]
    needs: dict[int, Tokens] = field(default_factory=dict)  # by reading: input lost without it
    rejected: Tokens | None = None  # valid input that the parser rejects because of these conflicts
    edits: tuple[Edit, ...] = ()
    all_tried: bool = True  # no edit went unchecked for want of steps

    @property
    def lead(self) -> Finding:
        return self.findings[0]

    @property
    def readings(self) -> tuple[Reading, ...]:
        return self.lead.witness or self.lead.examples

    @property
    def conflicts(self) -> list[Conflict]:
        return [finding.conflict for finding in self.findings]

    @property
    def rules(self) -> list[int]:
        """Those that can be reduced, in the grammar's order."""
        return sorted({rule for conflict in self.conflicts for rule in conflict.rules})

    @property
    def tokens(self) -> list[int]:
        return sorted({conflict.token for conflict in self.conflicts})

    @property
    def telling(self) -> int | None:
        """Where the two sentences first differ, if they are alike up to the conflict."""
        if len(self.readings) < 2:
            return None
        one, other = self.readings
        pairs = enumerate(zip(one.tokens, other.tokens, strict=False))
        position = next((at for at, (mine, theirs) in pairs if mine != theirs), None)
        return position if position is not None and position > one.dot == other.dot else None


@dataclass(frozen=True)
class Diagnosis:
    file: GrammarFile
    method: str  # of the parser that the grammar gets
    automaton: Automaton  # LALR(1), after precedence
    explanations: list[Explanation]
    withheld_by: str | None = None  # a directive or method that keeps remedies out of the parser
    notes: tuple[str, ...] = ()  # what the explanations leave out, such as where `auto` gave up
    meets_expect: bool = False  # conflicts remain, and they are those of `%expect`
