"""The log's own reads and writes. Building them through the ORM took longer than running them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any
from uuid import UUID

from django.db import connection
from django.db.models import Model

Row = Mapping[str, object]

# Under the oldest limit that SQLite has on a query's variables.
_CHUNK = 900


def select(
    model: type[Model], columns: Sequence[str], log: UUID, column: str, values: Iterable[str]
) -> list[tuple[Any, ...]]:
    """One log's rows that have any of these values in a column."""
    quote, wanted = connection.ops.quote_name, list(values)
    found: list[tuple[Any, ...]] = []
    for start in range(0, len(wanted), _CHUNK):
        chunk = wanted[start : start + _CHUNK]
        statement = (
            f"SELECT {', '.join(map(quote, columns))} FROM {quote(model._meta.db_table)} "
            f"WHERE log_id = %s AND {quote(column)} IN ({', '.join(['%s'] * len(chunk))})"
        )
        with connection.cursor() as cursor:
            cursor.execute(statement, [log if connection.features.has_native_uuid_field else log.hex, *chunk])
            found += cursor.fetchall()
    return found


def insert(model: type[Model], rows: Sequence[Row], *, unique: Sequence[str] = ()) -> None:
    """Rows are by column, all with the same ones. A row with the same `unique` columns is overwritten."""
    if not rows:
        return
    quote, columns = connection.ops.quote_name, list(rows[0])
    statement = (
        f"INSERT INTO {quote(model._meta.db_table)} ({', '.join(map(quote, columns))}) "
        f"VALUES ({', '.join(['%s'] * len(columns))})"
    )
    if unique:
        updates = ", ".join(
            f"{quote(name)} = excluded.{quote(name)}" for name in columns if name not in unique
        )
        action = f"UPDATE SET {updates}" if updates else "NOTHING"
        statement += f" ON CONFLICT ({', '.join(map(quote, unique))}) DO {action}"
    # Text and numbers go to either database as they are. Times and ids do not.
    adapted = {
        field.column: field
        for field in model._meta.fields
        if field.get_internal_type() in ("DateTimeField", "ForeignKey")
    }
    known: dict[object, object] = {}

    def stored(column: str, value: object) -> object:
        if value not in known:
            known[value] = adapted[column].get_db_prep_save(value, connection)
        return known[value]

    values = [[stored(name, row[name]) if name in adapted else row[name] for name in columns] for row in rows]
    with connection.cursor() as cursor:
        cursor.executemany(statement, values)  # type: ignore[arg-type]
