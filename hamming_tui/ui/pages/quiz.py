"""The Quiz: the exercises of a file."""

from hamming_tui.session.saved_quiz import SavedQuiz
from hamming_tui.session.session import Session
from hamming_tui.text.phrases import shortened
from hamming_tui.tutor.round_plan import LEVELS
from hamming_tui.ui.dialogs.pick import Entry, Pick
from hamming_tui.ui.pages.page import BUTTON, SPARE, key
from hamming_tui.ui.pages.question import LEVEL_HELP, QUESTION_KEYS, QuestionPage
from hamming_tui.ui.terminal import NARROW
from hamming_tui.ui.widgets.prose import Paragraph

_STATE_WORDS = {"open": "", "right": "right", "missed": "WRONG", "mended": "wrong, then right"}


class QuizPage(QuestionPage):
    TAB = "quiz"
    HELP = (
        "Answer in the grid or in the box. Only your first attempt at each question counts for the score. "
        f"When you come back, the quiz goes on from where you stopped. {LEVEL_HELP}"
    )
    BINDINGS = [
        *QUESTION_KEYS,
        key("r", "retry", "Retry", "Try a question again. At the summary, try all the wrong ones again.", id=BUTTON),
        key("r", "redo_missed", "Retry the wrong ones", id=BUTTON),
        key("enter", "resume", "Go on with the other questions", id=BUTTON),
        key("b", "back", "Back", "The question before."),
        key("l", "list", "List", "Pick a question from the list."),
        key("m", "summary", "Marks", "Your marks so far.", id=SPARE),
        key("a", "app.choose_exercise_file", "File", "Open another exercise file.", id=SPARE),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._quiz = session.quiz()
        self._quiz.catch_up()

    @property
    def run(self) -> SavedQuiz:
        return self._quiz

    def catch_up(self) -> None:
        self._quiz.catch_up()
        if self.session.database.notices:
            self.show()

    def status(self) -> str:
        return f"· score {self._quiz.score:g} · help: {self._quiz.level}"

    def introduction(self) -> list[Paragraph]:
        """The teacher's instructions stand over each question until the first one is answered."""
        instructions = self._quiz.rules.instructions
        return [Paragraph(instructions, "changed")] if instructions and not self._quiz.firsts else []

    def summary_title(self) -> str:
        return f"{self._quiz.title}: your marks"

    def summary_details(self) -> list[Paragraph]:
        quiz = self._quiz
        advice = self.session.sheet_advice
        sheet = [Paragraph(advice or f"Your answer sheet: {quiz.hand_in.path}", "changed")] if quiz.hand_in else []
        lines = [*sheet, Paragraph()]
        for title, indices in quiz.sections():
            states = [quiz.state(index) for index in indices]
            tally = f"{states.count('right')} of {len(states)} right".rjust(14)
            lines.append(Paragraph(title or quiz.title, "faint" if set(states) == {"open"} else "", label=f"{tally}  "))
        return lines

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        quiz = self._quiz
        if action == "retry":
            return self.is_graded
        if action == "redo_missed":
            return quiz.over and bool(quiz.having("missed"))
        if action == "resume":
            return quiz.over and bool(quiz.having("open"))
        if action == "back":
            return quiz.over or quiz.index > 0
        if action == "summary":
            return not quiz.over
        return super().check_action(action, parameters)

    def action_level(self) -> None:
        level = LEVELS[(LEVELS.index(self._quiz.level) + 1) % len(LEVELS)]
        self.session.level = level
        self._quiz.set_level(level)
        self.session.learner.set(level=level)
        self.show()

    def action_retry(self) -> None:
        self._quiz.retry()
        self.show()

    def action_redo_missed(self) -> None:
        self._quiz.redo(self._quiz.having("missed"))
        self.show()

    def action_resume(self) -> None:
        self.catch_up()
        self._go_to(min(self._quiz.having("open"), default=None))

    def action_back(self) -> None:
        self._go_to(self._quiz.index if self._quiz.over else self._quiz.index - 1)

    def action_summary(self) -> None:
        self._quiz.finish()
        self.show()

    def _go_to(self, index: int | None) -> None:
        if index is not None:
            self._quiz.go_to(index)
            self.show()

    def _list_line(self, index: int) -> str:
        exercise, state = self._quiz.exercises[index], _STATE_WORDS[self._quiz.state(index)]
        if not state and index in self._quiz.changed:
            state = "changed"
        if self.app.size.width < NARROW:
            return f"{index + 1:3} {exercise.title:10} {state or shortened(exercise.question, 16)}"
        return f"{index + 1:4}  {exercise.title:10} {shortened(exercise.question, 24):25} {state}"

    async def action_list(self) -> None:
        self.catch_up()
        quiz = self._quiz
        entries: list[Entry[int]] = []
        for title, indices in quiz.sections():
            if title:
                entries.append(Entry(title))
            entries += [Entry(self._list_line(index), index) for index in indices]
        await self.app.push_screen(Pick(quiz.title, entries, quiz.index), self._go_to)
