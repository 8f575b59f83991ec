from apps.accountability.events import DESK
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.manifest import folds
from ioer.manifest.entries import LISTED, UPLOADED
from ioer.roles import NAMES, Role

UPLOADERS: tuple[Role, ...] = (*DESK, "watch", "oim_liaison", "err", "mico", "police", "dispatcher")

register(
    EventType(
        name=UPLOADED,
        data=None,
        roles=UPLOADERS,
        subject=folds.list_subject,
        line=folds.uploaded_line,
        audience=NAMES,
        outline=folds.uploaded_outline,
        strikers=DESK,
    ),
    EventType(name=LISTED, data=None, roles=UPLOADERS, subject="person:{person}", line=None, strikers=DESK),
)
register_folds(list=folds.fold_list, dropped=folds.fold_dropped)
register_records(list=folds.PeopleList)
