"""Marking one entry: each of its answers against the very question that was asked."""

from dataclasses import dataclass, field, replace

from hamming_tui.classroom.evidence.renumbering import Renumbering
from hamming_tui.classroom.marking.cell_marks import mark_cells
from hamming_tui.classroom.marking.marks import Mark
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import FULL_MARKS, LEAVE_OUT, NO_MARKS, ONE_BY_ONE, Choice, Doubt, Review
from hamming_tui.classroom.sheets.entries import Entry
from hamming_tui.classroom.sheets.fingerprints import fingerprint
from hamming_tui.classroom.sheets.rows_by_student import UNTITLED
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.classroom.sheets.versions import Placed, Versions
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.text.phrases import quoted, shortened
from hamming_tui.text.user_text import match_key

_EXCUSE = Choice("excuse", "Leave it out of these students' totals")
_AS_IT_IS_NOW = Choice("as-now", "Mark their answers against the question as it is now")
_ANOTHER_QUIZ = Choice("leave-out", "Leave their sheets out: they answer another quiz")
_ON_A_CHANGE = (_EXCUSE, _AS_IT_IS_NOW, NO_MARKS, FULL_MARKS, _ANOTHER_QUIZ)
_IN_ORDER = Choice("in-order", "Yes: go by the order of the rows")
_AS_WRITTEN = Choice("as-written", "No: the ids are as they stand")


@dataclass(eq=False)
class Script:
    """A marked entry. An exercise has several marks if the entry answers it more than once."""

    entry: Entry
    exercises: list[Exercise]
    marks: dict[str, list[Mark]] = field(default_factory=dict)
    strays: list[Mark] = field(default_factory=list)


class Marker:
    def __init__(self, versions: Versions, entries: list[Entry], docket: Docket) -> None:
        self._versions, self._labels, self._docket = versions, versions.labels, docket
        self._renumbering = Renumbering(versions, entries, docket)
        self.unasked: list[Row] = []
        """Answers to questions that the exercise file does not have."""

    def mark(self, entry: Entry) -> Script | None:
        """None if the teacher decided to leave the entry out."""
        if entry.doubts:
            return self._withheld(entry)
        entry = self._with_ids_restored(entry)
        if entry.doubts:
            return self._withheld(entry)
        rows = entry.rows if entry.has_every_question else entry.answered
        by_themselves = self._versions.place(rows, entry.spelling)
        named = [row for row in by_themselves.strays if row.names_its_question and not row.is_blank]
        self.unasked += [row for row in named if not row.exercise.endswith(UNTITLED)]
        placed = self._renumbering.settle(entry, rows, by_themselves)
        if isinstance(placed, Doubt):
            return self._withheld(replace(entry, doubts=(placed,)))
        if len(named) > 1 and not placed.rows:
            text = (
                "Some sheets have this quiz's title or none, but not one of its questions. Do they answer another quiz?"
            )
            edited = Choice(ONE_BY_ONE.id, "No: I changed the questions after hand-out")
            review = self._docket.ask("other-quiz", (self._versions.code(""),), text, [_ANOTHER_QUIZ, edited])
            review.show(f"{entry.person.name}: {entry.in_brief}")
            if review.chosen is None:
                return self._withheld(replace(entry, doubts=(review.doubt(f"{entry.location}: {text}"),)))
            if review.chosen == _ANOTHER_QUIZ:
                return None
        script = Script(entry, placed.exercises)
        for index in sorted(placed.rows):
            exercise = placed.exercises[index]
            if marks := [mark_cells(exercise, row, self._docket) for row in placed.rows[index] if not row.is_blank]:
                script.marks[exercise.id] = marks
        return self._with_the_rest(script, placed) if placed.strays or entry.has_every_question else script

    def _withheld(self, entry: Entry) -> Script:
        script = Script(entry, self._versions.of(entry.spelling or entry.person.name))
        for row in entry.answered:
            index = self._labels.index(row.exercise)
            name = row.exercise if index is None else self._labels.ids[index]
            if index is None:
                script.strays.append(Mark(name, (row,), doubts=entry.doubts))
            else:
                above = script.marks[name][0].rows if name in script.marks else ()
                script.marks[name] = [Mark(name, (*above, row), doubts=entry.doubts)]
        return script

    def _with_ids_restored(self, entry: Entry) -> Entry:
        """A spreadsheet turns the id 5.10 into 5.1. If 5.1 comes after 5.2, that has most likely happened."""
        rows, furthest, cut = list(entry.rows), -1, []
        for place, row in enumerate(entry.rows):
            index = self._labels.index(row.exercise)
            if "." in row.exercise and not row.names_its_question:
                longer = self._labels.index(f"{row.exercise}0")
                if longer is not None and furthest < longer and (index is None or index <= furthest):
                    rows[place], index = row._replace(exercise=f"{row.exercise}0"), longer
                    cut.append(row)
            furthest = max(furthest, -1 if index is None else index)
        written = {row.exercise for row in entry.rows}
        if not (cut := [row for row in cut if not row.is_blank and f"{row.exercise}0" not in written]):
            return entry
        text = f"Did a spreadsheet turn ids such as {cut[0].exercise}0 into {cut[0].exercise}?"
        review = self._docket.ask("ids", (), text, [_IN_ORDER, _AS_WRITTEN])
        review.show(*(f"{row.location}: exercise {row.exercise}, {row.written}" for row in cut))
        if review.chosen is None:
            return replace(entry, doubts=(review.doubt(f"{cut[0].location}: {text}"),))
        return replace(entry, rows=rows) if review.chosen == _IN_ORDER else entry

    def _with_the_rest(self, script: Script, placed: Placed) -> Script | None:
        """The rows that answer no exercise, and the exercises that were not on this student's paper."""
        lacking = [index for index in range(len(script.exercises)) if index not in placed.rows]
        # A workbook lists a paper's fingerprints in one cell, so they outlast the loss of a column or its heading.
        listed = script.entry.rows[0].fingerprint
        without_a_column = [index for index in lacking if fingerprint(script.exercises[index]) in listed]
        unasked = [index for index in lacking if index not in without_a_column]
        earlier: dict[int, Row | None] = dict.fromkeys(unasked) if script.entry.has_every_question else {}
        for row in placed.strays:
            index = self._labels.index(row.exercise)
            if index is not None and index in lacking:
                earlier[index] = earlier.get(index) or row
            elif index is None and not row.is_blank and (without_a_column or not row.fingerprint):
                self._mark_unknown(script, row, without_a_column or lacking)
            elif not row.is_blank and row.exercise.endswith(UNTITLED):
                self._mark_untitled(script, row, placed)
        random_ids = self._versions.random_ids
        are_all_words_other = len(random_ids) > 1 and random_ids <= {script.exercises[index].id for index in earlier}
        for index, old in earlier.items():
            exercise = script.exercises[index]
            review = (
                self._about_all_words() if are_all_words_other and exercise.id in random_ids else self._about(exercise)
            )
            if not self._mark_changed(script, exercise, old, review):
                return None
        return script

    def _about_all_words(self) -> Review:
        text = (
            "Some students were given other random words than the exercise file now gives them. If you changed its "
            "seed or the spelling of their names, change that back. Or else, how are those exercises marked for them?"
        )
        return self._docket.ask("changed", (self._versions.code(""),), text, _ON_A_CHANGE)

    def _about(self, exercise: Exercise) -> Review:
        name = self._versions.entry_id(exercise.id)
        text = f"Exercise {name} is not the question that some students were given. How is it marked for them?"
        review = self._docket.ask("changed", self._versions.sample_fingerprints[name], text, _ON_A_CHANGE)
        if exercise.id not in self._versions.random_ids:
            review.show(f"It is now: {exercise.wording}")
        return review

    def _mark_changed(self, script: Script, exercise: Exercise, row: Row | None, review: Review) -> bool:
        """Returns False if the whole entry is to be left out."""
        rows = (row,) if row and not row.is_blank else ()
        asked = f"was asked {shortened(row.question, 30)} and " if row and row.question else ""
        said = f"{asked}answered {shortened(rows[0].written, 30)}" if rows else "has no answer"
        review.show(f"In exercise {exercise.id}, {script.entry.person.name} {said}.")
        if review.chosen is None:
            what = f"The question was {quoted(row.question)}, but" if row and row.question else "This is not what"
            reason = f"{(row or script.entry).location}: {what} the exercise file now asks"
            reason += f" {quoted(exercise.question_cell)}, or in another way." if row and row.question else "."
            script.marks[exercise.id] = [Mark(exercise.id, rows, doubts=(review.doubt(reason),))]
        elif review.chosen == _EXCUSE:
            script.marks[exercise.id] = [Mark(exercise.id, rows, excused=True)]
        elif review.chosen == FULL_MARKS or (rows and review.chosen == NO_MARKS):
            script.marks[exercise.id] = [Mark(exercise.id, rows, 1.0 if review.chosen == FULL_MARKS else 0.0)]
        elif rows and review.chosen == _AS_IT_IS_NOW:
            script.marks[exercise.id] = [mark_cells(exercise, rows[0], self._docket)]
        return review.chosen != _ANOTHER_QUIZ

    def _mark_unknown(self, script: Script, row: Row, lacking: list[int]) -> None:
        text = f"The exercise file has no exercise {quoted(row.exercise)}."
        if not lacking:
            self._docket.note(f"{text} Its answers were left out.")
            return
        exercises = {f"ex-{index + 1}": each for index, each in enumerate(script.exercises)}
        choices = [Choice(name, f"Exercise {each.id} ({each.title})") for name, each in exercises.items()]
        choices = [choices[index] for index in dict.fromkeys([*lacking, *range(len(choices))])]
        choices.insert(len(lacking) if row.fingerprint else 0, LEAVE_OUT)
        about = (match_key(row.exercise), self._versions.code(""))
        review = self._docket.ask("id", about, f"{text} Which is meant?", choices)
        review.show(f"{row.student.name}, {row.location}: {shortened(row.written, 40)}")
        if review.chosen is None:
            script.strays.append(Mark(row.exercise, (row,), doubts=(review.doubt(f"{row.location}: {text}"),)))
        elif review.chosen != LEAVE_OUT:
            exercise = exercises[review.chosen.id]
            script.marks.setdefault(exercise.id, []).append(mark_cells(exercise, row, self._docket))

    def _mark_untitled(self, script: Script, row: Row, placed: Placed) -> None:
        """Every exercise has its column, so this cell is either the data of a repair or a remark."""
        repairs = {
            Choice(f"ex-{index + 1}-data", f"The data of exercise {each.id} ({each.title})"): index
            for index, each in enumerate(script.exercises)
            if each.form.has_data and index in placed.rows
        }
        if all(_has_its_data(script, script.exercises[index]) for index in repairs.values()):
            self._docket.note(f"{row.file}: The cells under no heading were not marked.")
            return
        text = f"What does {row.exercise}, hold?"
        review = self._docket.ask("id", (match_key(row.exercise), self._versions.code("")), text, [*repairs, LEAVE_OUT])
        review.show(f"{row.student.name}, {row.location}: {shortened(row.written, 40)}")
        if review.chosen is None:
            script.strays.append(Mark(row.exercise, (row,), doubts=(review.doubt(f"{row.location}: {text}"),)))
        elif review.chosen in repairs:
            index = repairs[review.chosen]
            exercise, repair = script.exercises[index], placed.rows[index][0]
            with_data = repair._replace(data=repair.data or row.answer)
            script.marks[exercise.id] = [mark_cells(exercise, with_data, self._docket)]


def _has_its_data(script: Script, repair: Exercise) -> bool:
    return any(mark.graded and mark.graded.answer.data for mark in script.marks.get(repair.id, ()))
