"""The reviews of one run of marking.

One cause is one review, however many cells it touches. An id is made from what the review is about, and never from a
file's path or a count, so a decision holds when the files move or more work comes in. Decisions files hold these ids,
so the way in which each is made must not change.
"""

from collections.abc import Iterable, Mapping

from hamming_tui.classroom.reviews.decisions import Decision
from hamming_tui.classroom.reviews.review import Choice, Review, digest


class Docket:
    """The one place where evidence that falls short becomes either the teacher's decision or an open review."""

    def __init__(self, decisions: Mapping[str, Decision]) -> None:
        self._decisions = decisions
        self._reviews: dict[tuple[str, ...], Review] = {}
        self._ids: set[str] = set()
        self._notes: dict[str, None] = {}

    def ask(self, kind: str, about: tuple[str, ...], text: str, choices: Iterable[Choice]) -> Review:
        """The same `kind` and `about` give the same review. With nothing `about`, it is the whole class's."""
        key = (kind, *about)
        if key not in self._reviews:
            review = self._reviews[key] = Review(self._new_id(kind, about), kind, text, tuple(choices))
            if decision := self._decisions.get(review.id):
                review.chosen = next((choice for choice in review.choices if choice.id == decision.choice), None)
        return self._reviews[key]

    def has_decided(self, kind: str, about: tuple[str, ...]) -> bool:
        """A decision outranks whatever later work seems to show."""
        return _id(kind, about) in self._decisions

    def decided(self, kind: str, about: tuple[str, ...]) -> str | None:
        """The choice that was made, for where it is worth following but not worth asking for."""
        decision = self._decisions.get(_id(kind, about))
        return decision.choice if decision else None

    def note(self, text: str) -> None:
        self._notes[text] = None

    @property
    def notes(self) -> list[str]:
        return list(self._notes)

    @property
    def asked(self) -> list[Review]:
        return list(self._reviews.values())

    def _new_id(self, kind: str, about: tuple[str, ...]) -> str:
        name = _id(kind, about)
        if name in self._ids:
            name = f"{kind}-{digest(about, 12)}"
        self._ids.add(name)
        return name


def _id(kind: str, about: tuple[str, ...]) -> str:
    return f"{kind}-{digest(about)}" if about else kind
