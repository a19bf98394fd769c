"""Which grammars get a matrix for their actions."""

import pytest
from support.compiled import generate

from lrc.pipeline import Options


def grammar(statements, levels, declarations=""):
    """Statements that each have a keyword, over a tower of binary operators."""
    rules = [f'e{n} : e{n + 1} | e{n} "o{n}" e{n + 1} ;' for n in range(levels)]
    bodies = " | ".join(f'"k{n}" e0 "k{n}"' for n in range(statements))
    return f"{declarations}\n%%\ns : {bodies} ;\n{' '.join(rules)} e{levels} : 'x' ;"


@pytest.mark.parametrize(
    ("text", "optimize", "has_matrix"),
    [
        (grammar(3, 2), "speed", True),
        (grammar(3, 2), "size", False),
        (grammar(50, 2), "speed", False),
        (grammar(50, 10), "speed", True),
        (grammar(50, 2, "%skip / /"), "speed", True),
        (grammar(200, 10), "speed", False),
    ],
    ids=["small", "for size", "middling", "tower", "scanner", "large"],
)
def test_a_matrix_only_where_it_pays(text, optimize, has_matrix):
    assert f"#define YYHAS_MATRIX {int(has_matrix)}\n" in generate(text, Options("lalr", optimize))


@pytest.mark.parametrize(
    ("statements", "levels", "stride"),
    [(4, 2, 9), (6, 2, 12), (8, 2, 16), (14, 2, 20), (53, 10, 72), (37, 10, 50)],
)
def test_rows_are_padded_where_that_costs_little(statements, levels, stride):
    assert f"yyactions[][{stride}] =" in generate(grammar(statements, levels), Options("lalr"))
