from apps.api.fields import Id, Time, choice, count, flag, optional_text
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.search import folds, lines, model
from ioer.search.model import PLANNERS, READERS, SEARCHERS

SEARCH = "search:{search}"

register(
    # The server writes these two, with their results, so that no rebuild depends on its arithmetic.
    EventType(
        name="search.planned",
        data=None,
        roles=PLANNERS,
        subject=SEARCH,
        line=lines.planned,
        strikers=("osc",),
    ),
    EventType(
        name="search.divided",
        data=None,
        roles=PLANNERS,
        subject=SEARCH,
        line=lines.divided,
        strikers=("osc",),
    ),
    EventType(
        name="search.started",
        data={"search": Id(), "assignment": Id()},
        roles=SEARCHERS,
        subject=SEARCH,
        line=lines.started,
        strikers=("osc", "aco"),
    ),
    EventType(
        name="search.finished",
        data={"search": Id(), "assignment": Id(), "percent": count(max_value=100), "found": flag()},
        roles=SEARCHERS,
        subject=SEARCH,
        line=lines.finished,
        strikers=("osc", "aco"),
    ),
    EventType(
        name="search.ended", data={"search": Id()}, roles=("smc", "watch"), subject=SEARCH, line=lines.ended
    ),
    EventType(
        name="object.found",
        data={
            "kind": choice(model.FOUND_KINDS),
            "position": optional_text(200),
            "seen_at": Time(required=False),
            "description": optional_text(500),
        },
        roles=SEARCHERS,
        subject="found:{id}",
        line=lines.found,
        audience=READERS,
        outline=lines.found_outline,
        strikers=("osc", "aco"),
    ),
)
register_folds(search=folds.fold_search, found=folds.fold_found)
register_records(search=model.Search, search_assignment=model.Assignment, found_object=model.FoundObject)
