"""Joint statements to the media: Finland's Maritime Search and Rescue Manual, 3.8 and annex 11."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Literal, TypedDict, cast

from ioer.company.figures import PublicFigures, head_count_in, with_figures
from ioer.company.sides import BOTH, ONSHORE
from ioer.deadlines.duties import deadline
from ioer.incident.state import Signed, because, signed
from ioer.log.model import Data, Event, Record
from ioer.log.rules import Refusal, Subject
from ioer.prompts.circumstances import circumstance
from ioer.roles import FREE_TEXT, RESCUE_CENTRE, Audience, Role

FIRST_WITHIN = timedelta(minutes=30)

Signatory = Literal[
    "coastguard", "duty_holder", "helicopter_operator", "diving_contractor", "shipowner", "police"
]
SPEAKERS: dict[Signatory, tuple[Role, ...]] = {
    "coastguard": RESCUE_CENTRE,
    "duty_holder": ONSHORE,
    "helicopter_operator": ONSHORE,
    "diving_contractor": ONSHORE,
    "shipowner": ONSHORE,
    "police": ("police",),
}
AUTHORS: tuple[Role, ...] = (*BOTH, "police")
DRAFTERS: Audience = frozenset(AUTHORS)


class Approval(TypedDict):
    party: Signatory
    given: Signed | None
    # Who gave it, if that was by telephone.
    given_by: str


class Statement(TypedDict):
    # The id of the draft. An approval is of one version, so an edit voids it.
    version: str
    text: str
    figures: PublicFigures
    # The words and the figures, as they go out.
    wording: str
    typed_count: str
    drafted: Signed
    approvals: list[Approval]
    released: Signed | None


def title(party: str) -> str:
    return f"the {party.replace('_', ' ')}"


def occasion_for_one(source: str, *, only_in_distress: bool = False) -> Record:
    """Starts the clock for the first statement."""
    return Record("newsworthy", source, {"only_in_distress": only_in_distress}, to="media")


def _approval(subject: Subject, draft: Event, party: Signatory) -> Approval:
    for event in subject.of("statement.approved"):
        if (event.data["version"], event.data["party"]) == (draft.id, party):
            return {"party": party, "given": signed(event), "given_by": event.data.get("given_by", "")}
    return {"party": party, "given": None, "given_by": ""}


def fold_statement(subject: Subject) -> Iterator[Record]:
    drafts = {event.id: event for event in subject.of("statement.drafted")}
    release = next(
        (each for each in subject.of("statement.released") if each.data["version"] in drafts), None
    )
    latest = subject.latest("statement.drafted", "statement.withdrawn")
    draft = drafts[release.data["version"]] if release else latest
    if draft is None or draft.id not in drafts:
        return
    text, figures = draft.data["text"], draft.data.get("figures", {})
    # The coordinating authority answers for every statement.
    parties = [party for party in SPEAKERS if party == "coastguard" or party in draft.data["parties"]]
    statement: Statement = {
        "version": draft.id,
        "text": text,
        "figures": cast(PublicFigures, figures),
        "wording": with_figures(text, figures),
        "typed_count": head_count_in(text),
        "drafted": signed(draft),
        "approvals": [_approval(subject, draft, party) for party in parties],
        "released": signed(release) if release else None,
    }
    yield Record("statement", subject.id, statement, DRAFTERS)
    if release:
        yield Record("statement_out", subject.id, {}, to="media")


def fold_media(subject: Subject) -> Iterator[Record]:
    incident = subject.get("incident", "incident")
    if incident is None:
        return
    done = bool(subject.received("statement_out"))
    word = subject.latest("statement.requested", "statement.waived")
    distress = incident.data["phase"] == "distress"
    starts = [event.at for event in subject.of("statement.requested")]
    if any(distress or not each["only_in_distress"] for each in subject.received("newsworthy")):
        starts.append(datetime.fromisoformat(incident.data["opened"]["at"]))
    if starts or done or word:
        yield circumstance("statement_decided", "media")
    if starts:
        yield deadline(
            "first_statement",
            purpose="first_statement",
            due=min(starts) + FIRST_WITHIN,
            text="First statement to the media",
            roles=BOTH,
            watchers=("police",),
            done=done or (word is not None and word.type == "statement.waived"),
            screen="company/statements",
        )


def check_unreleased(statement: Data | None) -> None:
    if statement and statement["released"]:
        raise Refusal("already_released", "This statement has been released. Draft a new one.")


def check_version(event: Event, statement: Data | None) -> Data:
    if statement is None:
        raise Refusal("no_statement", "There is no such statement, or it has been withdrawn.")
    check_unreleased(statement)
    if event.data["version"] != statement["version"]:
        raise Refusal("edited", "The statement has been edited since you read it. Read it again.")
    return statement


def check_approver(event: Event, statement: Data) -> None:
    party = event.data["party"]
    if all(each["party"] != party for each in statement["approvals"]):
        raise Refusal("not_a_party", f"This statement is not in the name of {title(party)}.")
    if event.role in SPEAKERS[party]:
        return
    if event.role not in RESCUE_CENTRE:
        raise Refusal(
            "not_your_party", f"You cannot approve for {title(party)}. Ask them, or the coastguard."
        )
    if not event.data.get("given_by"):
        raise Refusal("approver_unnamed", f"Say who gave the approval of {title(party)}.")


def check_approved(statement: Data) -> None:
    if waiting := [title(each["party"]) for each in statement["approvals"] if not each["given"]]:
        raise Refusal("not_approved", f"This wording still needs the approval of {' and '.join(waiting)}.")


def readers(event: Event, _: Subject) -> Audience:
    """Everyone who may be asked about it should know what has been said in public."""
    return FREE_TEXT | {"relatives"} if event.type == "statement.released" else DRAFTERS


def _wording(draft: Event) -> str:
    return with_figures(draft.data["text"], draft.data.get("figures", {}))


def drafted_line(event: Event, _: Subject) -> str:
    return f"Drafted a statement, not yet approved:\n{_wording(event)}"


def approved_line(event: Event, _: Subject) -> str:
    named = f", from {event.data['given_by']}" if event.data.get("given_by") else ""
    return f"A statement has the approval of {title(event.data['party'])}{named}"


def released_line(event: Event, subject: Subject) -> str:
    drafts = (each for each in subject.of("statement.drafted") if each.id == event.data["version"])
    return "\n".join(["Released a statement to the media", *map(_wording, drafts)])


def waived_line(event: Event, _: Subject) -> str:
    return f"No statement to the media is needed{because(event)}"
