from apps.log.registry import EventType, register, register_folds, register_records
from ioer.exercises import expectations

register(
    *(
        EventType(
            name=name,
            data=None,
            roles=("watch",),
            subject="expectation:{expectation}",
            line=None,
            permanent=True,
        )
        for name in (expectations.EXPECTED, expectations.MET)
    )
)
register_folds(expectation=expectations.fold_expectation)
register_records(expectation=expectations.Expectation)
