"""All that the Progress screen and the `progress` command show."""

import json
from typing import NamedTuple

from hamming_tui.progress.history import History
from hamming_tui.progress.learner import Learner
from hamming_tui.text.user_text import one_line
from hamming_tui.tutor.mastery import Profile

OUTLINE = "quiz:"
"""The fact that lists a quiz's sections and their exercises, so that its file need not be at hand."""
QUIZZES_SHOWN = 5
MISTAKES_SHOWN = 3


class Section(NamedTuple):
    title: str
    answered: int
    total: int


class QuizProgress(NamedTuple):
    title: str
    sections: list[Section]

    @property
    def done(self) -> list[str]:
        return [section.title for section in self.sections if section.answered == section.total]

    def __str__(self) -> str:
        answered = sum(section.answered for section in self.sections)
        total = sum(section.total for section in self.sections)
        text = f"{self.title}: {answered} of {total} answered"
        if len(self.sections) == 1:
            return f"{text}."
        names = f" ({'; '.join(self.done)})" if self.done else ""
        return f"{text}, {len(self.done)} of {len(self.sections)} sections done{names}."


class Overview(NamedTuple):
    profile: Profile
    mistakes: list[tuple[str, int]]
    quizzes: list[QuizProgress]
    """The most recent first."""
    lessons: list[str]


def overview(learner: Learner) -> Overview:
    history = History(learner)
    quizzes = []
    for title, saved in list(reversed(learner.facts_under(OUTLINE).items()))[:QUIZZES_SHOWN]:
        try:
            outline = [(one_line(str(name)), [one_line(key) for key in keys]) for name, keys in json.loads(saved)]
        except (ValueError, TypeError, AttributeError):
            continue  # The quiz writes its outline again at its next answer.
        answered = history.answered([key for _, keys in outline for key in keys])
        sections = [Section(name, len(answered.intersection(keys)), len(keys)) for name, keys in outline]
        quizzes.append(QuizProgress(title, sections))
    profile = history.profile()
    return Overview(profile, profile.mistakes.commonest(MISTAKES_SHOWN), quizzes, learner.lessons_done)
