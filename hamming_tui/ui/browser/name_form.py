"""Who is working. The shell asks in the browser's own input, since a terminal's loses letters that are composed."""

from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import listing
from hamming_tui.ui.browser.files import QuizFiles


class NameForm:
    def __init__(self, session: Session, files: QuizFiles) -> None:
        self._session, self._files = session, files
        self.problem = ""

    def state(self) -> dict[str, object]:
        session = self._session
        notes = [session.advice_on_name]
        if session.hand_in:
            notes.append("A browser may forget your answers, so download them each time before you stop.")
        if names := session.learner.everyone():
            notes.append(f"On this computer: {listing(names)}.")
        warnings = []
        if titles := self._files.quizzes_at_risk():
            warnings.append(
                f"The answers of {session.learner.name} to {listing(titles)} may not be downloaded yet. "
                "Download them before you switch."
            )
        if session.hand_in and not session.database.saving:
            warnings.append(self._files.advice_without_saving)
        return {"homework": session.homework_title, "notes": notes, "warnings": warnings, "problem": self.problem}

    def accept(self, typed: str) -> bool:
        """Whether the name was taken. If not, `problem` says why."""
        try:
            name = self._session.known_spelling(typed)
            if self._session.hand_in and not name:
                raise InputError("An answer sheet needs a name.")
            self._session.switch_learner(name)
        except InputError as error:
            self.problem = str(error)
            return False
        return True
