"""What the page keeps beside the learner's progress: the teacher's files, and the answer sheets.

A page cannot know that a download arrived. So it says only what it did, and asks the student about the rest.
"""

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted

if TYPE_CHECKING:
    from hamming_tui.classroom.sheets.hand_in import HandIn
    from hamming_tui.session.saved_quiz import SavedQuiz

Stage = Literal["empty", "waiting", "downloaded", "copied", "confirmed"]
_RECORDED: tuple[Stage, ...] = ("downloaded", "copied", "confirmed")
"""The folders for a copy of each sheet as it was last taken. The copy is in one of them at a time."""


class QuizFiles:
    def __init__(self, session: Session, saved: Path, own: Path | None, is_framed: bool = False) -> None:
        """`own` is the exercise file that the page was built with."""
        self._session, self._saved, self._is_framed = session, saved, is_framed
        session.sheet_advice = "Now choose “Download my answers” below, and give that file to your teacher."
        self.own = own
        self.current: Path | None = None
        """The teacher's file that is open, at a path that outlasts a reload."""
        self.is_on_clipboard = False
        self._worked_on: dict[tuple[str, Path], str] = {}
        """The title of each quiz that has answers, by its learner's key and its sheet."""
        self._counted: tuple[HandIn, bytes, int] | None = None

    def open(self, path: Path | None) -> None:
        """A teacher's file is handed in. The bundled exercises, for which the path is None, are for practice."""
        from hamming_tui.quizfile.exercise_file import load_exercises

        file = load_exercises(path)
        for title in self.quizzes_at_risk():
            if title != file.name:
                reminder = f"Your answers to {title} may not be downloaded yet. Open that quiz again to download them."
                self._session.database.notices.append(reminder)
        self._session.open_file(file)
        self._session.hand_in = self._saved / "answers" if path else None
        self.current = self._keep(path) if path and path != self.own else path

    def _keep(self, path: Path) -> Path:
        """The copy has the same name, since that is the title of a quiz that gives none."""
        from hashlib import sha256

        content = path.read_bytes()
        copy = self._saved / "quizzes" / sha256(content).hexdigest()[:16] / path.name
        if not copy.exists():
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content)
        return copy

    def sheet_state(self) -> dict[str, str] | None:
        """The stage of the open quiz's sheet, and the words for it. None where no sheet is kept."""
        quiz = self._handed_in_quiz()
        if not (quiz and quiz.hand_in):
            return None
        sheet = quiz.hand_in.path
        answered = self._count_answered(quiz.hand_in)
        stage = self._stage(sheet) if answered else "empty"
        extent = f"It answers {answered} of {counted(len(quiz.exercises), 'question')}."
        return {"stage": stage, "words": self._words(stage, sheet, extent)}

    def _words(self, stage: Stage, sheet: Path, extent: str) -> str:
        if stage == "downloaded":
            return f"Look for {sheet.name} in your browser's downloads. {extent} If it is not there, copy your answers."
        if stage == "copied":
            first_step = "Copied. Paste the text" if self.is_on_clipboard else "Copy the text, and paste it"
            return f"{first_step} into a message to your teacher. {extent}"
        if stage == "confirmed":
            return f"Give your teacher the sheet that you took. {extent}"
        if not self._session.database.saving:
            return self.advice_without_saving
        if stage == "empty":
            return "No answers yet. Download them before you stop."
        return "New answers are not downloaded yet. Do so before you stop."

    @property
    def advice_without_saving(self) -> str:
        if self._is_framed:
            return "This frame cannot save, and may block downloads. Choose “Copy my answers” before you stop."
        return "This browser is not saving your answers. Download them before you stop or reload."

    def quizzes_at_risk(self) -> list[str]:
        """The titles of the learner's quizzes with answers that they may have nowhere but in this browser."""
        quiz = self._handed_in_quiz()
        if quiz and quiz.hand_in and self._count_answered(quiz.hand_in):
            self._worked_on[self._session.learner.key, quiz.hand_in.path] = quiz.title
        return [
            title
            for (learner, sheet), title in self._worked_on.items()
            if learner == self._session.learner.key and self._stage(sheet) != "confirmed"
        ]

    def _stage(self, sheet: Path) -> Stage:
        for stage in _RECORDED:
            with suppress(OSError):
                if (self._saved / stage / sheet.name).read_bytes() == sheet.read_bytes():
                    return stage
        return "waiting"

    def _count_answered(self, hand_in: "HandIn") -> int:
        """Counted in the file, to which another tab may have added."""
        content = hand_in.path.read_bytes()
        if self._counted is None or self._counted[:2] != (hand_in, content):
            hand_in.read_again()
            self._counted = hand_in, content, len(hand_in.answered())
        return self._counted[2]

    def take_sheet(self, how: Literal["downloaded", "copied"]) -> Path | None:
        sheet = self._session.close() if self._handed_in_quiz() else None
        if sheet:
            self._record(how, sheet.name, sheet.read_bytes())
            self.is_on_clipboard = False
        return sheet

    def confirm(self) -> None:
        """The student says that they have the sheet as it was last taken, which may lack newer answers."""
        quiz = self._handed_in_quiz()
        if quiz and quiz.hand_in:
            for stage in _RECORDED:
                if (taken := self._saved / stage / quiz.hand_in.path.name).exists():
                    self._record("confirmed", taken.name, taken.read_bytes())

    def _record(self, stage: Stage, name: str, content: bytes) -> None:
        for earlier in _RECORDED:
            (self._saved / earlier / name).unlink(missing_ok=True)
        (self._saved / stage).mkdir(exist_ok=True)
        (self._saved / stage / name).write_bytes(content)

    def _handed_in_quiz(self) -> "SavedQuiz | None":
        if self._session.hand_in and not self._session.needs_name:
            with suppress(InputError):
                return self._session.quiz()
        return None
