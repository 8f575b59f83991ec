"""Inserts many rows with one prepared statement. Through the ORM, a large list held the log twice as long."""

from collections.abc import Mapping, Sequence

from django.db import connection
from django.db.models import Model

Row = Mapping[str, object]


def insert(model: type[Model], rows: Sequence[Row], *, replacing: Sequence[str] = ()) -> None:
    """Rows are by column, all with the same ones. `replacing` names a unique key to overwrite on."""
    if not rows:
        return
    quote, columns = connection.ops.quote_name, list(rows[0])
    statement = (
        f"INSERT INTO {quote(model._meta.db_table)} ({', '.join(map(quote, columns))}) "
        f"VALUES ({', '.join(['%s'] * len(columns))})"
    )
    if replacing:
        updates = (f"{quote(name)} = excluded.{quote(name)}" for name in columns if name not in replacing)
        statement += f" ON CONFLICT ({', '.join(map(quote, replacing))}) DO UPDATE SET {', '.join(updates)}"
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
