"""Stores the events on standard input, by the code of the checkout in which it is run.

A decision that was refused at one moment could be taken at another, so the kept data has it all the same.
"""

import json
import sys
from uuid import UUID

from config import installation

installation.set_up()

from apps.accounts.models import Account  # noqa: E402
from apps.log.batch import writing  # noqa: E402
from apps.log.registry import TYPES  # noqa: E402

for log, author, name, data in json.load(sys.stdin):
    with writing(UUID(log)) as batch:
        batch.write(name, TYPES[name].clean(data), Account.objects.get(pk=author), "smc")
