"""Email, through the server that IOER_SMTP names."""

from smtplib import SMTPRecipientsRefused, SMTPResponseException
from urllib.parse import unquote, urlsplit

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.smtp import EmailBackend

from apps.delivery.http import TIMEOUT_SECONDS
from apps.delivery.message import Undelivered, heading, wording
from apps.delivery.models import Delivery

_PORTS = {"smtp": 587, "smtps": 465, "smtp+plain": 25}
_HOW = "Set IOER_SMTP to the mail server, such as smtp://user:password@mail.example.org:587."


def server() -> EmailBackend:
    """Connects to nothing yet."""
    try:
        url = urlsplit(settings.SMTP_URL)
        port = url.port or _PORTS[url.scheme]
    except (KeyError, ValueError):
        raise Undelivered(_HOW, temporary=False) from None
    if not url.hostname or url.scheme not in _PORTS:
        raise Undelivered(_HOW, temporary=False)
    return EmailBackend(
        host=url.hostname,
        port=port,
        username=unquote(url.username or ""),
        password=unquote(url.password or ""),
        use_tls=url.scheme == "smtp",
        use_ssl=url.scheme == "smtps",
        timeout=TIMEOUT_SECONDS,
    )


def _refused(code: int) -> Undelivered:
    return Undelivered(f"The mail server answered {code}.", temporary=code < 500)


def send(delivery: Delivery) -> None:
    if delivery.channel is None:
        raise Undelivered("The address has been removed.", temporary=False)
    message = delivery.message
    where = f": {settings.PUBLIC_URL}{message['path']}" if settings.PUBLIC_URL else "."
    email = EmailMessage(
        subject=" ".join(f"{heading(message)}: {message['text']}".split()),
        body=f"{wording(message)}\n\nIt repeats until someone acknowledges it in IOER{where}\n",
        to=[delivery.channel.address],
        headers={"Auto-Submitted": "auto-generated"},
        connection=server(),
    )
    try:
        email.send()
    except SMTPRecipientsRefused as error:
        raise _refused(min(code for code, _ in error.recipients.values())) from None
    except SMTPResponseException as error:
        raise _refused(error.smtp_code) from None
    except OSError as error:
        raise Undelivered(f"The mail server could not be used: {error}", temporary=True) from None
