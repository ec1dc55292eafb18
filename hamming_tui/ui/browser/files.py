"""What the page keeps beside the learner's progress: the teacher's files, and the answer sheets."""

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError

if TYPE_CHECKING:
    from hamming_tui.session.saved_quiz import SavedQuiz


class QuizFiles:
    def __init__(self, session: Session, saved: Path, own: Path | None) -> None:
        """`own` is the exercise file that the page was built with."""
        self._session, self._saved = session, saved
        session.sheet_advice = "Now choose “Download my answers” below, and give that file to your teacher."
        self.own = own
        self.current: Path | None = None
        """The teacher's file that is open, at a path that outlasts a reload."""

    def open(self, path: Path | None) -> None:
        """A teacher's file is handed in. The bundled exercises, for which the path is None, are for practice."""
        from hamming_tui.quizfile.exercise_file import load_exercises

        file = load_exercises(path)
        if self.sheet_state() == "waiting" and (title := self._session.quiz().title) != file.name:
            reminder = f"Your answers to {title} are not downloaded yet. Open that quiz again to download them."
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

    def sheet_state(self) -> Literal["empty", "waiting", "downloaded"] | None:
        """None where no sheet is kept."""
        quiz = self._handed_in_quiz()
        if not (quiz and quiz.hand_in):
            return None
        if not quiz.firsts:
            return "empty"
        sheet = quiz.hand_in.path
        with suppress(OSError):
            if self._last_download(sheet).read_bytes() == sheet.read_bytes():
                return "downloaded"
        return "waiting"

    def take_sheet(self) -> Path | None:
        """The sheet, which counts as downloaded from now on."""
        sheet = self._session.close() if self._handed_in_quiz() else None
        if sheet:
            self._last_download(sheet).parent.mkdir(exist_ok=True)
            self._last_download(sheet).write_bytes(sheet.read_bytes())
        return sheet

    def _last_download(self, sheet: Path) -> Path:
        return self._saved / "downloaded" / sheet.name

    def _handed_in_quiz(self) -> "SavedQuiz | None":
        if self._session.hand_in and not self._session.needs_name:
            with suppress(InputError):
                return self._session.quiz()
        return None
