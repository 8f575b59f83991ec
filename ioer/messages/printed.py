"""An issued report on paper."""

from datetime import datetime

from ioer.log.model import Data
from ioer.messages.forms import items_of
from ioer.paper import Paper


def printed(message: Data, made: datetime) -> bytes:
    paper = Paper(message["title"], f"Incident {message['incident']}", made, exercise=message["exercise"])
    paper.facts(items_of(message["text"]), label_width=62)
    return paper.finish()
