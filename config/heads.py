"""Uvicorn's fast parser keeps a request's address and headers however long they grow."""

from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

MAX_HEAD = 64 * 1024


class BoundedHeads(HttpToolsProtocol):
    # Bytes since the parser last handed anything on, which takes in a chunked body's trailers too.
    _held = 0

    def data_received(self, data: bytes) -> None:
        self._held += len(data)
        super().data_received(data)
        if self._held > MAX_HEAD and not self.transport.is_closing():
            self.send_400_response("The address and headers are larger than 64 kB, which is the limit.")

    def on_headers_complete(self) -> None:
        self._held = 0
        super().on_headers_complete()

    def on_body(self, body: bytes) -> None:
        self._held = 0
        super().on_body(body)
