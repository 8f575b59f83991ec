from apps.api.fields import Id, text
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.map import casualty, marks, places
from ioer.roles import FREE_TEXT, ROLES

register(
    EventType(
        name="place.located",
        data={"place": Id(), "position": text(200, allow_blank=True)},
        roles=tuple(role for role in ROLES if role in FREE_TEXT),
        subject="place_position:{place}",
        line=places.located_line,
        audience=FREE_TEXT,
        strikers=("accountability",),
    ),
)
register_folds(place_position=places.fold_position)
register_records(mark=marks.Mark, casualty=casualty.Casualty, place_position=places.PlacePosition)
