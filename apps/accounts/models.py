from uuid import uuid4

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models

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

    digest = models.CharField(primary_key=True, max_length=64)
    account = models.ForeignKey(Account, models.CASCADE)
    purpose = models.CharField(max_length=10, choices=Purpose)
    made = models.DateTimeField(auto_now_add=True)
    expires = models.DateTimeField(null=True)
