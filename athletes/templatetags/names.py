import msgspec
from django import template

from athletes.names.sealing import may_seal, sealed_for
from clubapp.accounts.access import Access, Right
from clubapp.accounts.sign_in.idle import SIGNED_IN_AT

register = template.Library()


@register.inclusion_tag("names/parts/menu.html", takes_context=True)
def names_menu(context: template.RequestContext, access: Access) -> dict[str, object]:
    # A page that asks for a second factor has this frame too, and must give away no roster.
    sealed = None if context["lacks_second_factor"]() else sealed_for(access)
    return {
        # Whatever the browser holds under another owner, it throws away.
        "owner": f"{access.membership.pk} {context.request.session.get(SIGNED_IN_AT)}",
        "sealed": msgspec.to_builtins(sealed),
        "may_record": Right.RECORD in access.rights,
        "may_seal": may_seal(access),
    }
