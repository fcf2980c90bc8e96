from clubapp.accounts.access import Access, Right
from sessions.live.monitors import KIND, watchable


def has_monitors(access: Access) -> bool:
    """Whether the menu needs a link. A coach has one only while there is something to watch."""
    is_on = access.club.assessment_kinds.filter(kind=KIND, is_on=True)
    return (Right.SEE_MEDICAL in access.rights and is_on.exists()) or watchable(access).exists()
