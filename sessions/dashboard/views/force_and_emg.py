"""The squad's force imbalance against its recruitment anomaly, a point for each athlete."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.text import capfirst

from analysis import Group
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.dashboard.forms import PairFilter
from sessions.dashboard.pairs import Measures
from sessions.dashboard.scatter import Scatter


@requires(Right.SEE_MEDICAL)
def force_and_emg(request: HttpRequest, access: Access) -> HttpResponse:
    filters = PairFilter(access, request.GET)
    group = Group(filters.chosen("group") or Group.HAMSTRING)
    date = filters.match_day.until if filters.match_day else timezone.localdate()
    measures = Measures(filters.athletes(date), group, date)
    tests = {name: capfirst(name.replace("_", " ")) for name in measures.tests}
    drills = {name: access.club.drill_title(name) for name in measures.drills}
    test, drill = (
        filters.one_of("test", "Force test", tests),
        filters.one_of("drill", "Drill", drills),
    )
    pairs = measures.pairs(test, drill)
    context = {
        "filters": filters,
        "group": group,
        "date": min(date, timezone.localdate()),
        "test": tests.get(test),
        "drill": drills.get(drill),
        "scatter": Scatter(pairs),
        "rows": [(x, x.flag and x.flag.risk.of_group(group)) for x in pairs if x.session],
        "unmeasured": [each.athlete for each in pairs if not each.session],
    }
    return render(request, "dashboard/force_and_emg.html", context)
