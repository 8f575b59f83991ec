import io
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.exceptions import ParseError
from rest_framework.parsers import JSONParser

MAX_DEPTH = 100
# An empty list is 3 bytes to send and 70 to hold. The largest body of real events has half as many.
MAX_PARTS = 200_000
_TOO_DEEP = f"JSON parse error - it is nested too deeply. The limit is {MAX_DEPTH} levels."

_ONE_BRACKET = bytes.maketrans(b"{}", b"[]")
_ALL_ELSE = bytes(set(range(256)) - set(b'[]{}"'))


def check_shape(text: bytes) -> None:
    """Before parsing, so that neither that nor a later step can run out of stack or memory."""
    if text.count(b"[") + text.count(b"{") <= MAX_DEPTH:
        return
    marks = text.replace(b"\\\\", b"").replace(b'\\"', b"").translate(_ONE_BRACKET, _ALL_ELSE)
    brackets = b"".join(marks.replace(b'""', b"").split(b'"')[::2])
    if brackets.count(b"[") > MAX_PARTS:
        message = f"This holds over {MAX_PARTS:,} lists and objects, which is the limit. Send it in parts."
        raise ParseError(message, "too_large")
    for _ in range(MAX_DEPTH):
        if b"[]" not in brackets:
            break
        brackets = brackets.replace(b"[]", b"")
    if b"[]" in brackets or brackets.count(b"[") > MAX_DEPTH:
        raise ParseError(_TOO_DEEP)


class JsonParser(JSONParser):
    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> dict[str, Any]:
        check_shape(text := stream.read())
        # The sender names the character set, which may hide brackets or be no character set at all.
        try:
            return super().parse(io.BytesIO(text), media_type, parser_context)
        except RecursionError:
            raise ParseError(_TOO_DEEP) from None
        except (LookupError, TypeError):
            raise ParseError("JSON parse error - send it in UTF-8.") from None
