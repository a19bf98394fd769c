"""Random grammars that need the general scout, most of them ambiguous."""

import random
import re
from dataclasses import replace

from support.grammars import REGULAR, Shape, random_text

from lrc.budget import Limits
from lrc.diagnostics import GrammarError
from lrc.methods.settle import settle
from lrc.reader.read import read_text

SMALL = Shape(tokens=4, nonterminals=3, empty=0.1)
SHAPES = {
    "plain": SMALL,
    "ranked": replace(SMALL, precedence=True),
    "regular": replace(REGULAR, tokens=4, regular=0.15),
    "regular and ranked": replace(REGULAR, tokens=4, regular=0.15, precedence=True),
}


def with_synonyms(rng, shape):
    """A random grammar with random preferences, in which a nonterminal has a near copy."""
    head, rules = random_text(rng, shape).split("%%\n")
    lines, name = rules.splitlines(), rng.choice("stu")
    copies = ["z" + line[1:] for line in lines if line[0] == name and rng.random() < 0.8]
    copies += [re.sub(rf" {name}\b", " z", line, count=1) for line in lines if f" {name}" in line]
    copies += ["z : A ;", f"{name} : A ;"]
    marks = ["", "", "", "%prefer ", "%avoid "]
    return head + "%%\n" + "".join(f"{line[:-1]}{rng.choice(marks)};\n" for line in lines + copies)


def general_parsers(seed, shape):
    rng = random.Random(seed)
    while True:
        try:
            file = read_text(with_synonyms(rng, shape))
            if len(settle(file, "lalr", Limits()).automaton.states) > 30:
                continue
            parser = settle(file, "glr", Limits())
        except GrammarError:
            continue
        if (parser.marked or parser).general:
            yield file, parser
