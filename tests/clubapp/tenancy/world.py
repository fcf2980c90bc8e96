"""A squad with one of everything that an address or a body can name."""

import copy
import datetime
import hashlib
import uuid
from dataclasses import dataclass

from allauth.mfa.models import Authenticator
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from analysis.anatomy import Muscle
from analysis.protocol import Legs
from athletes.models import Squad
from clubapp.accounts.models import Role, Token
from sessions.drillbook.drills import add_drill
from sessions.models import RehabPlan, Retention, RiskPolicy, Routine
from tests.cast import DAY, Person, hire
from tests.whole_record import whole_record


@dataclass
class World:
    lead: Person
    records: dict  # by the word that stands before the id in an address
    medical: set[str]  # text that only the squad's medical staff may see
    roster: set[str]  # and its coaches
    club: set[str]  # and anyone at the club

    def __getitem__(self, word):
        return self.records[word]


def furnish_club(lead, seed):
    """What belongs to a club and to none of its squads."""
    club = lead.membership.club
    colleague = hire(club, f"colleague@club{seed}.test", Role.PHYSIO).membership
    Authenticator.objects.create(user=colleague.user, type="totp", data={})
    Token.issue(colleague, name=f"Warehouse {seed}")
    RiskPolicy.objects.create(club=club)
    Routine.objects.create(club=club)
    RehabPlan.objects.create(club=club)
    Retention.objects.create(club=club, years=8)
    add_drill(club, "Nordic curl", [Muscle.BICEPS_FEMORIS], Legs.EITHER)
    setup = club.sensor_setups.create(signature="any", format=f"Rig {seed}", setup_json={})
    club.assessment_kinds.create(kind="cardiac", is_on=True)  # for live monitors
    return {
        "assessment-setups": club.assessment_setups.create(
            kind="grip", signature="any", format=f"Rig {seed}", setup_json={}
        ),
        "assessment-trainings": club.assessment_trainings.create(
            kind="grip", status="in_use", version="own", report_json={"metrics": []}
        ),
        "clubs": club,
        "force-tests": club.force_tests.create(name="Hop", key="hop", use="soleus", typed_in="N"),
        "staff": colleague,
        "tokens": colleague.tokens.get(),
        "invitations": club.invitations.create(
            email=f"invited@club{seed}.test",
            role=Role.COACH,
            invited_by=lead.membership,
            digest=str(seed),
            expires_at=timezone.now() + datetime.timedelta(days=1),
        ),
        "set-ups": setup,
        "sensor-setups": setup,
        "trainings": club.risk_trainings.create(
            applies_from=DAY, is_put_aside=True, contest={"dml_better_share": 0.5}
        ),
    }


def furnish_squad(lead, shared, seed):
    club = lead.membership.club
    squad = Squad.objects.create(club=club, name=f"Eleven number {seed}")
    athlete, session, misfiled = whole_record(lead, squad, seed)
    injury, match = athlete.injuries.get(), squad.matches.get()
    assessment, monitor = athlete.assessments.get(), athlete.monitors.get()
    assessment.date = timezone.localdate()  # or no ranking would show it
    assessment.save()
    medical = {
        "assessments": assessment,
        "assessment-uploads": assessment.uploads.get(),
        "monitors": monitor,
        "monitor-alarms": monitor.alarms.get(),
        "sessions": session,
        "uploads": session.uploads.get(),
        "drill-results": session.result.drills.get(),
        "flags": session.flag,
        "decisions": athlete.decisions.get(),
        "statuses": athlete.statuses.get(),
        "restarts": athlete.restarts.get(),
        "injuries": injury,
        "loads": athlete.loads.get(),
        "rehab-notes": injury.notes.get(),
        "sign-offs": injury.sign_offs.get(),
    }
    for word in ("uploads", "assessment-uploads"):
        _add_a_second_file(medical[word])
    roster = {
        "athletes": athlete,
        "teammates": misfiled.athlete,
        "matches": match,
        "appearances": match.appearances.get(),
        "squads": squad,
    }
    values = {session.note, injury.osiics_code, medical["uploads"].sha256}
    values |= {medical["assessment-uploads"].sha256}
    names = {athlete.pseudonym, athlete.external_id, match.opponent, squad.name}
    names |= {athlete.sealed_name.ciphertext}
    staff = {shared["staff"].user.email, shared["invitations"].email, shared["tokens"].name}
    return World(
        lead,
        shared | medical | roster,
        medical=_ids(medical) | values,
        roster=_ids(roster) | names,
        club=_ids(shared) | staff | {club.name, shared["set-ups"].format},
    )


def _add_a_second_file(upload):
    """So that the first can be removed."""
    second, content = copy.copy(upload), b"a physio's notes"
    second.pk, second.position, second.is_stray = uuid.uuid4(), 1, True
    second.sha256, second.size_bytes = hashlib.sha256(content).hexdigest(), len(content)
    name = upload.file.name.replace(upload.sha256, second.sha256)
    second.file = default_storage.save(name, ContentFile(content))
    second.save(force_insert=True)


def adopt_encoder(world):
    """Last of all, since no analysis could run with weights that are not there."""
    club = world["clubs"]
    tune = club.fine_tunes.first() or club.fine_tunes.create(status="in_use", version="own")
    world.records["fine-tunes"] = tune
    club.jobs.create(kind="reflag", state="failed", arguments={"since": str(DAY)})  # to resume
    world.club.add(str(tune.pk))


def _ids(records):
    return {str(each.pk) for each in records.values()}
