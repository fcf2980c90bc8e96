"""Writing and reading a club's drill book. Workers only."""

import datetime
import hashlib
from typing import TYPE_CHECKING

import numpy as np
from django.db.models import F, QuerySet, Window
from django.db.models.functions import RowNumber

from analysis import DrillBook
from analysis.classify.book import Example
from analysis.classify.embed import Excerpt, excerpt
from analysis.classify.embedding import WINDOW
from analysis.classify.naming import Catalogue
from analysis.signals import Signals
from sessions.drillbook.routine import routine_for
from sessions.models import BookExample, Result, Session
from sessions.models.fields import as_json

if TYPE_CHECKING:
    from analysis.classify.encoder import Encoder

# The latest examples of each drill on each set of channels.
CONSULTED = 30  # to name a drill
KEPT = 60  # to fine-tune on, and to take the place of any that are undone


def add_examples(result: Result, signals: Signals, taught_at: datetime.datetime) -> None:
    """Enters the drills that a person named. The models' own guesses teach nothing."""
    club = result.session.athlete.club
    for row in result.drills.filter(confirmed=True):
        drill = row.drill
        if drill.embedding and (shown := excerpt(signals, drill.sets)):
            BookExample.objects.create(
                club=club,
                drill=row,
                name=row.name,
                sensors=hashlib.sha256(repr(sorted(shown.sensors)).encode()).hexdigest(),
                taught_at=taught_at,
                encoder=drill.embedding.version,
                embedding_json=as_json(drill.embedding),
                windows=shown.windows.astype("<f4").tobytes(),
            )
    kept = list(_latest(club.examples.all(), KEPT).values_list("pk", flat=True))
    club.examples.exclude(pk__in=kept).delete()


def catalogue_for(session: Session, encoder: "Encoder") -> Catalogue:
    """The club's drills, routine and book, less the examples that this run replaces."""
    club = session.athlete.club
    others = club.examples.exclude(drill__result__session=session).defer("windows")
    # An example that the background job has not reached yet is embedded here, not left out.
    examples = [
        Example(each.name, each.embedding)
        for each in _latest(others, CONSULTED)
        if embed_again(each, encoder)
    ]
    in_use = frozenset(drill.name for drill in club.protocol)
    return Catalogue(club.drill_types, in_use, DrillBook(tuple(examples)), routine_for(session))


def embed_again(example: BookExample, encoder: "Encoder") -> bool:
    """Brings an example to this encoder's version. False if it has left the book meanwhile."""
    if example.encoder == encoder.version:
        return True
    row = BookExample.objects.filter(pk=example.pk)
    if whole := row.first():
        example.embedding = excerpt_of(whole).embedding(encoder)
        row.update(encoder=encoder.version, embedding_json=example.embedding_json)
    return whole is not None


def excerpt_of(example: BookExample) -> Excerpt:
    embedding = example.embedding
    windows = np.frombuffer(example.windows, "<f4").reshape(-1, len(embedding.sensors), WINDOW)
    return Excerpt(embedding.sensors, windows, embedding.rhythm)


def _latest(examples: QuerySet[BookExample], most: int) -> QuerySet[BookExample]:
    newest_first = [F("taught_at").desc(), F("pk").asc()]
    rank = Window(RowNumber(), partition_by=["name", "sensors"], order_by=newest_first)
    return examples.annotate(rank=rank).filter(rank__lte=most)
