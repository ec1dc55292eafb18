"""What the teacher has open, and the jobs that several steps share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from textual.screen import Screen

from hamming_tui.classroom.sheets.submissions import SUFFIXES
from hamming_tui.desk.collected import Arrival, read_arrivals
from hamming_tui.desk.desk import Desk
from hamming_tui.desk.folders import file_name
from hamming_tui.desk.kept_quiz import KeptQuiz
from hamming_tui.desk.marking import Marking
from hamming_tui.desk.plan import Plan
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing
from hamming_tui.ui.dialogs.message import problem_dialog
from hamming_tui.ui.teacher.dialogs import Ask, Job, LinesForm
from hamming_tui.ui.teacher.outside import Outside, Wanted
from hamming_tui.ui.teacher.widgets import COLLECT, HAND_OUT, MARKS, SET

EXERCISE_FILE = Wanted("Open an exercise file", (".yaml", ".yml", ".txt"))
ROSTER = Wanted("Choose the class list or gradebook", (".csv", ".tsv", ".txt", ".xlsx"))
ANSWERS = Wanted("Add the students' answers", SUFFIXES, many=True)
_NAMES_IN_A_NOTICE = 3


class Work:
    def __init__(self, desk: Desk, outside: Outside, redraw: Job) -> None:
        """`redraw` brings the screen into line with `step` and the quiz."""
        self.desk, self.outside, self._redraw = desk, outside, redraw
        self.notices: list[str] = []
        """What the last job has to tell."""
        self.switch_to(next(iter(desk.quizzes()), None))

    # The open quiz.

    def switch_to(self, quiz: KeptQuiz | None) -> None:
        """It opens at the step that the teacher had reached."""
        self.current = quiz
        self.step = SET
        if quiz:
            self.marking = Marking(quiz)
            self.step = MARKS if quiz.collected.copies else COLLECT if quiz.handed_out else SET

    @property
    def quiz(self) -> KeptQuiz:
        if self.current is None:
            raise InputError("Set a quiz first, or open its exercise file.")
        return self.current

    def steps_done(self) -> list[str]:
        quiz = self.current
        done = {SET: True, HAND_OUT: quiz.handed_out, COLLECT: quiz.collected.copies} if quiz else {}
        return [step for step, is_done in done.items() if is_done]

    def go(self, step: str) -> None:
        self.notices = []
        if self.current:
            self.step = step
        elif step != SET:
            self.notify(f"{step} comes once there is a quiz.")
        self._redraw()

    # Doing a job, and telling of it.

    def notify(self, text: str) -> None:
        self.notices.append(text)

    def attempt(self, job: Job, failure: str = "That could not be done") -> None:
        self.notices = []
        try:
            job()
        except InputError as error:
            self._redraw()
            self.explain(failure, str(error))
        else:
            self._redraw()

    def explain(self, title: str, message: str) -> None:
        plain = self.current.plainly(message) if self.current else message
        self.outside.app.push_screen(problem_dialog(title, InputError(plain)))

    def open_dialog(self, dialog: Screen[Any], then: Job | None = None) -> None:
        """For a form that does its own job. `then` follows, unless the form is cancelled."""

        def closed(is_done: object) -> None:
            if is_done:
                self.attempt(then or self._redraw)

        self.outside.app.push_screen(dialog, closed)

    def ask(self, title: str, text: str, *answers: tuple[str, Job | None]) -> None:
        def closed(job: Job | None) -> None:
            if job:
                self.attempt(job)

        self.outside.app.push_screen(Ask(title, text, answers), closed)

    def choose(self, wanted: Wanted, then: Callable[[list[Path]], object]) -> None:
        self.outside.choose(wanted, lambda paths: self.attempt(lambda: then(paths), "That file cannot be used"))

    def folder(self) -> Path:
        """Where the open quiz's finished files go."""
        return self.outside.folder_for(file_name(self.quiz.title))

    def deliver(self, write: Callable[[Path], list[Path]], advice: str = "") -> None:
        files = write(self.folder())
        self.notify(f"{self.outside.hand_over(files)} {advice}")

    # Setting a quiz.

    def new_quiz(self) -> None:
        self._open_form("A new quiz", self.desk.next_plan(), None)

    def change_quiz(self) -> None:
        quiz, plan = self.quiz, self.quiz.plan
        if plan is None:
            self.choose_exercise_file()
        elif quiz.handed_out or quiz.collected.copies:
            self.ask(
                "This quiz has been handed out",
                "If you change its title or its questions, the copies that your students have will no longer fit it.",
                ("Start a new quiz instead", self.new_quiz),
                ("Change it all the same", lambda: self._open_form("Change the quiz", plan, quiz)),
            )
        else:
            self._open_form("Change the quiz", plan, quiz)

    def _open_form(self, title: str, plan: Plan, changing: KeptQuiz | None) -> None:
        from hamming_tui.ui.teacher.plan_form import PlanForm

        def take(filled_in: Plan) -> None:
            self.switch_to(self.desk.set_quiz(filled_in, changing))
            self.step = SET

        self.open_dialog(PlanForm(title, plan, take))

    def choose_exercise_file(self) -> None:
        self.choose(EXERCISE_FILE, lambda paths: self.open_exercise_file(paths[0]))

    def open_exercise_file(self, path: Path) -> None:
        try:
            self.switch_to(self.desk.open_file(path))
        except InputError as error:
            # A long path would be broken over lines, in the middle of the one part that matters.
            raise InputError(str(error).replace(str(path), path.name)) from None
        self.step = SET

    # The class list.

    def choose_roster(self, then: Job | None = None) -> None:
        def chosen(paths: list[Path]) -> None:
            self.set_roster(paths[0])
            if then:
                then()

        self.choose(ROSTER, chosen)

    def set_roster(self, path: Path) -> None:
        self.quiz.set_roster(path)
        self.marking.start_afresh()

    def paste_names(self, text: str = "", then: Job | None = None) -> None:
        def take(names: str) -> None:
            paths = self.outside.paths_in(names)
            if paths and paths[0].is_file():
                self.quiz.set_roster(paths[0])
            else:
                self.quiz.set_names(names)
            self.marking.start_afresh()

        about = "Paste the names from a spreadsheet or a document, or type them, one on each line."
        self.open_dialog(LinesForm("The class list", about, take, text or self.quiz.pasted_names), then)

    def roster_answers(self, then: Job | None = None) -> list[tuple[str, Job | None]]:
        """The ways to give a class list."""

        def reuse(path: Path) -> None:
            self.set_roster(path)
            if then:
                then()

        answers: list[tuple[str, Job | None]] = [
            ("Paste or type the names", lambda: self.paste_names(then=then)),
            ("Choose a file: a list, or a gradebook from Moodle or Canvas", lambda: self.choose_roster(then)),
        ]
        earlier = self.desk.last_roster(other_than=self.quiz)
        if earlier and (path := earlier.roster_path):
            answers.append((f"Use the same list as for {earlier.title}", lambda: reuse(path)))
        return answers

    def change_roster(self) -> None:
        about = "It names the worksheets and shows who has not handed in. A gradebook comes back with the marks in it."
        self.ask("The class list", about, *self.roster_answers())

    # Collecting.

    def receive(self, paths: list[Path]) -> None:
        """Dropped files are taken for what the step asks for, but an exercise file is known by its name."""
        # Notepad adds .txt, which is also the ending of class lists and of sheets.
        endings = (".yaml", ".yml", ".yaml.txt") if self.current else EXERCISE_FILE.suffixes
        exercise_file = next((path for path in paths if path.name.lower().endswith(endings)), None)
        if exercise_file:
            self.open_exercise_file(exercise_file)
        others = [path for path in paths if path != exercise_file]
        may_be_roster = len(others) == 1 and others[0].suffix.lower() in ROSTER.suffixes
        if may_be_roster and self.step in (SET, HAND_OUT):
            self._ask_what_it_is(others[0])
        elif others:
            self.collect(others)

    def _ask_what_it_is(self, path: Path) -> None:
        def as_roster() -> None:
            self.set_roster(path)
            self.step = HAND_OUT

        answers = [("The class list, or a gradebook", as_roster), ("Answers to mark", lambda: self.collect([path]))]
        self.ask(f"What is {path.name}?", "", *(reversed(answers) if self.quiz.handed_out else answers))

    def collect(self, paths: list[Path]) -> None:
        """A file that cannot be read is named, and the others are still added."""
        arrivals, problems = read_arrivals(paths, self.quiz.own_paths, self.quiz.own_names)
        self.add(arrivals)
        if problems:
            self.explain("Not added", "\n".join(problems))

    def add(self, arrivals: list[Arrival]) -> None:
        collected = self.quiz.collected
        new = [arrival for arrival in arrivals if not collected.has(arrival)]
        changed = [arrival for arrival in new if collected.would_overwrite(arrival)]
        if len(new) < len(arrivals):
            self.notify(f"Already here: {_named([arrival for arrival in arrivals if arrival not in new])}.")
        self._keep([arrival for arrival in new if arrival not in changed], keep_both=False)
        if changed:
            self.ask(
                f"You have added {_named(changed)} before",
                "What you add now is different.",
                ("Keep both: this is more work, or another student's", lambda: self._keep(changed, keep_both=True)),
                ("Replace the earlier one: this is a correction", lambda: self._keep(changed, keep_both=False)),
            )

    def _keep(self, arrivals: list[Arrival], keep_both: bool) -> None:
        self.step = COLLECT
        if arrivals:
            self.marking.start_afresh(files_changed=True)
            for arrival in arrivals:
                self.quiz.collected.add(arrival, keep_both)
            self.notify(f"Added {_named(arrivals)}.")


def _named(arrivals: list[Arrival]) -> str:
    if len(arrivals) > _NAMES_IN_A_NOTICE:
        return counted(len(arrivals), "file")
    return listing(arrival.name for arrival in arrivals)
