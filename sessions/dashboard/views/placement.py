"""The printable guide to sensor placement."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires

_RAMP = "2 s up, 3 s at full effort, 2 s down"
# The position, and then the effort.
DRILLS = {
    "adductor_squeeze": (
        "On the back, hips at 60°. Crush a foam roll between the knees.",
        f"Both legs: {_RAMP}",
    ),
    "hamstring_claw": (
        "Face down over a box, hip at 45°, knee at 15°. Drive the leg up into a pad just above "
        "the Achilles.",
        "3 a leg: 2 s up, 2 s at full effort",
    ),
    "hip_extension": (
        "Face down, hip at 30°, knee at 60°. Press the thigh up into a pad just above the back of "
        "the knee.",
        f"3 a leg: {_RAMP}",
    ),
    "hip_flexion": (
        "On the back, hip at 60°, knee at 90°. Lift the heel, pushing into a pad above the knee.",
        f"3 a leg: {_RAMP}",
    ),
    "sitting_soleus_raise": (
        "On a 45 cm box, knee at 90°. Force the heel up with the forefoot planted.",
        f"3 times: {_RAMP}",
    ),
    "bent_knee_soleus_raise": (
        "On one leg, its knee held at 30°. Rise onto the forefoot and come down.",
        "6 a leg, 2 s each",
    ),
    "glute_bridge": (
        "On the back, one foot on a 45 cm box, knee at 90°. Lift the hips.",
        "3 a leg, with 2 s at full effort at the top",
    ),
    "prone_squeeze": (
        "Face down, knee straight. Pull the heel up against the examiner's hold on the ankle.",
        "3 a leg: 3 s at full effort",
    ),
    "prone_curls": (
        "Face down, hips still. Bend the knee to 90° and straighten it, with no load.",
        "15 a leg, 1 s each",
    ),
}


@requires(Right.SEE_MEDICAL)
def placement(request: HttpRequest, access: Access) -> HttpResponse:
    drills = [
        (drill.title, *DRILLS[drill.name]) for drill in access.club.protocol if drill.name in DRILLS
    ]
    return render(request, "dashboard/placement.html", {"drills": drills})
