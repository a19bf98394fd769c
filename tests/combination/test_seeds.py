"""A few seeds of the combination test. `make fuzz` draws others."""

from dataclasses import replace

import pytest

from combination.cases import Case, draw_case
from combination.checks import examine, meaning, ownership
from combination.features import Settings
from combination.programs import Workshop
from combination.rules import Grammar, read_rules
from combination.scripts import Script

SEEDS = [*range(10, 24), 60195]  # the last has a soft keyword's preference beside EBNF


@pytest.fixture(scope="module")
def workshop(tmp_path_factory):
    return Workshop(tmp_path_factory.mktemp("combination"))


def numbered_rules(text):
    return tuple(replace(rule, number=number) for number, rule in enumerate(read_rules(text), 1))


@pytest.mark.parametrize("seed", SEEDS)
def test_features_work_together(seed, workshop):
    case = draw_case(seed, workshop)
    reports = [finding.report(case) for finding, _ in examine(case)]
    assert not reports, "\n".join(reports)
    assert case.judged


def test_a_long_wait_shows_even_if_no_action_follows(workshop):
    rules = numbered_rules("top : A list ';' | a list '.' ; a : A ; list : B list | C ;")
    case = Case(0, Grammar(rules, ()), Settings(method="auto"), workshop)
    (trace,) = case.program.run([Script(("A", *["B"] * 60, "A"))])
    assert (trace.status, trace.ahead, trace.waited) == (1, 0, 60)


@pytest.mark.parametrize(
    ("right", "wrong", "kind"),
    [("probe_destroy($$);", "", "value leaked"), ("%left", "%right", "wrong parse")],
)
def test_a_fault_is_found(right, wrong, kind, workshop):
    rules = numbered_rules("top : item ';' ; item : item '+' item | A ;")
    case = Case(0, Grammar(rules, (("left", "'+'"),)), Settings(destructors=True), workshop)
    case.text, case.sanitize = case.text.replace(right, wrong), False
    findings = examine(case, [meaning.language, ownership.values_and_blocks])
    assert [finding.kind for finding, _ in findings] == [kind]
