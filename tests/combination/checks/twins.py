"""The parser against the same grammar in other settings and spellings, and against Bison's."""

import shutil

from combination.cases import REFUSALS
from combination.features import neutral_changes
from combination.findings import Finding, differing
from combination.programs import external_symbols
from combination.scripts import Deed, Site
from combination.spellings import reordered
from combination.writing import LEXER_ERROR


def other_settings(case):
    changes = neutral_changes(case.settings, case.rng("twin"))
    if finding := _compare_settings(case, changes):
        singly = (_compare_settings(case, {name: value}) for name, value in changes.items())
        yield next(filter(None, singly), finding)


def _compare_settings(case, changes):
    twin = case.twin(**changes)
    ours, theirs = case.settings, twin.settings
    ignored = ["leak:"]
    # A push parser starts with a token and its location, and a scanner has other locations.
    if ours.push != theirs.push or ours.scanner != theirs.scanner:
        ignored += ["lex", "at:", "initial", "expects:between", "expects:action", "expects:yyerror"]
    if ours.push != "pull" and ours.pure != theirs.pure:  # only a pure one's caller sees @$
        ignored += ["at:"]
    scripts = _portable(case, ours.yyerror_macro == theirs.yyerror_macro)
    for (script, trace), other in zip(scripts.items(), twin.program.run([*scripts]), strict=True):
        both = trace.without(*ignored), other.without(*ignored)
        if (ours.pure, ours.scanner) != (theirs.pure, theirs.scanner) and not ours.locations:
            both = map(_without_positions, both)
        # The words and the place come from the text, and a call is no phrase to be named.
        if ours.helpful and ("at:" in ignored or ours.calls != theirs.calls):
            both = map(_without_messages, both)
        if len(set(both)) > 1:
            kind = f"{next(iter(changes)) if len(changes) == 1 else 'a setting'} changes the result"
            return differing(kind, script, changes=changes, before=trace, after=other)
    return None


def _without_positions(events):
    return tuple(e.split(":", 2)[2] if str(e).startswith("error:") else e for e in events)


def _without_messages(events):
    return tuple("error" if "syntax_error" in str(event) else event for event in events)


def _portable(case, with_yyerror=True):
    """The traces that do not depend on the language or on when memory is allocated."""
    return case.traces | {
        script: trace
        for script, trace in case.ending_traces.items()
        if script.deed not in (Deed.FAIL, Deed.JUMP, Deed.THROW)
        and (with_yyerror or script.site != Site.YYERROR)
    }


def _respelled(case, grammar):
    """The twin, if both are without conflicts."""
    twin = case.twin(grammar)
    try:
        return None if case.source.conflicts or twin.source.conflicts else twin
    except REFUSALS:
        return None


def plain_spelling(case):
    """EBNF parses as its alternatives and plain recursion do, and is repaired as well."""
    if case.grammar.is_plain or not (twin := _respelled(case, case.plain)):
        return
    for script, trace in case.traces.items():
        other = twin.traces[script]
        if LEXER_ERROR in script.tokens:
            continue
        if case.settings.method == "glr":  # the rules of a list take part in choosing the winner
            same = trace.accepted == other.accepted
        elif trace.accepted or other.accepted:
            same = (trace.accepted, trace.only("rule:")) == (other.accepted, other.only("rule:"))
        else:
            edits = case.settings.repair or case.settings.helpful
            same = edits or trace.first_error[0] == other.first_error[0]
        if not same:
            yield differing("EBNF parses otherwise", script, ebnf=trace, plain=other)
        if case.settings.helpful:
            continue  # whose messages do not tell what was repaired
        if _is_repair(other) and len(other.only("error:")) == 1 and not _is_repair(trace):
            yield differing("EBNF is not repaired", script, ebnf=trace, plain=other)


def _is_repair(trace):
    return trace.first_error[1].startswith("syntax_error:")


def other_order(case):
    """Recovery can use every choice that was alive, whatever the order of the rules."""
    if not (case.grammar.recovers or case.settings.repair) or case.settings.method == "glr":
        return
    # As in Bison, the order does choose a state's default reduction among equals.
    if case.is_exact and any(_changed_by_order(case)):
        yield from _changed_by_order(case.twin(defaults=case.settings.defaults or "consistent"))


def _changed_by_order(case):
    if twin := _respelled(case, reordered(case.grammar)):
        for script, trace in case.traces.items():
            if trace.status != twin.traces[script].status:
                other = twin.traces[script]
                yield differing("order changes recovery", script, parser=trace, reversed=other)


def bison(case):
    """Call for call, where Bison has the method or finds no conflict."""
    method = case.settings.method
    has_method = method in ("lalr", "ielr", "canonical-lr")
    if not (case.is_bisons and (has_method or method in ("auto", "glr")) and shutil.which("bison")):
        return
    # Bison's stack of a class does not grow, and its LAC passes no parameters to YYMALLOC.
    twin = case.twin(method=method if has_method else "lalr", chains="", cxx=False, pool=False)
    if not has_method and twin.source.conflicts:
        return
    source = case.workshop.bison(twin.text)
    if source.conflicts != case.source.conflicts:
        yield Finding("conflicts unlike Bison's", f"Bison has conflicts: {source.conflicts}")
        return
    objects = [case.workshop.compile(source, twin.settings, False, ["-w"])]
    scripts = _portable(case)
    theirs = case.workshop.link(source, objects, False, False).run([*scripts])
    for (script, trace), other in zip(scripts.items(), theirs, strict=True):
        if trace.without() != other.without():
            pairs = zip(trace.without(), other.without(), strict=False)
            event = next(str(ours) for ours, bisons in pairs if ours != bisons)
            yield differing(f"unlike Bison ({event.split(':')[0]})", script, lrc=trace, bison=other)


def second_parser(case):
    """Two parsers in one C++ program share no symbol, whatever their values are."""
    if not case.settings.cxx:
        return
    twin = case.twin(prefix="other")
    objects = [twin.compile(twin.source, twin.settings, sanitize=False), *case.program.objects]
    shared = set.intersection(*map(external_symbols, objects))
    if ours := sorted(name for name in shared if "yy" in name.lower()):
        yield Finding("shared symbols", " ".join(ours))
    traces = case.workshop.link(case.source, objects, True, case.sanitize).run(case.scripts)
    for (script, alone), trace in zip(case.traces.items(), traces, strict=True):
        if trace.without() != alone.without():
            yield differing("second parser interferes", script, alone=alone, together=trace)
