"""The log's own reads and writes. Building them through the ORM took longer than running them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, partial
from itertools import chain
from operator import itemgetter
from typing import Any, TypeVar
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Model

Row = Mapping[str, object]
M = TypeVar("M", bound=Model)

# Under the oldest limit that SQLite has on a query's variables.
_CHUNK = 900


def _names(columns: Iterable[str]) -> str:
    return ", ".join(f'"{column}"' for column in columns)


def marks(count: int) -> str:
    return ", ".join(["%s"] * count)


def stored_id(value: UUID | str) -> UUID | str:
    value = UUID(value) if isinstance(value, str) else value
    return value if connection.features.has_native_uuid_field else value.hex


def fetch(statement: str, parameters: Sequence[Any]) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(statement, parameters)
        found: list[tuple[Any, ...]] = cursor.fetchall()
    return found


@cache
def _selection(model: type[Model], columns: tuple[str, ...]) -> str:
    return f'SELECT {_names(columns)} FROM "{model._meta.db_table}"'


def select(
    model: type[Model], columns: Sequence[str], log: UUID, column: str | Sequence[str], values: Iterable[str]
) -> list[tuple[Any, ...]]:
    """One log's rows that have any of these values in a column. With several, a row comes once for each."""
    wanted, searched = list(values), [column] if isinstance(column, str) else column
    selection, size = _selection(model, tuple(columns)), _CHUNK // len(searched)
    found: list[tuple[Any, ...]] = []
    for start in range(0, len(wanted), size):
        chunk = wanted[start : start + size]
        parts = (f'{selection} WHERE log_id = %s AND "{each}" IN ({marks(len(chunk))})' for each in searched)
        found += fetch(" UNION ALL ".join(parts), [stored_id(log), *chunk] * len(searched))
    return found


@cache
def _reader(model: type[M]) -> tuple[str, Callable[[Sequence[Any]], M]]:
    """A model's columns, and what makes an instance of them as the ORM would."""
    fields, table = model._meta.concrete_fields, model._meta.db_table
    names, columns = [field.attname for field in fields], [field.get_col(table) for field in fields]
    converters = [
        (place, convert, column)
        for place, column in enumerate(columns)
        for convert in connection.ops.get_db_converters(column) + column.get_db_converters(connection)
    ]

    def read(row: Sequence[Any]) -> M:
        values = list(row)
        for place, convert, column in converters:
            values[place] = convert(values[place], column, connection)
        return model.from_db(DEFAULT_DB_ALIAS, names, values)

    return _selection(model, tuple(str(field.column) for field in fields)), read


def instances(model: type[M], condition: str, parameters: Sequence[Any]) -> list[M]:
    selection, read = _reader(model)
    return list(map(read, fetch(f"{selection} WHERE {condition}", parameters)))


def by_key(model: type[M], keys: Iterable[object]) -> list[M]:
    wanted = list(set(keys))
    return instances(model, f'"{model._meta.pk.column}" IN ({marks(len(wanted))})', wanted) if wanted else []


def update(instance: Model, names: Sequence[str]) -> None:
    database, meta = connections[DEFAULT_DB_ALIAS], instance._meta
    fields: list[Any] = [*map(meta.get_field, names), meta.pk]
    values = [field.get_db_prep_save(getattr(instance, field.attname), database) for field in fields]
    *changes, key = (f'"{field.column}" = %s' for field in fields)
    with database.cursor() as cursor:
        cursor.execute(f'UPDATE "{meta.db_table}" SET {", ".join(changes)} WHERE {key}', values)


@cache
def _insertion(
    model: type[Model], columns: tuple[str, ...], unique: tuple[str, ...], kept: tuple[str, ...], rows: int
) -> tuple[str, list[tuple[int, Any]]]:
    """The statement, and the fields to adapt: text and numbers go to either database as they are."""
    values = ", ".join([f"({marks(len(columns))})"] * rows)
    statement = f'INSERT INTO "{model._meta.db_table}" ({_names(columns)}) VALUES {values}'
    if unique:
        updates = ", ".join(f'"{name}" = excluded."{name}"' for name in columns if name not in unique + kept)
        statement += f" ON CONFLICT ({_names(unique)}) DO {f'UPDATE SET {updates}' if updates else 'NOTHING'}"
    adapted = [
        (columns.index(field.column), field)
        for field in model._meta.fields
        if field.column in columns and field.get_internal_type() in ("DateTimeField", "ForeignKey")
    ]
    return statement, adapted


def insert(
    model: type[Model], rows: Sequence[Row], *, unique: Sequence[str] = (), kept: Sequence[str] = ()
) -> None:
    """Rows are by column, all with the same ones.

    A stored row with the same `unique` columns is overwritten, all but its `kept` columns.
    """
    if not rows:
        return
    database, columns = connections[DEFAULT_DB_ALIAS], tuple(rows[0])
    insertion = partial(_insertion, model, columns, tuple(unique), tuple(kept))
    statement, adapted = insertion(1)
    values = list(map(list, map(itemgetter(*columns), rows)))
    for place, field in adapted:
        # Most often it is the very object that the row before had.
        last, stored = None, None
        for row in values:
            if row[place] is not last:
                last, stored = row[place], field.get_db_prep_save(row[place], database)
            row[place] = stored
    # Each SQLite statement lets go of the interpreter, and a busy server takes up to 5 ms to hand it back.
    size = _CHUNK // len(columns)
    bulk = len(values) // size * size if database.vendor == "sqlite" else 0
    with database.cursor() as cursor:
        if bulk:
            chunks = (list(chain.from_iterable(values[at : at + size])) for at in range(0, bulk, size))
            cursor.executemany(insertion(size)[0], list(chunks))
        if rest := values[bulk:]:
            cursor.executemany(statement, rest)
