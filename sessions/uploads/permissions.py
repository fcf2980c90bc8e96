from django.core.exceptions import PermissionDenied

from athletes.models import Athlete
from clubapp.accounts.access import Access, Right


def require_governing(access: Access, athlete: Athlete) -> None:
    """Checked by what erases or hands out a record, and not only by the pages that lead there."""
    visible = Athlete.objects.visible_to(access).filter(pk=athlete.pk)
    if Right.GOVERN not in access.rights or not visible.exists():
        raise PermissionDenied
