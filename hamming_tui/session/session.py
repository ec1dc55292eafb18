"""What one learner has open: the Lab's word, a quiz, a drill round and a lesson, with what is saved of them.

Each part is loaded when it is first wanted, so that the Lab opens without the rest.
"""

from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from hamming_tui.engine.convention import Convention
from hamming_tui.progress.database import Database
from hamming_tui.progress.learner import Learner
from hamming_tui.text.user_text import match_key, student_name
from hamming_tui.tutor.lab import Experiment
from hamming_tui.tutor.lab_views import Lab

if TYPE_CHECKING:
    from hamming_tui.classroom.sheets.hand_in import HandIn
    from hamming_tui.quizfile.exercise_file import ExerciseFile
    from hamming_tui.session.saved_quiz import SavedQuiz
    from hamming_tui.tasks.base.exercise import Exercise
    from hamming_tui.tutor.drill import Drill
    from hamming_tui.tutor.lessons.lesson import LessonRun
    from hamming_tui.tutor.round_plan import RoundPlan


class Session:
    def __init__(self, database: Database, student: str = "") -> None:
        self.database = database
        database.interactive = True
        self.level: str | None = None
        """The quiz's level of help, where one was asked for; else the saved one is used."""
        self.sheet_advice = ""
        """How to get the answer sheet, where its path would mean nothing to the learner."""
        self.walkthrough: tuple[Exercise | None, str] = None, "lab"
        """The exercise to walk through (None for the Lab's word), and the page to go back to."""
        self._file: ExerciseFile | None = None
        self.hand_in = None
        self._start_as(student)

    def _start_as(self, student: str) -> None:
        self.learner = Learner(self.database, student)
        self._sheet: HandIn | None = None
        """The homework's, also while another file is open."""
        self.convention = self.learner.convention
        self.lab = Lab(Experiment.begin(self.convention))
        self.reload_work()

    @cached_property
    def plan(self) -> "RoundPlan":
        """That of the drill's rounds."""
        from hamming_tui.tutor.round_plan import RoundPlan

        return RoundPlan()

    @property
    def experiment(self) -> Experiment:
        """The learner's own word in the Lab."""
        return self.lab.own

    @experiment.setter
    def experiment(self, own: Experiment) -> None:
        self.lab.take(own)

    def reload_work(self) -> None:
        """The quiz, the drill and the lesson start again from what is saved."""
        self._quiz: SavedQuiz | None = None
        self._drill: Drill | None = None
        self._lesson: LessonRun | None = None

    def switch_learner(self, student: str) -> None:
        self.close()
        self._start_as(student)
        if student:
            self.learner.remember({})

    def known_spelling(self, typed: str) -> str:
        """Earlier releases dropped typed joiners and wide spaces. Whoever began under such a name keeps their work."""
        name = student_name(typed)
        as_dropped = student_name("".join(filter(str.isprintable, typed)))
        known = {match_key(learner) for learner in self.learner.everyone()}
        if match_key(name) not in known and match_key(as_dropped) in known:
            return as_dropped
        return name

    def take_notices(self) -> list[str]:
        notices, self.database.notices = self.database.notices, []
        return notices

    def adopt(self, convention: Convention) -> None:
        """Make this the learner's own convention. Raises `InputError` if the Lab's pasted word cannot take it."""
        self.experiment = self.experiment.under(convention)
        if convention != self.convention:
            self._drill = self._lesson = None
        self.convention = self.learner.convention = convention

    @property
    def hand_in(self) -> Path | None:
        """The folder for answer sheets. It serves the file that is open when it is set, or else the next one opened."""
        return self._hand_in

    @hand_in.setter
    def hand_in(self, folder: Path | None) -> None:
        self._hand_in = folder
        self._homework = self._file
        self._sheet = None

    @property
    def needs_name(self) -> bool:
        return self.hand_in is not None and not self.learner.name

    @property
    def homework_title(self) -> str:
        return self._homework.name if self.hand_in and self._homework else ""

    @property
    def advice_on_name(self) -> str:
        if not self.hand_in:
            return "Each name keeps its own progress and settings. Leave it empty to be the guest."
        return "Give your full name, as it is on the class list. It goes on your answer sheet."

    def open_file(self, file: "ExerciseFile") -> None:
        if self._sheet:
            self._sheet.catch_up()
        self._file, self._quiz = file, None
        if self._homework is None:
            self._homework = file
        self.database.notices += file.notes

    def quiz(self) -> "SavedQuiz":
        if self._quiz is None:
            from hamming_tui.quizfile.exercise_file import load_exercises
            from hamming_tui.session.saved_quiz import SavedQuiz
            from hamming_tui.tutor.round_plan import LEVELS

            file = self._file or load_exercises(None)
            level = self.level or self.learner.setting("level", LEVELS)
            homework = self._homework or file
            is_homework = _is_same_path(file.source, homework.source) and file.name == homework.name
            self._quiz = SavedQuiz(file, self.learner, level, self.hand_in if is_homework else None)
            self._sheet = self._quiz.hand_in or self._sheet
            if self.hand_in and not is_homework:
                self.database.notices.append(f"This is practice. Only your answers to {homework.name} are handed in.")
        return self._quiz

    def close(self) -> Path | None:
        """Returns the answer sheet, if one is kept. Raises `InputError` if answers are missing from it."""
        return self._sheet.close() if self._sheet else None

    def drill(self) -> "Drill":
        if self._drill is None:
            from hamming_tui.progress.history import History
            from hamming_tui.tutor.drill import Drill

            self._drill = Drill(self.plan, self.convention, History(self.learner))
        return self._drill

    def new_round(self, plan: "RoundPlan | None" = None) -> None:
        """With no plan, one like the last but on new words."""
        self.plan = plan or replace(self.plan, seed=None)
        self._drill = None

    def lesson(self, lesson_id: str | None = None) -> "LessonRun":
        """Start the named lesson; with no name, the one in hand or else the first that is not done."""
        from hamming_tui.tutor.lessons.course import lessons
        from hamming_tui.tutor.lessons.lesson import LessonRun

        if lesson_id or self._lesson is None:
            course = lessons(self.convention)
            if lesson_id:
                wanted = [lesson for lesson in course if lesson.id == lesson_id]
            else:
                done = self.learner.lessons_done
                wanted = [lesson for lesson in course if lesson.id not in done]
            self._lesson = LessonRun(wanted[0] if wanted else course[0])
        return self._lesson


def _is_same_path(first: str, second: str) -> bool:
    try:
        return Path(first).resolve() == Path(second).resolve()
    except OSError:  # The current folder was on a stick that has been pulled out.
        return first == second
