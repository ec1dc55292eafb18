"""Set: a welcome while there is no quiz, and then its questions with their answers."""

from collections.abc import Iterable, Iterator

from textual.widget import Widget

from hamming_tui.desk import hand_outs
from hamming_tui.desk.kept_quiz import KeptQuiz
from hamming_tui.text.phrases import counted, shortened
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.teacher.step import Step
from hamming_tui.ui.teacher.widgets import COLLECT, HAND_OUT, MARKS, SET
from hamming_tui.ui.teacher.work import Work
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_MOST_SHOWN = 200
_LONGEST_TEXT = 300
_OVERVIEW = {
    SET: "Choose the kinds of question. The answers are worked out for you.",
    HAND_OUT: "Send the class one homework page, or print worksheets.",
    COLLECT: "Add what the students hand in.",
    MARKS: "See the marks and what to teach again, and fill your gradebook.",
}


class SetStep(Step):
    NAME = SET
    HELP = (
        "The form writes an ordinary exercise file. For sections, weights or notes, save that file, edit it in "
        "any text editor, and open it here again."
    )
    BINDINGS = [
        key("n", "new", meaning="Set a new quiz."),
        key("o", "open", meaning="Open an exercise file."),
        key("c", "change", meaning="Change this quiz."),
        key("s", "save", meaning="Take a copy of its exercise file."),
    ]

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self._text = Prose()

    def contents(self) -> Iterable[Widget]:
        return [self._text]

    def draw(self) -> str:
        quiz = self.work.current
        if quiz is None:
            self._text.show(*self._welcome())
            self.offer({"n": "Set a quiz", "o": "Open an exercise file"})
            return "Set a quiz for your class. It takes about a minute."
        self._text.show(*_questions(quiz))
        change = {"c": "Change"} if quiz.plan else {"o": "Open a file"}
        self.offer({"tab": "Hand out", **change, "n": "New quiz", "s": f"{self.work.outside.save_verb} the file"})
        return "Look through the questions, then hand the quiz out."

    def _welcome(self) -> Iterator[Paragraph]:
        yield Paragraph("From homework to gradebook in four steps", "strong")
        yield Paragraph()
        for name, about in _OVERVIEW.items():
            yield Paragraph(about, "", f"{name:9}", "accent strong")
        yield Paragraph()
        yield Paragraph("Click anything that has a key beside it, or press the key.", "faint")
        yield Paragraph(self.work.outside.where_held, "faint")

    def action_new(self) -> None:
        self.work.attempt(self.work.new_quiz)

    def action_open(self) -> None:
        self.work.choose_exercise_file()

    def action_change(self) -> None:
        self.work.attempt(self.work.change_quiz)

    def action_save(self) -> None:
        self.work.attempt(lambda: self.work.deliver(lambda folder: hand_outs.exercise_file(self.work.quiz, folder)))


def _questions(quiz: KeptQuiz) -> Iterator[Paragraph]:
    file = quiz.file
    exercises, own = file.exercises.for_student(""), file.exercises.random_ids
    for warning in (*file.notes, *(f"{file.source}, {problem}" for problem in file.disagreements())):
        yield Paragraph(quiz.plainly(warning), "changed")
    words = "Each student has their own words; these are samples." if own else "They are the same for all."
    yield Paragraph(words, "", f"{counted(len(exercises), 'question')}.")
    if instructions := file.exercises.rules.instructions:
        yield Paragraph(instructions, "note")
    shown, convention = exercises[:_MOST_SHOWN], None
    margin = max(len(shortened(exercise.id, 15)) for exercise in shown) + 2
    for exercise in shown:
        if exercise.convention != convention:
            convention = exercise.convention
            yield Paragraph(f"With {convention}:", "faint")
        yield Paragraph()
        yield Paragraph(shortened(exercise.wording, _LONGEST_TEXT), label=shortened(exercise.id, 15).ljust(margin))
        yield Paragraph(shortened(exercise.short_answer, _LONGEST_TEXT), "good", label=" " * margin)
    if len(exercises) > len(shown):
        yield Paragraph(f"The key under Hand out has the other {len(exercises) - len(shown):,}.", "faint")
