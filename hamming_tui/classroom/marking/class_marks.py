"""A whole class's marks for one quiz: a pure function of the quiz, the sheets, the roster and the decisions."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import NamedTuple

from hamming_tui.classroom.evidence.columns import match_columns
from hamming_tui.classroom.evidence.likeness import sorted_words
from hamming_tui.classroom.evidence.register import Student, tell_namesakes_apart
from hamming_tui.classroom.evidence.students import gather
from hamming_tui.classroom.evidence.words import find_words
from hamming_tui.classroom.marking.attempt_parts import separate_attempts
from hamming_tui.classroom.marking.attempts import Chooser
from hamming_tui.classroom.marking.entry_marks import Marker
from hamming_tui.classroom.marking.hand_marks import with_hand_marks
from hamming_tui.classroom.marking.marks import Paper
from hamming_tui.classroom.marking.remarks import remarks_on
from hamming_tui.classroom.marking.unread import mind_what_was_not_read
from hamming_tui.classroom.reviews.decisions import Decisions
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import Choice, Review
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.headings import HeadingReader
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.submissions import Skipped, Submissions
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.user_text import match_key

_SAME_QUIZ = Choice("same-quiz", "Yes: only its title changed")
_ANOTHER_QUIZ = Choice("leave-out", "No: leave them out")


class Difficulty(NamedTuple):
    exercise: str
    answered: int
    right: int
    mean_score: float


@dataclass
class ClassMarks:
    title: str
    ids: Sequence[str]
    question_keys: tuple[str, ...]
    """Enough of them to tell this quiz from another."""
    papers: list[Paper]
    has_roster: bool
    reviews: list[Review]
    """The open ones, the widest first."""
    settled: list[Review]
    problems: list[str]
    """What could not be read."""
    skipped: list[Skipped]
    """The files that gave no marks."""
    notes: list[str]
    """All else that the teacher should know, each said once."""
    not_applied: list[str]
    """Those of the notes that tell of a mark by hand or a decision that no longer fits the work."""

    @property
    def handed_in(self) -> list[Paper]:
        return [paper for paper in self.papers if paper.handed_in]

    @property
    def missing(self) -> list[Paper]:
        return [paper for paper in self.papers if not paper.handed_in]

    @property
    def final(self) -> list[Paper]:
        return [paper for paper in self.handed_in if paper.final]

    @property
    def mean(self) -> float | None:
        """The mean percentage of the marks that are final."""
        shares = [paper.share for paper in self.final]
        return 100 * sum(shares) / len(shares) if shares else None

    def difficulties(self) -> list[Difficulty]:
        """Every exercise that somebody answered, the hardest first."""
        scores: dict[str, list[float]] = {}
        for paper in self.papers:
            for name, mark in paper.marks.items():
                if (score := mark.score) is not None and mark.final:
                    scores.setdefault(name, []).append(score)
        found = [Difficulty(name, len(got), got.count(1), sum(got) / len(got)) for name, got in scores.items()]
        return sorted(found, key=lambda difficulty: difficulty.mean_score)


def mark_class(
    file: ExerciseFile,
    found: Submissions,
    roster: Sequence[Person] = (),
    decisions: Decisions | None = None,
    *,
    attempt: str | None = None,
    earlier_titles: Collection[str] = (),
    track: Callable[[list[Student]], Iterable[Student]] = iter,
) -> ClassMarks:
    """`attempt` is first, last or best. Sheets with one of the `earlier_titles` count as this quiz's."""
    decisions, versions = decisions or Decisions(), found.versions
    docket, headings = Docket(decisions.choices), HeadingReader(versions)
    everything = [entry for sheet in found.sheets for entry in match_columns(sheet, versions, headings, docket)]
    entries, elsewhere = _of_this_quiz(everything, [file.name, *earlier_titles], versions, docket)
    students = gather([part for entry in entries for part in separate_attempts(entry)], roster, docket)
    find_words(students, versions, decisions.handed_out, docket)
    marker, chooser, papers = Marker(versions, entries, docket), Chooser(entries, docket, attempt), []
    for student in track(students):
        scripts = [script for entry in student.entries if entry.answered and (script := marker.mark(entry))]
        papers += chooser.papers(student, scripts) if scripts else [Paper(student, versions.of(student.person.name))]
    tell_namesakes_apart([paper.student for paper in papers])
    earlier_notes = len(docket.notes)
    papers = with_hand_marks(papers, decisions.by_hand, versions.labels, docket)
    on_hand_marks = docket.notes[earlier_notes:]
    mind_what_was_not_read(papers, found, docket)
    settled = [review for review in docket.asked if review.chosen]
    said = remarks_on(found, entries, elsewhere, marker.unasked, papers)
    overruled = ["attempts"] if attempt else []
    unused = _unused(decisions, [*overruled, *(review.id for review in settled)])
    notes, not_applied = [*said.notes, *docket.notes, *unused], [*on_hand_marks, *unused]
    keys = tuple(exercise.key for exercise in versions.sample[:100])
    ids, reviews = versions.labels.ids, _open_reviews(papers, docket)
    return ClassMarks(
        file.name, ids, keys, papers, bool(roster), reviews, settled, said.problems, said.skipped, notes, not_applied
    )


def commonest_mistakes(papers: list[Paper]) -> list[tuple[str, int]]:
    """Each wrong answer counts once, under the rule that fits most of that student's answers.

    Counting every rule that fits would put first the rules that often fit by luck.
    """
    tally: Counter[str] = Counter()
    for paper in papers:
        unexplained = [rules for mark in paper.marks.values() if (rules := mark.mistakes)]
        while unexplained:
            fits = Counter(chain.from_iterable(unexplained))
            # Among equals, the first met wins, and each answer lists its likeliest rule first.
            rule, count = max(fits.items(), key=lambda pair: (pair[1], not MISTAKES[pair[0]].often_fits_by_luck))
            tally[rule] += count
            unexplained = [rules for rules in unexplained if rule not in rules]
    return tally.most_common()


def _of_this_quiz(
    entries: list[Entry], titles: list[str], versions: Versions, docket: Docket
) -> tuple[list[Entry], list[Entry]]:
    """The entries of this quiz, and those of others. One with another title but just these questions is in doubt."""
    keys = {"", *map(match_key, titles)}
    ours = [entry for entry in entries if match_key(entry.quiz) in keys]
    answered_ours = {sorted_words(entry.person.name) for entry in ours if entry.answered}
    others = []
    for entry in (entry for entry in entries if match_key(entry.quiz) not in keys and entry.answered):
        is_candidate = sorted_words(entry.person.name) not in answered_ours and all(r.fingerprint for r in entry.rows)
        if is_candidate and not versions.place(entry.rows, entry.person.name).strays:
            text = f"Some sheets answer these very questions under the title '{entry.quiz}'. Is that this quiz?"
            review = docket.ask("title", (match_key(entry.quiz),), text, [_SAME_QUIZ, _ANOTHER_QUIZ])
            review.show(f"{entry.person.name}: {entry.source}")
            if review.chosen != _ANOTHER_QUIZ:
                ours.append(entry if review.chosen else replace(entry, doubts=(review.doubt(),)))
                continue
        others.append(entry)
    return ours, others


def _open_reviews(papers: list[Paper], docket: Docket) -> list[Review]:
    """Only those on which a mark waits. A doubtful cell in an attempt that does not count is of no interest."""
    for paper in papers:
        for review in dict.fromkeys(doubt.review for doubt in paper.doubts):
            review.students.append(paper.student.label)
    # Among equals, the one that arose first comes first, since its answer may add a choice to the next.
    return sorted((review for review in docket.asked if review.students), key=lambda review: -len(review.students))


def _unused(decisions: Decisions, used: list[str]) -> list[str]:
    return [
        f"The decision {name}={decision.choice} no longer fits the work, and was not applied. {decision.about}".strip()
        for name, decision in decisions.choices.items()
        if name not in used
    ]
