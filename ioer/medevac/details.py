"""What is known of the patient, the installation and the doctor (12.4.4 and Appendix D)."""

import re
from datetime import date
from typing import Any, Literal, TypedDict, get_args

from ioer.log.model import Data, Event
from ioer.words import squash

Consent = Literal["yes", "no", "unable"]
CONSENT: tuple[Consent, ...] = get_args(Consent)

PATIENT = {
    "name": "Name",
    "age": "Age",
    "born": "Date of birth",
    "sex": "Gender",
    "nationality": "Nationality",
}
DOCTOR = {"doctor": "Doctor", "company": "Company", "phone": "Contact number"}
INSTALLATION = {
    "installation": "Installation or vessel",
    "contact": "How to reach it",
    "position": "Position",
    "weather": "Weather on scene",
    "helideck": "Helideck",
    "fuel": "Refuelling",
    "frequency": "Air frequency",
}
CONDITION = {
    "onset": "Time of onset",
    "mechanism": "Mechanism of injury",
    "diagnosis": "Injuries or working diagnosis",
    "signs": "Signs and symptoms",
    "history": "Medical history",
}
REQUEST = {
    "facility": "Medical facility required",
    "case_number": "Case number",
    "other": "Other information",
}
TEXTS = DOCTOR | INSTALLATION | CONDITION | REQUEST
RISKS = {
    "can_don_suit": "Able to don an immersion suit",
    "obese": "Obese",
    "contagious": "Contagious condition",
    "altered_mental_status": "Altered mental status",
}
SPECIAL = {"pregnant": "Pregnant", "in_saturation": "Diver in saturation", "may_die": "May not survive"}
FLAGS = RISKS | SPECIAL
CONSENTS = {"stretcher_consent": "Consents to a stretcher", "cannula_consent": "Consents to a cannula"}
LABELS = TEXTS | FLAGS | CONSENTS

# Routine or emergency (12.3).
QUESTIONS = {
    "stretcher": "Needs a stretcher",
    "escort": "Needs medical care in flight",
    "urgent": "Urgent",
    "mobile": "Can don a suit and escape unaided",
}


class Details(TypedDict, total=False):
    patient: dict[str, str]
    # Their entry on the incident's lists.
    person: str
    doctor: str
    company: str
    phone: str
    installation: str
    contact: str
    position: str
    weather: str
    helideck: str
    fuel: str
    frequency: str
    onset: str
    mechanism: str
    diagnosis: str
    signs: str
    history: str
    facility: str
    case_number: str
    other: str
    can_don_suit: bool
    obese: bool
    contagious: bool
    altered_mental_status: bool
    pregnant: bool
    in_saturation: bool
    may_die: bool
    stretcher_consent: Consent
    cannula_consent: Consent


def _known(values: Data) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value not in (None, "", {})}


def doctor_in(event: Event) -> str:
    own = event.role == "doctor" and event.type == "medevac.requested"
    return str(event.data.get("doctor") or (event.author_name if own else ""))


def details_of(events: list[Event]) -> dict[str, Any]:
    """Each field is the last that was sent, so that a medic and a doctor can both be writing."""
    details: dict[str, Any] = {}
    patient: dict[str, str] = {}
    for event in events:
        doctor = doctor_in(event)
        # One doctor's number must never stand under another's name.
        if doctor and squash(doctor) != squash(details.get("doctor") or doctor):
            details |= dict.fromkeys(DOCTOR)
        details |= {name: event.data[name] for name in (*LABELS, "person") if name in event.data}
        details |= {"doctor": doctor} if doctor else {}
        patient |= event.data.get("patient") or {}
    return _known(details | {"patient": _known(patient)})


def _is_child(patient: Data, today: date) -> bool:
    if age := re.match(r"(\d{1,3})\s*(month|mo|week|wk|day)?", patient.get("age", ""), re.IGNORECASE):
        return bool(age[2]) or int(age[1]) < 16
    try:
        born = date.fromisoformat(patient.get("born", ""))
    except ValueError:
        return False
    return (today.year - 16, today.month, today.day) < (born.year, born.month, born.day)


def news2_applies(details: Data, today: date) -> bool:
    return not details.get("pregnant") and not _is_child(details.get("patient", {}), today)


def shown(value: object) -> str:
    return "yes" if value is True else "no" if value is False else str(value or "not known")


def told(data: Data) -> list[str]:
    """The details that one event gave, a line each."""
    patient = [(PATIENT.get(key, key), value) for key, value in (data.get("patient") or {}).items()]
    others = [(label, data[name]) for name, label in (LABELS | QUESTIONS).items() if name in data]
    if "person" in data:
        others.append(("Tied to someone on the list", bool(data["person"])))
    return [f"{label}: {shown(value)}" for label, value in patient + others]
