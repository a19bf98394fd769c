"""No command ends in a traceback, whatever a grammar's conflicts and settings are."""

import random
import re

import pytest
from support.commands import lrc
from support.grammars import Shape, random_text

from lrc.budget import Budget
from lrc.cli.main import run
from lrc.cli.process import run_reporting_errors

METHODS = (
    *["auto", "glr"] * 4,
    *("lalr", "ielr", "elalr", "lr:1", "lr:2", "xlr", "ml:1,1", "selml:2,1", "shift-resolve"),
)
DIRECTIVES = (
    "%define lr.keep-unreachable-state",
    "%define lr.default-reduction consistent",
    "%define parse.recovery repair",
    "%define parse.error helpful",
    "%define api.tree",
    "%start s t",
    "%soft A B",
    "%expect 1",
)
MARKS = (*[""] * 6, "%prefer ", "%avoid ", "%dprec 1 ", "%dprec 2 ")
COMMANDS = ("check --json", "explain", "report -o g.html", "gen -o g.c")
CUT_OFF = {
    "precedence": """%define lr.keep-unreachable-state %left 'a' %%
        s : e 'a' | 'b' 'a' t ;  e : 'b' %prec 'a' ;  t : t t | 'c' ;""",
    "a preference": "%% s : 'k' | s s t | error s %avoid ;  t : 'b' s? | t 'd' 'b' ;",
}


def draw_grammar(rng):
    shape = Shape(tokens=4, regular=rng.choice((0, 0.2)), precedence=rng.random() < 0.6)
    head, rules = random_text(rng, shape).split("%%\n")
    head += "".join(f"{each}\n" for each in DIRECTIVES if rng.random() < 0.2)
    if rng.random() < 0.3:
        rules = re.sub(r"(?<!%prec )\bD\b", "error", rules)
    if rng.random() < 0.5:
        rules = re.sub(r";\n", lambda _: rng.choice(MARKS) + ";\n", rules)
    return f"{head}%%\n{rules}"


def statuses(seed):
    """Of each command, on a grammar that is written to the current folder."""
    rng = random.Random(seed)
    with open("g.y", "w") as grammar:
        grammar.write(draw_grammar(rng))
    options = ["g.y", "--method", rng.choice(METHODS), "--max-states", "500"]
    lines = [command.split() + options for command in COMMANDS]
    return [run_reporting_errors("lrc", lambda line=line: run(line)) for line in lines]


def test_random_grammars(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    spend = Budget.spend  # searches that run out soon are quick, and end in more ways
    monkeypatch.setattr(Budget, "spend", lambda budget, steps=1: spend(budget, 30 * steps))
    assert {status for seed in range(25) for status in statuses(seed)} == {0, 1, 2}


@pytest.mark.parametrize("method", ["auto", "glr"])
@pytest.mark.parametrize("cause", CUT_OFF)
def test_a_conflict_in_or_behind_a_state_that_no_input_reaches(cause, method, tmp_path):
    (tmp_path / "g.y").write_text(CUT_OFF[cause])
    for command in ("check", "explain"):
        assert lrc(command, "--method", method, tmp_path / "g.y", status=None).returncode in (0, 1)


@pytest.mark.parametrize("method", ["lalr", "auto", "glr"])
def test_explain_accounts_for_the_conflicts_that_check_counts(method, tmp_path):
    (tmp_path / "g.y").write_text(CUT_OFF["precedence"])
    *_, note, summary = lrc(
        "explain", "--method", method, tmp_path / "g.y", status=None
    ).stdout.splitlines()
    assert note == "note: lr.keep-unreachable-state also keeps conflicts that no input reaches"
    assert summary.endswith("g.y: no other conflicts")
