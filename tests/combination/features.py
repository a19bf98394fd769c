"""The features that are combined, and what each one writes in the grammar."""

import random
from dataclasses import dataclass, field, fields, replace


def feature(*values, neutral=False, writes=None, bison=True):
    """The first value is the plainest, and one that is repeated is drawn more often.

    A neutral feature changes no result. `writes` is the directive for any value but the first,
    or a function of the value. With `bison=False`, Bison has only the first value.
    """
    about = {"values": values, "neutral": neutral, "writes": writes, "bison": bison}
    return field(default=values[0], metadata=about)


def _method(name):
    is_bisons = name in ("lalr", "ielr", "canonical-lr")
    return f"%define lr.type {name}" if is_bisons else f'%define lrc.method "{name}"'


METHODS = (
    *["auto"] * 9,
    *["glr"] * 5,
    *("lalr", "lalr", "ielr", "canonical-lr", "lr:2", "xlr", "xlr:3"),
    *("ml:1,1", "selml:2,1", "shift-resolve", "shift-resolve:k1"),
)


@dataclass(frozen=True)
class Settings:
    """The C in `c/` sees each of these as a macro: `WITH_LAC`, `WITH_PUSH_BOTH`."""

    method: str = feature(*METHODS, writes=_method)
    # These shape the grammar.
    ebnf: bool = feature(False, True)
    precedence: bool = feature(False, False, True)
    error_rules: bool = feature(False, False, True)
    ranks: str = feature("", "dprec", "prefer", "dprec prefer")
    midrule: bool = feature(False, False, False, True)
    inline: bool = feature(False, False, False, True)
    soft: bool = feature(False, False, False, False, False, True)

    repair: bool = feature(False, False, True, writes="%define parse.recovery repair", bison=False)
    lac: bool = feature(False, True, writes="%define parse.lac full")
    defaults: str = feature(
        *[""] * 4, "consistent", "accepting", writes="%define lr.default-reduction {}".format
    )
    messages: str = feature(
        "simple", "verbose", "detailed", "custom", writes="%define parse.error {}".format
    )
    helpful: bool = feature(False, False, True, writes="%define parse.error helpful", bison=False)
    barrier: bool = feature(False, False, True, bison=False)  # the last token is one
    locations: bool = feature(False, True, True, writes="%locations")
    own_yylloc_default: bool = feature(False, False, True)
    destructors: bool = feature(False, True, True, True, True)
    initial_action: bool = feature(False, True, writes="%initial-action { INITIAL_ACTION }")
    yyerror_macro: bool = feature(False, True)  # which may say YYABORT
    asks: bool = feature(False, True, True)  # yypstate_expected_tokens, at every moment
    lone_scout: bool = feature(False, False, False, True)  # no general one answers before it

    push: str = feature(
        "pull",
        "pull",
        "push",
        "push",
        "both",
        neutral=True,
        writes="%define api.push-pull {}".format,
    )
    pure: bool = feature(False, True, neutral=True, writes="%define api.pure full")
    # Rules with parameters: the built-in ones, and one of the grammar's own.
    calls: bool = feature(False, False, True, neutral=True, bison=False)
    starts: bool = feature(False, False, False, True, neutral=True, bison=False)  # a second one
    scanner: bool = feature(False, False, False, True, neutral=True, bison=False)
    tree: bool = feature(False, False, True, neutral=True, writes="%define api.tree", bison=False)
    optimize: str = feature("speed", "size", neutral=True)
    handles: str = feature("auto", "check", "count", neutral=True)
    chains: str = feature(
        "", "", "keep", "skip", neutral=True, writes="%define lrc.chains {}".format, bison=False
    )
    debug: bool = feature(False, False, True, neutral=True, writes="%debug")
    cxx: bool = feature(False, False, False, True, neutral=True)
    values: str = feature("int", "union", "class", "class", neutral=True)
    prefix: str = feature("", "", "aa", neutral=True, writes="%define api.prefix {{{}}}".format)
    pool: bool = feature(False, True, neutral=True, writes="%parse-param {int *pool}")
    shallow: bool = feature(False, True, neutral=True)  # the stack has to grow at once

    def __str__(self):
        return " ".join(f"{name}={value}" for name, value in self.chosen().items()) or "(plain)"

    def chosen(self):
        """The features that are not at their plainest."""
        return {
            name: getattr(self, name)
            for name, about in FEATURES.items()
            if getattr(self, name) != about["values"][0]
        }

    def directives(self):
        writers = [(FEATURES[name]["writes"], value) for name, value in self.chosen().items()]
        return [
            writes(value) if callable(writes) else writes for writes, value in writers if writes
        ]

    def macros(self):
        return [
            f"WITH_{name}{'' if value is True else '_' + value}".upper()
            for name, value in self.chosen().items()
            if value is True or value.isalpha()
        ]

    def but(self, **changes):
        """With these changes, and without the features that then mean nothing."""
        new = replace(self, **changes)
        own_macro = new.own_yylloc_default and new.locations and not new.scanner
        describes = new.helpful or new.messages != "simple"
        can_ask = new.push != "pull" and describes and not new.scanner
        return replace(
            new,
            ranks=new.ranks if new.method == "glr" else "",
            messages="simple" if new.helpful else new.messages,
            own_yylloc_default=own_macro,
            chains="" if own_macro and new.chains == "skip" else new.chains,  # this one counts
            asks=new.asks and can_ask,
            starts=new.starts and not new.lone_scout,  # it would change how far that one reads
            yyerror_macro=new.yyerror_macro and new.push != "both",  # yyparse has no YYABORT
            values="int" if new.values == "class" and not new.cxx else new.values,
        )


FEATURES = {each.name: each.metadata for each in fields(Settings)}


def draw_settings(seed, only=(), without=()):
    """Each feature has its own stream of numbers, so a new one leaves the others as they were."""
    drawn = {}
    for name, about in FEATURES.items():
        values = [value for value in about["values"] if f"{name}={value}" not in without]
        values = [value for value in values if f"{name}={value}" in only] or values
        drawn[name] = random.Random(f"{seed} {name}").choice(values)
    return Settings().but(**drawn)


def neutral_changes(settings, rng):
    """Other values for about half of the neutral features."""
    return {
        name: rng.choice([value for value in about["values"] if value != getattr(settings, name)])
        for name, about in FEATURES.items()
        if about["neutral"] and rng.random() < 0.5
    }
