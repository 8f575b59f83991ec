from uuid import uuid4

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils import timezone

from ioer.roles import ROLES, Role


class Organisation(models.Model):
    class Kind(models.TextChoices):
        RESCUE_CENTRE = "rescue_centre"
        DUTY_HOLDER = "duty_holder"

    # Also the id of its log.
    id = models.UUIDField(primary_key=True, default=uuid4)
    name = models.CharField(max_length=200, unique=True)
    kind = models.CharField(max_length=20, choices=Kind)


class Account(AbstractBaseUser):
    """Someone who signs in, or a guest, who came by an invite and has no username."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    name = models.CharField(max_length=200)
    username = models.TextField(unique=True, null=True)
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True)
    admin = models.BooleanField(default=False)
    granted_roles = models.JSONField(default=list)
    is_active = models.BooleanField(default=True)

    objects = BaseUserManager()
    USERNAME_FIELD = "username"

    @property
    def guest(self) -> bool:
        return self.username is None

    @property
    def roles(self) -> list[Role]:
        """Those in which they may open or attend an incident."""
        return [role for role in ROLES if self.admin or role in self.granted_roles]


class Token(models.Model):
    class Purpose(models.TextChoices):
        API = "api"
        SESSION = "session"
        PASSWORD = "password"
        # Marks a browser on which they have signed in. It opens nothing.
        DEVICE = "device"
        RECOVERY = "recovery"

    digest = models.CharField(primary_key=True, max_length=64)
    account = models.ForeignKey(Account, models.CASCADE)
    purpose = models.CharField(max_length=10, choices=Purpose)
    made = models.DateTimeField(auto_now_add=True)
    expires = models.DateTimeField(null=True)
    name = models.CharField(max_length=200, default="", db_default="")
    used = models.DateTimeField(null=True)

    @property
    def expired(self) -> bool:
        return self.expires is not None and self.expires <= timezone.now()


class SecondFactor(models.Model):
    account = models.OneToOneField(Account, models.CASCADE, primary_key=True)
    # Base 32. Codes are worked out from it, so it cannot be hashed.
    key = models.CharField(max_length=32)
    confirmed = models.BooleanField(default=False)
    # The time step of the last code taken. None from it or before is taken again.
    last_step = models.BigIntegerField(default=0)


class Failure(models.Model):
    """A wrong guess. Both keys are digests, since people type passwords into the name field."""

    counter = models.CharField(max_length=64, db_index=True)
    name = models.CharField(max_length=64)
    most = models.IntegerField()
    until = models.DateTimeField(db_index=True)


class Change(models.Model):
    """Something done to an account or an organisation."""

    at = models.DateTimeField(default=timezone.now)
    # Null for a command on the server.
    by = models.ForeignKey(Account, models.PROTECT, null=True, related_name="+")
    account = models.ForeignKey(Account, models.PROTECT, null=True, related_name="+")
    text = models.TextField()
