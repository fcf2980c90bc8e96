from django import template

from sessions.flags.squads import Subject, caution_for

register = template.Library()


@register.inclusion_tag("flags/parts/unstudied.html")
def unstudied(subject: Subject) -> dict[str, str]:
    """Says, beside the flags of a women's or youth squad, whom the method was studied in."""
    return {"words": caution_for(subject)}


@register.filter
def rate(share: float) -> str:
    return f"{100 * share:g}%"
