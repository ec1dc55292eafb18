"""The class that every kind of question extends. The rest of the program asks it, and names no kind.

Pictures, guided steps, wrong rules and drills are optional. Their classes are in `extras.py`.
"""

import hashlib
import inspect
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cache
from typing import ClassVar, NamedTuple, Self

from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.working import Step
from hamming_tui.tasks.base.answer import Answer, Part
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.file_keys import FileKeys
from hamming_tui.tasks.base.paper import PaperForm, Reply
from hamming_tui.tasks.base.prompts import Prompt
from hamming_tui.tasks.forms.form import Form
from hamming_tui.text.phrases import capital


class Recipe(NamedTuple):
    """How to make a student's own question. A name must give the same question in every release."""

    size: int
    """Goes into the hash, so that a question of another size has other bits."""
    draw: Callable[[Draws], "Exercise"]


@dataclass(frozen=True)
class Exercise(ABC):
    question: str
    """What is given: a word, several words with ", " between them, or a number."""
    convention: Convention = DEFAULT
    # The reader of exercise files fills in these four.
    id: str = ""
    section: str = ""
    note: str = ""
    marks: float = 1

    task: ClassVar[str]
    """The key that sets this kind of question in a file."""
    title: ClassVar[str]
    """Its name in a list of questions."""
    file_keys: ClassVar[tuple[str, ...]] = ()
    random_keys: ClassVar[tuple[str, ...]] = ()
    """The further keys that it reads, as a fixed question and as a random one."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        # Names that were only inherited would make one kind pass for another in saved work.
        missing = [name for name in ("task", "title") if name not in vars(cls)]
        if missing and not inspect.isabstract(cls):
            raise TypeError(f"{cls.__name__} must set its own {' and '.join(missing)}.")

    # Making one.

    @classmethod
    @abstractmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> "Exercise | None":
        """None if a key is at fault."""

    @classmethod
    @abstractmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        """For `random:` in a file. None if a key is at fault."""

    def changed(self, **values: object) -> Self:
        """As `dataclasses.replace`, in a fifth of the time. Marking a class makes tens of thousands of these."""
        copy, own = object.__new__(type(self)), vars(self)
        vars(copy).update({name: own[name] for name in _field_names(type(self))}, **values)
        return copy

    # The question.

    @property
    @abstractmethod
    def wording(self) -> str: ...

    @property
    def brief_wording(self) -> str:
        """The question in a few words, for a row of a student's slip."""
        return f"{self.title} {self.question}"

    @property
    def setting(self) -> str:
        """The heading above the wording. A kind in which the convention plays a part must state it here."""
        return capital(self.title)

    @property
    def rivals(self) -> tuple[Convention, ...]:
        """The conventions that a learner may take for this one, the nearest first."""
        return ()

    @property
    def question_cell(self) -> str:
        """Bits get `0b` in front, so that a spreadsheet keeps their zeros. A number such as 10 needs an override."""
        words = self.question.split(", ")
        are_bits = not "".join(words).strip("01")
        return " ".join(f"0b{word}" for word in words) if are_bits else self.question

    @property
    def key(self) -> str:
        """Names the question by its content. Saved progress depends on this value, so it must never change."""
        c = self.convention
        content = (self.task, self.question, c.parity, c.numbered_from, c.secded, c.checks or "", *self._particulars())
        if c.book and c.book.data_order:
            content += (str(c.book.data_order),)
        return hashlib.sha256("|".join(content).encode()).hexdigest()[:20]

    def _particulars(self) -> tuple[str, ...]:
        """The kind's own fields, as text, so that `key` tells its questions apart."""
        return ()

    # Its solution.

    @property
    @abstractmethod
    def solution(self) -> Answer: ...

    @property
    @abstractmethod
    def working(self) -> list[Step]:
        """Hints give these steps one at a time."""

    @property
    def short_answer(self) -> str:
        """The right answer as it would be written on paper."""
        return self.solution.value

    @property
    def brief_answer(self) -> str:
        """The least that a teacher needs beside a student's paper."""
        return self.short_answer

    @property
    @abstractmethod
    def report(self) -> dict[str, object]:
        """The answer as `validate --json` gives it."""

    # Asking for the answer.

    @property
    @abstractmethod
    def form(self) -> Form:
        """Reads and writes the answer: one of the classes in `tasks/forms`."""

    @abstractmethod
    def prompt(self, so_far: Answer | None, level: str) -> Prompt:
        """`so_far` is the first part of an answer that has two. `level` is guided, lines or bare."""

    @property
    def paper(self) -> PaperForm:
        """What a worksheet gives the student to write in."""
        return PaperForm(replies=(Reply("Answer:", "long"),))

    # Grading it.

    def accepts(self, value: str) -> bool:
        return value == self.solution.value

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        """Their weights add up to 1."""
        return (Part("answer", 1, self.accepts(answer.value)),)

    def right_answer(self, answer: Answer) -> str:
        """The right answer in a sentence or two, with the learner's own beside it where that differs."""
        return f"The answer is {beside(self.solution.value, answer.value)}."


@cache
def _field_names(kind: type[Exercise]) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))


def beside(right: str, given: str | None) -> str:
    return right if given in (right, None) else f"{right}; you gave {given}"
