from apps.api.fields import count, text
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.reports import schedule
from ioer.roles import FREE_TEXT, Role

REPORTERS: tuple[Role, ...] = ("accountability", "smc", "watch", "police", "err", "mico")

register(
    EventType(
        name="report.scheduled",
        data={"minutes": count(min_value=1, max_value=24 * 60, allow_null=True)},
        roles=REPORTERS,
        subject="reports",
        line=schedule.scheduled_line,
        strikers=("accountability",),
    ),
    EventType(
        name="report.sent",
        data={"to": text(200)},
        roles=REPORTERS,
        subject="reports",
        line=schedule.sent_line,
        audience=FREE_TEXT,
        outline=lambda event, _: "Sent the accountability report",
        strikers=("accountability",),
    ),
)
register_folds(reports=schedule.fold_reports)
register_records(report_schedule=schedule.ReportSchedule)
