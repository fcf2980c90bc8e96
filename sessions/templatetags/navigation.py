from django import template
from django.urls import reverse
from django.utils.html import format_html

from sessions.live.monitors import has_monitors

register = template.Library()
register.filter(has_monitors)


@register.simple_tag(takes_context=True)
def link(context: template.RequestContext, name: str, words: str, *within: str) -> str:
    """A link that is marked as current on its own page, and on those named after it."""
    match = context.request.resolver_match
    is_here = match is not None and match.url_name in (name, *within)
    html = '<a href="{}" aria-current="page">{}</a>' if is_here else '<a href="{}">{}</a>'
    return format_html(html, reverse(name), words)
