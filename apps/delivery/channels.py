"""What an administrator sets up."""

from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from apps.accounts.models import Organisation
from apps.delivery import mail, webhook
from apps.delivery.http import origin_of
from apps.delivery.message import Undelivered
from apps.delivery.models import Channel, Way
from ioer.log.rules import Refusal


def _address(way: str, given: str) -> str:
    if way == Way.EMAIL:
        try:
            validate_email(given)
            mail.server()
        except ValidationError:
            raise Refusal("invalid", f"{given!r} is not an email address.") from None
        except Undelivered as error:
            raise Refusal("no_mail_server", str(error)) from None
        return given
    if (origin := origin_of(given)) is None:
        raise Refusal(
            "invalid",
            "Give a web address such as https://example.org/path, its host in lower case, with no password.",
        )
    return origin if way == Way.PUSH else given


def add(way: str, address: str, roles: Sequence[str] = (), org: str | None = None) -> Channel:
    if way == Way.PUSH and (roles or org):
        raise Refusal("invalid", "A push host serves everyone, so it takes no --role or --org.")
    organisation = Organisation.objects.filter(name=org).first() if org and org.isprintable() else None
    if org and organisation is None:
        raise Refusal("no_organisation", f"There is no organisation called {org!r}.")
    channel, _ = Channel.objects.update_or_create(
        way=way,
        address=_address(way, address),
        organisation=organisation,
        defaults={"roles": list(roles)},
        create_defaults={"roles": list(roles), "secret": webhook.new_secret() if way == Way.WEBHOOK else ""},
    )
    return channel


def remove(number: int) -> None:
    if not Channel.objects.filter(pk=number).delete()[0]:
        raise Refusal("no_channel", f"There is no channel {number}. `ioer channel list` gives their numbers.")


def described(channel: Channel) -> str:
    limits = [*channel.roles, *([channel.organisation.name] if channel.organisation else [])]
    return f"{channel.pk}  {channel.way}  {channel.address}  {', '.join(limits)}".rstrip()
