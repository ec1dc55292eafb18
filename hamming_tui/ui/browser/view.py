"""What a tab needs from whatever it shows: the trainer's screens, or plain text."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from hamming_tui.text.errors import InputError


class Wishes(NamedTuple):
    """What a view may ask of its tab."""

    ask_name: Callable[[], None]
    ask_for_file: Callable[[], None]
    open_file: Callable[[Path | None], None]
    """None stands for the bundled exercises."""


class View(Protocol):
    @property
    def page_name(self) -> str: ...

    def state(self) -> dict[str, Any]:
        """What the shell is to show. It has the key `ended` once the view has stopped."""

    def take(self, text: str) -> None:
        """What the learner typed or clicked."""

    def resize(self, columns: int, rows: int) -> None: ...

    def catch_up(self) -> None:
        """The learner has come back to this tab, perhaps from another."""

    def open_page(self, name: str) -> None: ...

    def explain(self, title: str, error: InputError) -> None: ...

    def show_notices(self) -> None: ...

    def close(self) -> None: ...
