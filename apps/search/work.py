"""Works a result out with no lock held, then stores it if the search has not changed meanwhile."""

from typing import cast
from uuid import UUID, uuid4

from apps.accounts.models import Account
from apps.incidents.access import current_id, writing_as
from apps.log.access import member_of
from apps.log.models import Log
from apps.log.store import Store
from ioer.log.model import Data
from ioer.log.rules import Refusal
from ioer.search import assigning, planning
from ioer.search.model import PLANNERS, Asked, Basis, Division


def _read(account: Account, incident: UUID, search: str) -> tuple[Log, Basis | None]:
    log = member_of(account, current_id(incident), PLANNERS).log
    record = Store(log).record(("search_basis", search))
    return log, cast(Basis, record.data) if record else None


def _store(account: Account, incident: UUID, basis: Basis | None, kind: str, data: Data) -> str:
    with writing_as(account, incident, PLANNERS) as (batch, member):
        now = batch.get("search_basis", data["search"])
        if (now and now.data["revision"]) != (basis and basis["revision"]):
            raise Refusal("changed", "Someone has just changed this search. Look at it, then try again.")
        role = next(role for role in PLANNERS if role in member.roles)
        return batch.write(kind, data, account, role).id


def plan(account: Account, incident: UUID, search: str, asked: Asked) -> str:
    log, basis = _read(account, incident, search)
    made, chances = planning.plan(asked, basis, log.now())
    return _store(
        account, incident, basis, "search.planned", {"search": search, "plan": made, "chances": chances}
    )


def divide(account: Account, incident: UUID, search: str, asked: Data) -> tuple[list[Division], str | None]:
    """The divisions on offer or, given an `extent`, the one assigned and its event."""
    _, basis = _read(account, incident, search)
    if not basis:
        raise Refusal("no_plan", "Work out the datum first.")
    if basis["ended"]:
        raise Refusal("ended", "This search has ended. Work out a new datum to take it up again.")
    if asked.get("plan", basis["plan_id"]) != basis["plan_id"]:
        raise Refusal("changed", "The datum has been worked out again. Look at the new area, then divide it.")
    proposals, cloud = assigning.propose(asked, basis)
    if "extent" not in asked:
        return [each.division for each in proposals], None
    chosen = next((each for each in proposals if each.division["extent"] == asked["extent"]), None)
    if not chosen:
        offered = " or ".join(each.division["extent"] for each in proposals)
        raise Refusal("not_offered", f"These units cannot be given that extent. Choose {offered}.")
    for footprint in chosen.footprints:
        footprint["id"] = str(uuid4())
        cloud.add(footprint)
    data = {
        "search": search,
        "plan": basis["plan_id"],
        "first": basis["letters"],
        "division": chosen.division,
        "footprints": chosen.footprints,
        "chances": cloud.chances(),
    }
    return [chosen.division], _store(account, incident, basis, "search.divided", data)
