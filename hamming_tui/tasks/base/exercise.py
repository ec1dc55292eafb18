"""The class that every kind of question extends. The rest of the program asks it, and names no kind."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields
from functools import cache, cached_property
from random import Random
from typing import ClassVar, NamedTuple, Self

from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.engine.working import Step
from hamming_tui.picture import Picture
from hamming_tui.tasks.base.answer import Answer, Part, Prediction, same_value
from hamming_tui.tasks.base.doubts import Doubts
from hamming_tui.tasks.base.draws import Draws
from hamming_tui.tasks.base.file_keys import FileKeys
from hamming_tui.tasks.base.mistakes import Mistake
from hamming_tui.tasks.base.paper import PaperForm
from hamming_tui.tasks.base.prompts import GuidedStep, Prompt, Work
from hamming_tui.tasks.base.skills import Skill
from hamming_tui.tasks.forms.form import Form


class Recipe(NamedTuple):
    """How to make a student's own question. A name must give the same question in every release."""

    size: int
    """Goes into the hash, so that a question of another size has other bits."""
    draw: Callable[[Draws], "Exercise"]


@dataclass(frozen=True)
class Exercise(ABC):
    question: str
    convention: Convention = DEFAULT
    id: str = ""
    section: str = ""
    note: str = ""
    asked_as: str = ""
    """What the bits stand for, such as a letter."""
    marks: float = 1

    task: ClassVar[str]
    """The key that sets this kind of question in a file."""
    title: ClassVar[str]
    """Its name in a list of questions."""
    in_files: ClassVar[bool] = True
    is_easy_to_guess: ClassVar[bool] = False
    has_short_answer: ClassVar[bool] = False
    """Whether a wrong answer is often right under another convention by mere luck."""
    file_keys: ClassVar[tuple[str, ...]] = ()
    random_keys: ClassVar[tuple[str, ...]] = ()
    """The further keys that it reads, as a fixed question and as a random one."""
    skills: ClassVar[tuple[Skill, ...]] = ()
    """The skills that drills practise with it."""
    mistakes: ClassVar[Mapping[str, Mistake]] = {}
    """The mistakes that no other kind shares."""

    # Making one.

    @classmethod
    @abstractmethod
    def from_file(cls, keys: FileKeys, convention: Convention) -> "Exercise | None":
        """None if a key is at fault."""

    @classmethod
    @abstractmethod
    def recipe(cls, keys: FileKeys, convention: Convention) -> Recipe | None:
        """For `random:` in a file. None if a key is at fault."""

    @classmethod
    def practice(cls, skill: Skill, convention: Convention, mastery: float, rng: Random, count: int) -> list[Self]:
        """Questions for a drill to choose from. They are alike enough that its choice favours no answer."""
        return []

    # The question and its solution.

    @property
    @abstractmethod
    def wording(self) -> str: ...

    @property
    def setting(self) -> str:
        """The convention in words, without the code's size, which may be part of the answer."""
        return f"Hamming code, {self.convention}"

    @property
    def rivals(self) -> tuple[Convention, ...]:
        """The conventions that a learner may take for this one, the nearest first. None, if it plays no part."""
        return ()

    @property
    def lines_in_words(self) -> list[str]:
        """What plain mode says in place of the picture's lines."""
        return []

    def reminder(self, level: str) -> str:
        """A rule that a beginner should have in view."""
        return ""

    @property
    def key(self) -> str:
        """Names the question by its content. Saved progress depends on this value, so it must never change."""
        c = self.convention
        content = (self.task, self.question, c.parity, c.numbered_from, c.secded, c.checks or "", *self._particulars())
        if c.book and c.book.data_order:
            content += (str(c.book.data_order),)
        return hashlib.sha256("|".join(content).encode()).hexdigest()[:20]

    def _particulars(self) -> tuple[str, ...]:
        """Whatever else sets the question apart from another of its kind."""
        return ()

    @property
    @abstractmethod
    def solution(self) -> Answer: ...

    @property
    @abstractmethod
    def working(self) -> list[Step]: ...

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

    def under(self, convention: Convention) -> Self:
        return self.changed(convention=convention)

    def changed(self, **values: object) -> Self:
        """As `dataclasses.replace`, in a fifth of the time. Marking a class makes tens of thousands of these."""
        copy, own = object.__new__(type(self)), vars(self)
        vars(copy).update({name: own[name] for name in _field_names(type(self))}, **values)
        return copy

    @cached_property
    def rival_solutions(self) -> dict[Convention, Answer]:
        return {other: self.under(other).solution for other in self.rivals}

    # Asking for the answer.

    @abstractmethod
    def prompt(self, so_far: Answer | None, level: str) -> Prompt: ...

    @property
    @abstractmethod
    def form(self) -> Form:
        """Reads and writes the answer."""

    @property
    def asks_for_data(self) -> bool:
        return self.form.has_data

    def read(self, text: str) -> Answer:
        return self.form.read(text)

    def is_complete(self, answer: Answer) -> bool:
        return self.form.is_complete(answer)

    @cached_property
    def guided_steps(self) -> tuple[GuidedStep, ...]:
        return ()

    def answer_from_steps(self, replies: list[str]) -> Answer | None:
        """The answer, where the replies to the guided steps leave nothing more to ask."""
        return None

    # Pictures.

    @property
    def banner(self) -> tuple[str, str]:
        """What is given and what results, in a few words each. A large screen shows them when there is no picture."""
        return "", ""

    def open_picture(self, work: Work) -> Picture | None:
        return None

    def graded_picture(self, answer: Answer) -> Picture | None:
        return None

    def step_picture(self, number: int) -> Picture | None:
        return None

    @property
    @abstractmethod
    def paper(self) -> PaperForm: ...

    # Answer sheets.

    @property
    def question_cell(self) -> str:
        return self.question

    def cells(self, answer: Answer) -> tuple[str, str]:
        return self.form.cells(answer)

    def read_cells(self, answer_cell: str, data_cell: str) -> Answer:
        return self.form.read_cells(answer_cell, data_cell)

    # Grading.

    def parts(self, answer: Answer) -> tuple[Part, ...]:
        """Their weights add up to 1."""
        return (Part("answer", 1, self.accepts(answer.value)),)

    def accepts(self, value: str) -> bool:
        return value == self.solution.value

    def skills_shown(self, answer: Answer) -> dict[Skill, bool]:
        """The skills that this answer gives evidence of, and whether it speaks for or against each."""
        return dict.fromkeys(self.skills[:1], all(part.earned == 1 for part in self.parts(answer)))

    @abstractmethod
    def _wrong_rules(self, answer: Answer) -> Iterable[Prediction]:
        """Run each wrong rule. A rule may build on a part of `answer`, as reading the data builds on the repair."""

    def predictions(self, answer: Answer | None = None) -> list[Prediction]:
        """The wrong answers that the wrong rules give."""
        right_data = (None, self.solution.data)
        found = self._wrong_rules(answer or self.solution)
        return [p for p in found if not (p.value is None or self.accepts(p.value)) or p.data not in right_data]

    @property
    def probes(self) -> set[str]:
        """The wrong rules that would give a wrong answer here, and any edge case that this question is."""
        return {prediction.mistake for prediction in self.predictions()}

    # Feedback.

    @abstractmethod
    def right_answer(self, answer: Answer) -> str:
        """The right answer in a sentence or two, with the learner's own beside it where that differs."""

    def facts(self, answer: Answer) -> list[str]:
        """What is certain about a wrong answer, beyond its being wrong."""
        return []

    def doubts(self, answer: Answer) -> Doubts | None:
        """What the learner could be asked, to find the step at which a wrong answer went wrong."""
        return None

    def steps_in_doubt(self, answer: Answer) -> list[Step]:
        """The part of the working that a learner who gave this wrong answer should read."""
        return self.working

    # A teacher's own answer.

    def read_expected(self, text: str) -> Answer:
        return self.form.read_expected(text)

    def agrees_with(self, expected: Answer) -> bool:
        return self.accepts(expected.value) or same_value(self.solution, expected)

    def conventions_giving(self, expected: Answer) -> list[Convention]:
        return [other for other in self.rivals if self.under(other).agrees_with(expected)]


@cache
def _field_names(kind: type[Exercise]) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))


def beside(right: str, given: str | None) -> str:
    return right if given in (right, None) else f"{right}; you gave {given}"
