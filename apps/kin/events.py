from typing import get_args

from rest_framework.serializers import ListField

from apps.api.fields import Id, Time, choice, optional_text, reason, shape, text
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.accountability.whereabouts import Status
from ioer.kin import enquiries, families, releases
from ioer.kin.basis import WORDS
from ioer.roles import DEATHS_AND_KIN, Role

BUREAU: tuple[Role, ...] = ("police", "accountability", "smc")
# Last, so that what a member with both roles writes is kept from other call takers.
CALL_TAKERS: tuple[Role, ...] = (*BUREAU, "relatives")
MAX_RELEASED = 1000

ReleasedPerson = shape(
    "ReleasedPerson",
    {"person": Id(), "status": choice(list(WORDS)), "place": Id(allow_null=True), "seen_at": Time()},
)

register(
    EventType(
        name="enquiry.taken",
        data={
            "enquiry": Id(),
            "name": text(200),
            "person": Id(required=False),
            "caller": optional_text(200),
            "contact": optional_text(200),
            "notes": optional_text(2000),
        },
        roles=CALL_TAKERS,
        subject="enquiry:{enquiry}",
        line=enquiries.taken_line,
        audience=DEATHS_AND_KIN,
        strikers=BUREAU,
    ),
    EventType(
        name="enquiry.tied",
        data={"enquiry": Id(), "person": Id()},
        roles=BUREAU,
        subject="enquiry:{enquiry}",
        line=enquiries.tied_line,
        audience=DEATHS_AND_KIN,
        strikers=BUREAU,
    ),
    EventType(
        name="enquiry.settled",
        data={"enquiry": Id(), "reason": reason()},
        roles=BUREAU,
        subject="enquiry:{enquiry}",
        line=enquiries.settled_line,
        audience=DEATHS_AND_KIN,
        strikers=BUREAU,
    ),
    EventType(
        name=families.RELEASED,
        data={
            "people": ListField(child=ReleasedPerson(), allow_empty=False, max_length=MAX_RELEASED),
            "text": optional_text(500),
        },
        roles=BUREAU,
        subject="release:{id}",
        line=releases.released_line,
        audience=DEATHS_AND_KIN,
        strikers=BUREAU,
        check=lambda event, batch: releases.check_release(event, batch.get),
    ),
    EventType(
        name=families.WITHDRAWN,
        data={"person": Id(), "reason": reason()},
        roles=BUREAU,
        subject="kin:{person}",
        line=releases.withdrawn_line,
        audience=DEATHS_AND_KIN,
        strikers=BUREAU,
    ),
    EventType(
        name=families.TOLD,
        data={
            "person": Id(),
            "name": optional_text(200),
            "kin": text(200),
            "contact": optional_text(200),
            "said": text(1000),
            "told_at": Time(required=False),
            "enquiry": Id(required=False),
            # What it rested on: a release, or else the person as the teller saw them.
            "release": Id(required=False),
            "status": choice(get_args(Status), required=False),
            "place": Id(required=False, allow_null=True),
            "seen_at": Time(required=False),
        },
        roles=CALL_TAKERS,
        subject="kin:{person}",
        line=families.told_line,
        audience=DEATHS_AND_KIN,
        strikers=BUREAU,
    ),
)
register_folds(
    enquiry=enquiries.fold_enquiry,
    release=releases.fold_release,
    roll=families.fold_roll,
    kin=families.fold_kin,
)
register_records(enquiry=enquiries.Enquiry, news=families.News, kin=families.Kin)
