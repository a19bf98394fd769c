"""Encodes the action table: a plain matrix where that pays, and packed rows elsewhere."""

from lrc.bitsets import TokenSet, bitset, members
from lrc.grammar.file import GrammarFile
from lrc.grammar.model import END
from lrc.tables.machine import Actions, Machine
from lrc.tables.parts import Action, Array, Op, Part, switched
from lrc.tables.sparse import SparseRow, pack

SMALL_MATRIX = 2_000  # cells
LARGEST_MATRIX = 40_000
_LONG_CHAIN = 8  # states merged into one
_MOST_LISTED_ERRORS = 12  # beyond this a bit set is smaller


def encode_actions(machine: Machine, file: GrammarFile, for_speed: bool) -> tuple[Part, list[int]]:
    """The tables, and the column of each token. Tokens that always act alike share one."""
    token_count = file.grammar.token_count
    error = Action(machine.ops + machine.failure)
    rows = [_sparse(actions, token_count, error) for actions in machine.rows]
    columns = _token_columns(rows, token_count)
    width = max(columns) + 1
    if width < token_count:
        renamed = {row: _rename(row, columns) for row in set(rows)}
        rows = [renamed[row] for row in rows]
    labels = [machine.label(Op(op)) for op in range(len(rows))]
    if for_speed and 0 < len(rows) * width <= _room_for_matrix(machine, file):
        return _matrix(rows, width, error, labels), columns
    names = {
        columns[token]: columns[symbol.soft_for]
        for token, symbol in enumerate(file.grammar.symbols)
        if symbol.soft_for is not None
    }
    referred, part = _refer_to_names(rows, names, width, Action(2 * machine.ops))
    return _packed(referred, width, error, labels) + part, columns


def _room_for_matrix(machine: Machine, file: GrammarFile) -> int:
    """A matrix is ten times as large as packed rows, and speeds the driver by a tenth or a quarter.

    Beside the program's own lexer that is lost. It shows beside a generated scanner, and in a tower
    of expressions, where so many reductions are skipped that lookups are most of the work.
    """
    has_tower = any(stop.length >= _LONG_CHAIN for stop in machine.stops.values())
    return LARGEST_MATRIX if has_tower or file.lexicon else SMALL_MATRIX


def _refer_to_names(
    rows: list[SparseRow], names: dict[int, int], width: int, as_name: Action
) -> tuple[list[SparseRow], Part]:
    """Where a soft keyword does what its name does, its entry only says that.

    The rows that take a name then have all those entries in common, wherever the name leads them.
    """
    targets = set(names.values())
    names = {keyword: name for keyword, name in names.items() if keyword not in targets}
    if not names:
        return rows, Part()
    referred = {}
    for row in set(rows):
        own = dict(row.entries)
        entries = (
            (column, as_name if own.get(names.get(column, -1)) == action else action)
            for column, action in row.entries
        )
        referred[row] = SparseRow(tuple(entries), row.default, row.guard)
    table = [names.get(column, column) for column in range(width)]
    array = Array("yyname_column", "For a soft keyword, the column of its name", table)
    return [referred[row] for row in rows], Part(
        [array], {"YYAS_NAME": as_name}, switched(SOFT=True)
    )


def _sparse(actions: Actions, token_count: int, error: Action) -> SparseRow:
    entries, groups = dict(actions.single), dict(actions.grouped)
    default, guard = error, None
    if groups:
        errors = (1 << token_count) - 1 & ~(bitset(entries) | sum(groups.values()))
        commonest = max(groups, key=lambda action: groups[action].bit_count())
        size, error_count = groups[commonest].bit_count(), errors.bit_count()
        if min(size, error_count) > _MOST_LISTED_ERRORS:
            default, guard = commonest, groups.pop(commonest)
        elif size >= error_count:
            default = commonest
            del groups[commonest]
            groups[error] = errors
        for action, tokens in groups.items():
            entries |= dict.fromkeys(members(tokens), action)
    return SparseRow(tuple(sorted(entries.items())), default, guard)


def _token_columns(rows: list[SparseRow], token_count: int) -> list[int]:
    behaviour: list[list[int]] = [[] for _ in range(token_count)]
    for number, entries in enumerate(dict.fromkeys(row.entries for row in rows)):
        for token, action in entries:
            behaviour[token].append(number << 32 | action)
    for number, guard in enumerate(dict.fromkeys(row.guard for row in rows)):
        for token in members(guard or 0):
            behaviour[token].append(~number)
    numbers = {tuple(behaviour[END]): 0}
    return [numbers.setdefault(tuple(actions), len(numbers)) for actions in behaviour]


def _rename(row: SparseRow, columns: list[int]) -> SparseRow:
    """Columns are numbered by their first tokens, so the entries stay in order."""
    entries = tuple({columns[token]: action for token, action in row.entries}.items())
    guard = row.guard and bitset(columns[token] for token in members(row.guard))
    return SparseRow(entries, row.default, guard)


def _matrix(rows: list[SparseRow], width: int, error: int, labels: list[str]) -> Part:
    cells: list[int] = []
    stride = _quick_stride(len(rows), width)
    for row in rows:
        line = [row.default] * width + [error] * (stride - width)
        for column in members(~row.guard & (1 << width) - 1) if row.guard else ():
            line[column] = error
        for column, action in row.entries:
            line[column] = action
        cells += line
    matrix = Array("yyactions", "The action for each state and column", cells, stride, labels)
    return Part([matrix], features=switched(MATRIX=True))


def _quick_stride(height: int, width: int) -> int:
    """The next width that takes a shift and at most one addition, unless that wastes much room."""
    stride = min(odd << ((width - 1) // odd).bit_length() for odd in (1, 3, 5, 9))
    return stride if height * width <= SMALL_MATRIX or stride - width <= width // 10 else width


def _packed(rows: list[SparseRow], width: int, error: int, labels: list[str]) -> Part:
    packed = pack("yyaction", "Actions", rows or [SparseRow((), error)], width, error, labels)
    if all(row.guard is None for row in rows):
        return packed
    size = (width + 7) // 8
    offsets: dict[TokenSet, int] = {}
    starts = [
        offsets.setdefault(row.guard or (1 << width) - 1, len(offsets) * size) for row in rows
    ]
    bits = [byte for guard in offsets for byte in guard.to_bytes(size, "little")]
    guards = [
        Array("yyguard", "Where each state's guard starts", starts),
        Array("yyguard_bits", "The columns in which a state's default action holds", bits),
    ]
    return packed + Part(guards, features=switched(GUARDS=True))
