import re
from functools import cache
from importlib.resources import files

from django import template
from django.templatetags.static import static
from django.utils.html import format_html, format_html_join

register = template.Library()


@register.simple_tag
def plotly_script() -> str:
    """Loads plotly.js, without the inline map stylesheet that our policy would refuse.

    The bundle adds that stylesheet unless an element with its id is there already.
    """
    stand_ins = format_html_join("", '<template id="{}"></template>', _stylesheet_ids())
    return format_html(
        '{}<script defer src="{}"></script>', stand_ins, static("plotly/plotly.min.js")
    )


@cache
def _stylesheet_ids() -> list[tuple[str]]:
    bundle = (files("plotly") / "package_data" / "plotly.min.js").read_text("utf-8")
    return [(found,) for found in re.findall(r'getElementById\("([0-9a-f]{64})"\)', bundle)]
