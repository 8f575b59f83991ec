from typing import Any

from rest_framework.serializers import BooleanField, RegexField

from apps.api.fields import Fields, Id, Time, choice, count, flag, optional_text, text
from apps.incidents.events import needs_something
from apps.log.batch import Batch
from apps.log.registry import EventType, register, register_folds, register_records
from apps.units.events import COORDINATORS, Measure
from ioer.log.model import Event
from ioer.roles import CONTRIBUTORS, FREE_TEXT, RESCUE_CENTRE, Role
from ioer.scene import airspace, appointments, installation, isolation, overboard

# Updates come from offshore, or from the rescue centre that heard them, never from the onshore room (8.1.2).
OFFSHORE: tuple[Role, ...] = (*RESCUE_CENTRE, "oim_liaison", "osc", "unit")
AIR: tuple[Role, ...] = (*RESCUE_CENTRE, "aco")


def _holder(**more: Any) -> Fields:
    return {"name": text(200), "contact": optional_text(200), **more}


def _announcement(role: str, title: str) -> EventType:
    return EventType(
        name=f"{role}.announced",
        data={"appointment": Id()},
        roles=RESCUE_CENTRE,
        subject=f"appointment:{role}",
        line=lambda *_: f"Announced the {title} to everyone taking part",
    )


def _entry(name: str, roles: tuple[Role, ...], **more: Any) -> EventType:
    data = {"unit": text(100), **more}
    return EventType(name=name, data=data, roles=roles, subject="airspace", line=airspace.entry_line)


def _check_frequency(event: Event, batch: Batch) -> None:
    needs_something(event, batch)
    airspace.check_frequency(event, batch.get)


def _update(name: str, data: Fields, roles: tuple[Role, ...]) -> EventType:
    return EventType(
        name=f"{name}.reported",
        data={**data, "remark": optional_text(1000)},
        roles=roles,
        subject=name,
        line=installation.line,
        audience=FREE_TEXT,
        outline=installation.outline,
    )


register(
    EventType(
        name="osc.assumed",
        data=_holder(standby_vessel=flag()),
        roles=OFFSHORE,
        subject="appointment:osc",
        line=appointments.assumed_line,
    ),
    EventType(
        name="osc.confirmed",
        data=_holder(standby_vessel=flag(), reason=optional_text(1000)),
        roles=RESCUE_CENTRE,
        subject="appointment:osc",
        line=appointments.confirmed_line,
        audience=FREE_TEXT,
        outline=appointments.confirmed_outline,
    ),
    EventType(
        name="osc.reported",
        data={"text": text(4000), "next_minutes": count(required=False, min_value=1, max_value=1440)},
        roles=(*RESCUE_CENTRE, "osc"),
        subject="scene_reports",
        line=lambda event, _: f"Report from the scene: {event.data['text']}",
        audience=FREE_TEXT,
        outline=lambda *_: "Report from the scene",
    ),
    EventType(
        name="aco.appointed",
        data=_holder(platform=choice(appointments.PLATFORMS, required=False)),
        roles=RESCUE_CENTRE,
        subject="appointment:aco",
        line=lambda event, _: f"Appointed {event.data['name']} as aircraft coordinator",
        check=lambda event, _: appointments.check_aircraft_coordinator(event),
    ),
    _announcement("osc", "on-scene coordinator"),
    _announcement("aco", "aircraft coordinator"),
    EventType(
        name="airspace.restricted",
        data={
            "centre": text(200),
            "radius_miles": Measure(min_value=0.5, max_value=500),
            "ceiling_feet": count(min_value=100, max_value=60_000),
            "established": flag(),
            "reference": optional_text(200),
        },
        roles=AIR,
        subject="airspace",
        line=airspace.restricted_line,
        check=lambda event, _: airspace.check_area(event),
    ),
    EventType(
        name="sea_area.closed",
        data={"centre": text(200), "radius_miles": Measure(min_value=0.1, max_value=500)},
        roles=RESCUE_CENTRE,
        subject="sea_area",
        line=isolation.closed_line,
        check=lambda event, _: airspace.check_area(event),
    ),
    EventType(
        name="sea_area.reopened",
        data={},
        roles=RESCUE_CENTRE,
        subject="sea_area",
        line=lambda *_: "Reopened the closed sea area",
    ),
    EventType(
        name="airspace.lifted",
        data={},
        roles=AIR,
        subject="airspace",
        line=lambda *_: "The restricted area is lifted",
    ),
    EventType(
        name="airspace.frequency_set",
        data={
            "fallback": RegexField(
                r"^1(1[89]|2[0-9]|3[0-6])\.[0-9]{1,3}\Z",
                required=False,
                error_messages={"invalid": "Must be in the air band, 118.000 to 136.990, such as 122.800."},
            ),
            "use_fallback": flag(),
        },
        roles=AIR,
        subject="airspace",
        line=airspace.frequency_line,
        check=_check_frequency,
    ),
    _entry("airspace.entry_requested", (*COORDINATORS, "unit")),
    _entry("airspace.entry_decided", AIR, approved=BooleanField()),
    _entry("airspace.left", (*COORDINATORS, "unit")),
    _update("helideck", {"state": choice(installation.DECKS)}, (*OFFSHORE, "aco")),
    _update(
        "intentions",
        {"intention": choice(installation.INTENTIONS), "staying": count(required=False)},
        OFFSHORE,
    ),
    EventType(
        name="overboard.reported",
        data={
            "overboard": Id(),
            "description": optional_text(1000),
            "position": optional_text(200),
            "happened_at": Time(required=False),
        },
        roles=CONTRIBUTORS,
        subject="overboard:{overboard}",
        line=overboard.reported_line,
        audience=FREE_TEXT,
        outline=overboard.reported_outline,
    ),
    EventType(
        name="overboard.recovered",
        data={"overboard": Id()},
        roles=(*OFFSHORE, "aco"),
        subject="overboard:{overboard}",
        line=lambda *_: "The person overboard is out of the water",
    ),
)
register_folds(
    appointment=appointments.fold_appointment,
    scene_reports=appointments.fold_reports,
    airspace=airspace.fold_airspace,
    sea_area=isolation.fold_sea_area,
    helideck=installation.fold_helideck,
    intentions=installation.fold_intentions,
    overboard=overboard.fold_overboard,
)
register_records(
    appointment=appointments.Appointment,
    scene_report=appointments.SceneReport,
    airspace=airspace.Airspace,
    sea_area=isolation.ClosedSea,
    helideck=installation.Helideck,
    intentions=installation.Intentions,
    overboard=overboard.Overboard,
)
