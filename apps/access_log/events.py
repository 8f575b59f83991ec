from apps.access_log.noting import witness
from apps.log.registry import WITNESSES

WITNESSES.append(witness)
