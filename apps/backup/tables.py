"""Every table, whichever app it belongs to, as a given set of migrations leaves it."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from itertools import groupby, islice
from typing import Any

from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.db.migrations.state import ProjectState
from django.db.models import BinaryField, Model

Node = tuple[str, str]
Tables = dict[str, type[Model]]


def applied() -> set[Node]:
    return set(MigrationRecorder(connection).applied_migrations())


def _plan(executor: MigrationExecutor) -> dict[Node, Migration]:
    steps = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
    return {(step.app_label, step.name): step for step, _ in steps}


def known() -> set[Node]:
    """This release's migrations, with those that a squashed one stands for."""
    plan = _plan(MigrationExecutor(connection))
    return {*plan, *(node for step in plan.values() for node in step.replaces)}


def at(nodes: Collection[Node]) -> Tables:
    state = ProjectState()
    for node, step in _plan(MigrationExecutor(connection)).items():
        if node in nodes:
            step.mutate_state(state, preserve=False)
    models = state.apps.get_models(include_auto_created=True)
    return {each._meta.db_table: each for each in models if each._meta.managed and not each._meta.proxy}


def migrate(nodes: Collection[Node]) -> None:
    """Applies those that are missing, inside the caller's transaction."""

    def settle(action: str, *_: object) -> None:
        # PostgreSQL alters no table whose rows still wait for their checks.
        if action == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    executor, done = MigrationExecutor(connection, settle), applied()
    plan = [(step, False) for node, step in _plan(executor).items() if node in nodes and node not in done]
    if plan:
        executor.migrate([], plan=plan)


@contextmanager
def one_moment() -> Iterator[None]:
    """Reads see the database as it was at the first of them, and no writer waits."""
    with connection.cursor() as cursor:
        # Django's own transactions take SQLite's write lock.
        postgresql = connection.vendor == "postgresql"
        with transaction.atomic() if postgresql else _deferred(cursor):
            if postgresql:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                _take_as_long_as_needed(cursor)
            yield


@contextmanager
def _deferred(cursor: Any) -> Iterator[None]:
    cursor.execute("BEGIN DEFERRED")
    try:
        yield
    finally:
        connection.connection.rollback()


def _take_as_long_as_needed(cursor: Any) -> None:
    cursor.execute("SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0")


@contextmanager
def all_or_nothing(tables: Tables) -> Iterator[None]:
    """One transaction that may change tables as well as rows, with every other writer kept out."""
    # SQLite can alter tables in a transaction only if its checks were put off before that began.
    with connection.constraint_checks_disabled(), transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            _take_as_long_as_needed(cursor)
            cursor.execute(f"LOCK {', '.join(map(connection.ops.quote_name, tables))} IN EXCLUSIVE MODE")
        yield


def drop(tables: Tables) -> None:
    with connection.schema_editor() as editor:
        for name in tables:
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(name)})
    MigrationRecorder(connection).flush()


def _at_once(model: type[Model]) -> int:
    """How many rows to hold in memory. A piece of a file is up to a megabyte."""
    return 8 if any(isinstance(field, BinaryField) for field in model._meta.fields) else 500


def dump(tables: Tables) -> Iterator[object]:
    for name, model in tables.items():
        columns = [field.attname for field in model._meta.local_concrete_fields]
        yield {"table": name, "columns": columns}
        yield from model._base_manager.order_by("pk").values_list(*columns).iterator(_at_once(model))


def _insert(model: type[Model], columns: list[str], rows: Iterator[list[Any]]) -> None:
    """Not through the ORM, which would give some rows today's date."""
    by_name = {field.attname: field for field in model._meta.local_concrete_fields}
    fields, quote = [by_name[column] for column in columns], connection.ops.quote_name
    names = ", ".join(quote(str(each.column)) for each in fields)
    marks = ", ".join(["%s"] * len(fields))
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({marks})"
    with connection.cursor() as cursor:
        while some := list(islice(rows, _at_once(model))):
            pairs = (zip(fields, row, strict=True) for row in some)
            values = [[f.get_db_prep_save(f.to_python(v), cursor.db) for f, v in row] for row in pairs]
            cursor.executemany(statement, values)


def load(tables: Tables, lines: Iterable[Any]) -> None:
    """Replaces every row with what `dump` gave."""
    with connection.cursor() as cursor:
        for name in tables:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(name)}")
        heading: dict[str, Any] = {}
        for are_headings, group in groupby(lines, lambda line: isinstance(line, dict)):
            if are_headings:
                *_, heading = group
            else:
                _insert(tables[heading["table"]], heading["columns"], group)
        connection.check_constraints()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)
