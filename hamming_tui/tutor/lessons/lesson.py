"""What a lesson is made of, and a learner's way through one. `course` lists the lessons themselves."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from hamming_tui.engine.bits import GAP, opposite, parse_number
from hamming_tui.engine.code import Check, Code, mask_of
from hamming_tui.picture import BitRow, Picture, compared_row, marks_at, picked_row
from hamming_tui.text.phrases import counted

PICKED = "1"


@dataclass(frozen=True, kw_only=True)
class Stage:
    """A few lines to read, and one thing to do.

    By `kind`, the learner is to `flip` bits of the word, `fill` its gaps, `pick` positions, or type a `number`.
    """

    kind: str
    text: str
    task: str
    hint: str
    praise: str | Callable[[str], str]
    """What is said when it is solved. A function gets the learner's own solution."""
    code: Code
    word: str
    solution: str
    accepts: Callable[[str], bool] | None = None
    """For a task with more than one solution."""
    lines: tuple[Check, ...] | None = None
    """The checks to draw; None for all."""
    verdicts: bool = True
    roles: bool = True
    above: tuple[BitRow, ...] = ()
    """Rows to read, drawn above the word."""
    lines_after: tuple[Check, ...] = ()
    above_after: tuple[BitRow, ...] = ()
    """What to draw in place of `lines` and `above` once it is solved, if that changes."""
    label: str | None = None
    """The word's label, if the usual one for this kind does not suit. Empty hides the word."""
    distances: bool = False
    """Whether each row above says how far it is from the word, and where they differ."""
    view: str = "lines"
    setting: str | None = None
    """What to say under the title, if not the convention."""


@dataclass(frozen=True)
class Lesson:
    id: str
    title: str
    stages: tuple[Stage, ...]


def picks(code: Code, positions: Iterable[int]) -> str:
    """The solution of a `pick` stage."""
    return code.spell(mask_of(positions))


def measured(code: Code, rows: Iterable[BitRow], word: str) -> tuple[BitRow, ...]:
    """The rows, each saying where it differs from `word` and in how many places."""
    marked = (compared_row(code, row.label, row.bits, word, "accent") for row in rows)
    return tuple(row._replace(remark=f"distance {row.marked.bit_count()}") for row in marked)


def flipping(
    code: Code, word: str, flips: list[int], *, text: str, task: str, hint: str, praise: str | Callable[[str], str]
) -> Stage:
    """A stage that any flips of the same number, with the same kind of outcome, will solve."""
    solution = code.flip(word, *flips)
    wanted = (len(flips), code.decode(solution).status)

    def accepts(work: str) -> bool:
        return (len(code.differences(word, work)), code.decode(work).status) == wanted

    return Stage(
        kind="flip",
        text=text,
        task=task,
        hint=hint,
        praise=praise,
        code=code,
        word=word,
        solution=solution,
        accepts=accepts,
    )


class LessonRun:
    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.go_to(0)

    def go_to(self, number: int) -> None:
        self.number = number
        self.stage = stage = self.lesson.stages[number]
        blank_starts = {"pick": "0" * stage.code.length, "number": ""}
        self.work = self._start = blank_starts.get(stage.kind, stage.word)
        self.typing = False
        """Typed bits wait for enter, which would otherwise skip what is said about them."""
        self.hinted = False
        self.revealed = False

    @property
    def solved(self) -> bool:
        if self.typing:
            return False
        return self.stage.accepts(self.work) if self.stage.accepts else self.work == self.stage.solution

    @property
    def begun(self) -> bool:
        return self.work != self._start

    @property
    def is_last(self) -> bool:
        return self.number == len(self.lesson.stages) - 1

    @property
    def word(self) -> str:
        return self.work if self.stage.kind in ("flip", "fill") else self.stage.word

    @property
    def praise(self) -> str:
        praise = self.stage.praise
        return praise if isinstance(praise, str) else praise(self.work)

    def editable(self, position: int) -> bool:
        stage = self.stage
        return stage.kind in ("flip", "pick") or (stage.kind == "fill" and stage.code.bit(stage.word, position) == GAP)

    def toggle(self, position: int) -> None:
        if self.editable(position):
            self.put(position, opposite(self.stage.code.bit(self.work, position)))
            self.typing = False

    def put(self, position: int, bit: str) -> None:
        if self.editable(position):
            self.work, self.typing, self.revealed = self.stage.code.put(self.work, position, bit), True, False

    def give_number(self, text: str) -> None:
        self.work = str(parse_number(text, "The answer", 0, 10**6))

    def reveal(self) -> None:
        self.work, self.typing, self.revealed = self.stage.solution, False, True

    def nudge(self) -> str:
        """Why the task is not done yet, without giving it away."""
        stage = self.stage
        if stage.kind == "number":
            return f"The answer is not {self.work}. Try again."
        if not self.begun:
            return "You have not changed anything yet. Click a column, or use the arrow keys and space."
        if stage.kind == "pick":
            return self._nudge_about_picks()
        if stage.kind == "flip":
            flips = len(stage.code.differences(stage.word, self.work))
            enough = len(stage.code.differences(stage.word, stage.solution))
            if flips > enough:
                return f"Not yet. You flipped {flips} bits, which is too many. Press r to start again."
            if flips < enough:
                return "Not yet. Flip another bit as well."
            return "Not yet. To undo a flip, flip that bit again."
        if GAP in self.work:
            return f"Not yet. You still have {counted(self.work.count(GAP), 'gap')} to fill."
        wrong = stage.code.differences(self.work, stage.solution)
        return f"Not yet. You have {counted(len(wrong), 'wrong bit')}."

    def _nudge_about_picks(self) -> str:
        code = self.stage.code
        wrong = code.differences(self.work, self.stage.solution)
        extra = [position for position in wrong if code.bit(self.work, position) == PICKED]
        sentences = ["Not yet."]
        if extra:
            sentences.append(f"Remove {counted(len(extra), 'wrong pick')}.")
        if missing := len(wrong) - len(extra):
            sentences.append(f"Pick {missing} more.")
        return " ".join(sentences)

    def picture(self) -> Picture:
        stage, code = self.stage, self.stage.code
        lines = code.checks if stage.lines is None else stage.lines
        lines = stage.lines_after if self.solved and stage.lines_after else lines
        judged = lines if stage.verdicts or (self.solved and stage.kind in ("flip", "fill")) else ()
        # A check whose parity bit is still a gap has no verdict yet.
        judged = tuple(check for check in judged if code.bit(self.word, check.position) != GAP)
        return Picture(
            code,
            (*self._rows_above(), *self._own_rows()),
            self.word,
            lines,
            judged,
            roles=bool(code.checks) and (stage.roles or self.solved),
            editable=stage.kind != "number",
            view=stage.view,
            footnote=f"syndrome {code.syndrome(self.word)}" if stage.view == "matrix" else "",
        )

    def _rows_above(self) -> Iterable[BitRow]:
        stage = self.stage
        if self.solved and stage.above_after:
            return stage.above_after
        if not stage.distances:
            return stage.above
        return measured(stage.code, stage.above, self.word)

    def _own_rows(self) -> list[BitRow]:
        stage, code = self.stage, self.stage.code
        usual = {"pick": "word", "fill": "codeword", "flip": "received", "number": "word"}[stage.kind]
        label = usual if stage.label is None else stage.label
        if stage.kind == "pick":
            picked = picked_row(code, "picked", marks_at(code, mask_of(code.differences(self.work, self._start))))
            return [BitRow(label, stage.word), picked] if label else [picked]
        if stage.kind == "fill":
            return [BitRow(label, self.word, mask_of(filter(self.editable, code.positions)), main=True)]
        return [compared_row(code, label, self.word, stage.word, main=True)] if label else []
