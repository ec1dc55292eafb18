"""All that the teacher's screen needs from the terminal or the page that it runs in."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from textual.app import App


class Wanted(NamedTuple):
    """The files that the teacher is asked to choose."""

    title: str
    suffixes: tuple[str, ...]
    many: bool = False
    """Whether several may be chosen, folders among them."""


class Outside(ABC):
    app: App[None]
    """The app sets this when it is made."""
    where_held: str
    """A sentence that says where the students' names and marks are held."""
    how_to_drop: str
    """A sentence that says how to add files without choosing them."""
    save_verb: str
    """What handing a file to the teacher is called: Save, or Download."""
    leave_label: str
    """What leaving the teacher's screen is called."""

    @abstractmethod
    def choose(self, wanted: Wanted, then: Callable[[list[Path]], None]) -> None:
        """Ask for files. `then` copies what it needs at once. It is not called if the teacher gives up."""

    @abstractmethod
    def folder_for(self, name: str) -> Path:
        """The folder in which to write a quiz's finished files. `name` is fit to be a folder's name."""

    @abstractmethod
    def hand_over(self, files: list[Path]) -> str:
        """Give the teacher files that were written in that folder, and say where to look for them."""

    @abstractmethod
    def built_page(self, then: Callable[[Path], None]) -> None:
        """Find `hamming-tui.html`, from which homework pages are made. The teacher may have to be asked for it."""

    def paths_in(self, pasted: str) -> list[Path]:
        """The files that pasted text names. There are none where the program cannot see the teacher's disk."""
        return []
