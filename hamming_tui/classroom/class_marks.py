"""A whole class's marks for one quiz, and what they say about the class."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from hamming_tui.classroom.exercise_labels import ExerciseLabels
from hamming_tui.classroom.marking import Paper, mark_paper
from hamming_tui.classroom.names import Person
from hamming_tui.classroom.sheet_rows import Row
from hamming_tui.classroom.students import Student, gather
from hamming_tui.classroom.submissions import Skipped, Submissions
from hamming_tui.quizfile.exercise_file import ExerciseFile
from hamming_tui.tasks.registry import MISTAKES
from hamming_tui.text.phrases import counted, listing
from hamming_tui.text.user_text import match_key


class Difficulty(NamedTuple):
    exercise: str
    answered: int
    right: int
    mean_score: float


@dataclass
class ClassMarks:
    title: str
    ids: Sequence[str]
    papers: list[Paper]
    has_roster: bool
    problems: list[str]
    """What could not be read."""
    skipped: list[Skipped]
    """The files that gave no marks."""
    notes: list[str]
    """All else that the teacher should know, each said once."""

    @property
    def handed_in(self) -> list[Paper]:
        return [paper for paper in self.papers if paper.handed_in]

    @property
    def missing(self) -> list[Paper]:
        return [paper for paper in self.papers if not paper.handed_in]

    @property
    def mean(self) -> float | None:
        """The mean percentage of those who handed in."""
        percents = [paper.totals.percent for paper in self.handed_in]
        return sum(percents) / len(percents) if percents else None

    def difficulties(self) -> list[Difficulty]:
        """Every exercise that somebody answered, the hardest first."""
        scores: dict[str, list[float]] = {}
        for paper in self.papers:
            for name, mark in paper.marks.items():
                if (score := mark.score) is not None:
                    scores.setdefault(name, []).append(score)
        found = [Difficulty(name, len(got), got.count(1), sum(got) / len(got)) for name, got in scores.items()]
        return sorted(found, key=lambda difficulty: difficulty.mean_score)


def labels_of(file: ExerciseFile) -> ExerciseLabels:
    return ExerciseLabels([exercise.id for exercise in file.exercises.for_student("")])


def mark_class(
    file: ExerciseFile,
    found: Submissions,
    roster: Sequence[Person] = (),
    earlier_titles: Collection[str] = (),
    track: Callable[[list[Student]], Iterable[Student]] = iter,
) -> ClassMarks:
    """Rows that name another quiz are passed over, unless it is one of the `earlier_titles` of this one."""
    labels, problems = labels_of(file), list(found.problems)
    titles = {match_key(title) for title in ("", file.name, *earlier_titles)}
    others = {quiz for quiz in {row.quiz for row in found.rows} if match_key(quiz) not in titles}
    rows = [row for row in found.rows if row.quiz not in others]
    students, doubts = gather(rows, roster)
    papers = [mark_paper(file.exercises, labels, student) for student in track(students)]
    elsewhere = {row.file: row.quiz for row in found.rows if row.quiz in others and not row.is_blank}
    answered = {row.file for row in rows if not row.is_blank}
    unused = [name for name in found.read if name not in answered]
    empty = [Skipped(name, f"{name} holds no answers.") for name in unused if name not in elsewhere]
    if rows and not answered:
        problems.append(f"{rows[0].file} lists students, but no answers. Type them in the answer columns, and save it.")
    notes = [
        *found.notes,
        *(f"Skipped: {reason}" for _, reason in (*found.skipped, *empty) if reason not in problems),
        *_other_quizzes(row for row in found.rows if row.quiz in others and not row.is_blank),
        *_untitled(rows, is_alone=len(found.read) == 1),
        *doubts,
        *_missing_data(papers),
        *(
            f"{paper.student.label} has no random exercise right. Is the name spelled as on their worksheet?"
            for paper in papers
            if paper.name_in_doubt
        ),
    ]
    foreign = [
        Skipped(name, f"{name} answers another quiz, '{elsewhere[name]}'.") for name in unused if name in elsewhere
    ]
    return ClassMarks(file.name, labels.ids, papers, bool(roster), problems, [*found.skipped, *empty, *foreign], notes)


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


def _missing_data(papers: list[Paper]) -> list[str]:
    """If nobody gave any data, the sheet is likelier to be at fault than the class."""
    graded = (mark.graded for paper in papers for mark in paper.marks.values() if mark.graded and not mark.review)
    asked = [each for each in graded if each.exercise.asks_for_data and each.exercise.solution.data]
    if not asked or any(each.answer.data for each in asked):
        return []
    name = asked[0].exercise.id
    return [f"No repair has its data, so none earns the data's marks. Add a column 'data', or '{name} data'."]


def _untitled(rows: list[Row], is_alone: bool) -> list[str]:
    """Among several sheets, one that names neither its quiz nor its questions may be left from another week."""
    files = sorted({row.file for row in rows if not (row.quiz or row.question or row.fingerprint or row.is_blank)})
    if is_alone or not files:
        return []
    return [f"Marked as this quiz, though they do not say which quiz they answer: {listing(files)}."]


def _other_quizzes(rows: Iterable[Row]) -> list[str]:
    return [
        f"Passed over {counted(count, 'answer')} to another quiz, '{title}'. "
        f'If that is this quiz, and only its title changed, add --title "{title}".'
        for title, count in Counter(row.quiz for row in rows).items()
    ]
