from apps.log.registry import CENSORS, EventType, register, register_folds
from apps.privacy import latecomers
from ioer.log.chain import ERASURE
from ioer.privacy import erasure, retention

register(
    EventType(
        name=ERASURE,
        data=None,
        roles=("watch",),
        subject="erasure:{scope}",
        line=erasure.line,
        permanent=True,
    ),
    # With no line: that an incident is under a legal hold is for administrators to know.
    *(
        EventType(name=name, data=None, roles=("watch",), subject="retention", line=None, permanent=True)
        for name in (retention.REVIEWED, retention.HELD, retention.RELEASED)
    ),
)
register_folds(erasure=erasure.fold_erasure, retention=retention.fold_retention)
CENSORS.append(latecomers.censor)
