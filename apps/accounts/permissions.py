from rest_framework.permissions import BasePermission
from rest_framework.request import Request
from rest_framework.views import APIView

from apps.accounts.models import Account


class IsAdmin(BasePermission):
    message = "Only an administrator may do this."
    code = "forbidden"

    def has_permission(self, request: Request, view: APIView) -> bool:
        return isinstance(request.user, Account) and request.user.admin


class AdminView(APIView):
    """A route for administrators, who look after the whole installation."""

    permission_classes = (IsAdmin,)
