"""A push service, a webhook's receiver and a mail server, each on loopback."""

import base64
import email
import email.policy
import json
import os
import socketserver
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler

import http_ece
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat


class _Web(BaseHTTPRequestHandler):
    def do_POST(self):
        self.body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.received.append(self)
        self.server.answering.wait()
        self.send_response(self.server.answers.pop(0) if self.server.answers else 201)
        self.send_header("Location", f"{self.server.url}/elsewhere")
        self.end_headers()

    do_GET = do_POST

    def log_message(self, *_):
        pass


class _Mail(socketserver.StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"220 stand-in\r\n")
        for line in self.rfile:
            verb, code = line[:4].upper(), 250
            if verb == b"RCPT" and self.server.answers:
                code = self.server.answers.pop(0)
            elif verb == b"DATA":
                self.wfile.write(b"354 go on\r\n")
                text = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.received.append(email.message_from_bytes(text, policy=email.policy.default))
            elif verb == b"QUIT":
                code = 221
            self.wfile.write(b"%d so\r\n" % code)


@contextmanager
def _serving(handler, scheme):
    """`received` holds what came, and `answers` the codes to give before it starts to accept."""
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), handler) as server:
        server.url = f"{scheme}://127.0.0.1:{server.server_address[1]}"
        server.received, server.answers, server.answering = [], [], threading.Event()
        server.answering.set()
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.answering.set()
            server.shutdown()


def web_server():
    return _serving(_Web, "http")


def mail_server():
    return _serving(_Mail, "smtp+plain")


class PushAddress:
    """The keys that a browser makes when it subscribes."""

    def __init__(self, endpoint):
        self.key, self.secret = ec.generate_private_key(ec.SECP256R1()), os.urandom(16)
        point = self.key.public_key().public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)
        keys = {"p256dh": point, "auth": self.secret}
        encoded = {name: base64.urlsafe_b64encode(key).decode().rstrip("=") for name, key in keys.items()}
        self.subscription = {"endpoint": endpoint, "keys": encoded}

    def read(self, request):
        return json.loads(http_ece.decrypt(request.body, private_key=self.key, auth_secret=self.secret))
