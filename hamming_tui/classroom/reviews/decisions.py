"""What the teacher has decided about one quiz. To marking, a decision is the strongest evidence."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from hamming_tui.classroom.reviews.review import Review
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import match_key


class Decision(NamedTuple):
    choice: str
    about: str = ""
    """The review and the choice in words, for a person who reads the file."""


class HandMark(NamedTuple):
    student: str
    exercise: str
    marks: float
    comment: str = ""
    answer: str | None = None
    """The answer that the teacher saw. If the work no longer says this, the mark is not applied."""
    question: str | None = None
    """The fingerprint of the question that they saw, to the same end."""


@dataclass
class Decisions:
    quiz: str = ""
    """The title of the quiz that they are about."""
    choices: dict[str, Decision] = field(default_factory=dict)
    """By the id of the review."""
    by_hand: list[HandMark] = field(default_factory=list)
    handed_out: list[str] = field(default_factory=list)
    """The names as they were spelled on the worksheets, since the spelling gives the random words."""

    def claim_for(self, title: str, earlier_titles: Iterable[str] = ()) -> None:
        """Another quiz may raise a review with the same id, so its decisions must not be taken for this one's."""
        if match_key(self.quiz) not in map(match_key, ("", title, *earlier_titles)):
            raise InputError(
                f"These decisions are about another quiz, '{self.quiz}'. Name another file for them. "
                f'If only the title changed, add --title "{self.quiz}".'
            )
        self.quiz = title

    def decide(self, review: Review, choice: str) -> None:
        words = {each.id: each.text for each in review.choices}[choice]
        self.choices[review.id] = Decision(choice, f"{review.text} {words}.")

    def undo(self, review_id: str) -> None:
        self.choices.pop(review_id, None)
