"""All the quizzes that a teacher keeps."""

from collections.abc import Sequence
from pathlib import Path

from hamming_tui.desk.collected import read_arrivals
from hamming_tui.desk.folders import next_folder, numbered_folders, remove
from hamming_tui.desk.kept_quiz import KeptQuiz
from hamming_tui.desk.plan import Plan, exercise_text
from hamming_tui.disk.reading import read_bytes
from hamming_tui.quizfile.exercise_file import ExerciseFile, load_exercises
from hamming_tui.quizfile.yaml_tree import MAX_MEGABYTES
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import match_key

FOLDER_NAME = "classes"


class Desk:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.problems: list[str] = []
        """Why any folder is missing from `quizzes`. Such a folder is left as it is."""

    def quizzes(self) -> list[KeptQuiz]:
        """The one that was last opened comes first."""
        opened, self.problems = {}, []
        for quiz in map(KeptQuiz, numbered_folders(self.folder)):
            try:
                if quiz.title:
                    opened[quiz] = quiz.record().get("opened", 0)
            except InputError as error:
                self.problems.append(str(error))
        return sorted(opened, key=opened.__getitem__)[::-1]

    def next_plan(self) -> Plan:
        plans = (quiz.plan for quiz in self.quizzes())
        return next((plan.for_next_quiz() for plan in plans if plan), Plan())

    def set_quiz(self, plan: Plan, changing: KeptQuiz | None = None) -> KeptQuiz:
        exercise_text(plan)  # A plan that is at fault must leave no folder behind.
        others = [quiz for quiz in self.quizzes() if not changing or quiz.folder != changing.folder]
        if any(match_key(quiz.title) == match_key(plan.title) for quiz in others):
            raise InputError("You already have a quiz with this title. Answers are told apart by it, so give another.")
        quiz = changing or KeptQuiz(next_folder(self.folder))
        quiz.set_from_plan(plan)
        quiz.touch()
        return quiz

    def open_file(self, path: Path) -> KeptQuiz:
        """A file that was opened before comes back with its work, even if it has been edited since."""
        file, content = load_exercises(path), read_bytes(path, MAX_MEGABYTES)
        quiz = next((quiz for quiz in self.quizzes() if _is_same_quiz(quiz, file, path, content)), None)
        if quiz is None or read_bytes(quiz.exercise_path, MAX_MEGABYTES) != content:
            quiz = quiz or KeptQuiz(next_folder(self.folder))
            quiz.set_from_file(path, content)
        quiz.touch()
        return quiz

    def take_in(
        self, file: Path | None, answers: Sequence[Path], roster: Path | None, decisions: Path | None
    ) -> list[str]:
        """Keep the files that were named on the command line. Returns why any of them could not be used."""
        if not (file or roster or decisions):
            return []
        try:
            quiz = self.open_file(file) if file else next(iter(self.quizzes()), None)
        except InputError as error:
            return [str(error)]
        if quiz is None:
            return ["There is no quiz yet for these files to belong to. Set one, or name its exercise file first."]
        problems = []
        for path, take in ((roster, quiz.set_roster), (decisions, quiz.keep_decisions_in)):
            try:
                if path:
                    take(path)
            except InputError as error:
                problems.append(str(error))
        arrivals, unread = read_arrivals(answers, quiz.own_paths, quiz.own_names)
        for arrival in arrivals:
            if not quiz.collected.has(arrival):
                quiz.collected.add(arrival)
        return problems + unread

    def last_roster(self, other_than: KeptQuiz) -> KeptQuiz | None:
        """The latest other quiz that has a class list."""
        return next((quiz for quiz in self.quizzes() if quiz.folder != other_than.folder and quiz.roster_path), None)

    def forget(self, quiz: KeptQuiz) -> None:
        remove(quiz.folder)

    def forget_everything(self) -> None:
        remove(self.folder)


def _is_same_quiz(quiz: KeptQuiz, file: ExerciseFile, path: Path, content: bytes) -> bool:
    """A title alone does not settle it, since last year's quiz may have had the same."""
    if match_key(quiz.title) != match_key(file.name):
        return False
    has_same_seed = file.exercises.seed != "" and file.exercises.seed == quiz.file.exercises.seed
    has_same_origin = quiz.record().get("origin") == str(path.resolve())
    return has_same_seed or has_same_origin or read_bytes(quiz.exercise_path, MAX_MEGABYTES) == content
