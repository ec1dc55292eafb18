"""Plain mode in the page: the dialogue of `--plain`, for the shell to show as ordinary HTML."""

import traceback
from typing import Any

from hamming_tui.session.plain import DEFAULT_LEVEL, Dialogue, PlainMode
from hamming_tui.session.session import Session
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import one_line, printable
from hamming_tui.ui.browser.view import Wishes
from hamming_tui.ui.palette import SHADES


class PlainView:
    def __init__(self, session: Session, page_name: str, wishes: Wishes) -> None:
        session.level = DEFAULT_LEVEL
        self._session, self._wishes = session, wishes
        self._has_failed = False
        self.open_page(page_name)

    def open_page(self, name: str) -> None:
        """Only the quiz and the drill have a plain form, so the quiz stands in for the other pages."""
        self.page_name = "drill" if name == "drill" else "quiz"
        self._said: list[str] = []
        self._starts_afresh = True
        self._prompt: str | None = None
        self._session.reload_work()
        self._dialogue = self._whole_dialogue()
        self._go_on(None)

    def _whole_dialogue(self) -> Dialogue[None]:
        session = self._session
        mode = PlainMode(session, self._say, self._say)
        if self.page_name == "quiz" and session.needs_name:
            self._say("This quiz is handed in, so it needs your name.")
            self._wishes.ask_name()
            return
        self._say(f"You are working as {session.learner.name or 'the guest'}.")
        if self.page_name == "drill":
            yield from mode.drill()
        else:
            yield from mode.quiz()
            if session.quiz().hand_in:
                self._say(session.sheet_advice)
        self._say("To go on, choose “Quiz” or “Drill” at the top.")

    def _go_on(self, line: str | None) -> None:
        self._prompt = None
        try:
            self._prompt = self._dialogue.send(line)
        except StopIteration:
            pass
        except InputError as error:
            self._say(str(error))
        except Exception:
            # As after a crash of the screens, the answers can still be downloaded.
            traceback.print_exc()
            self._has_failed = True

    def _say(self, *lines: str) -> None:
        self._said += map(printable, lines)

    def state(self) -> dict[str, Any]:
        """Each line is given once. An empty one comes before a heading."""
        if self._has_failed:
            return {"ended": "failed"}
        plain = {"page": self.page_name, "afresh": self._starts_afresh, "said": self._said, "prompt": self._prompt}
        self._said, self._starts_afresh = [], False
        return {"plain": plain, "dark": self._session.learner.setting("theme", SHADES) == "dark"}

    def take(self, text: str) -> None:
        if self._prompt is not None:
            self._say(f"You answered: {one_line(text) or 'nothing'}")
            self._go_on(text)

    def explain(self, title: str, error: InputError) -> None:
        self._say(f"{title}.", str(error))

    def show_notices(self) -> None:
        self._say(*self._session.take_notices())

    def resize(self, columns: int, rows: int) -> None:
        """The browser lays the text out."""

    def catch_up(self) -> None:
        """The dialogue does so by itself, before it takes a line."""

    def close(self) -> None:
        self._dialogue.close()
