"""Which exercise each column of a form answers. Where headings and answers do not agree on that, the teacher says."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from hamming_tui.classroom.evidence.column_plans import Fits, Plan, Use, by_answers, by_headings, in_order
from hamming_tui.classroom.evidence.form_rows import with_answers_in_place, with_yes_explained
from hamming_tui.classroom.evidence.tabs import LEAVE_TAB_OUT, review_of_tab
from hamming_tui.classroom.reviews.docket import Docket
from hamming_tui.classroom.reviews.review import ONE_BY_ONE, Choice, Doubt, digest
from hamming_tui.classroom.sheets.entries import Entry, Sheet
from hamming_tui.classroom.sheets.exercise_labels import question_text_columns
from hamming_tui.classroom.sheets.headings import Heading, HeadingReader, holds_canvas_marks, is_about_marks
from hamming_tui.classroom.sheets.rows_by_student import UNTITLED
from hamming_tui.classroom.sheets.sheet_reader import tidy
from hamming_tui.classroom.sheets.sheet_rows import Row
from hamming_tui.classroom.sheets.versions import Versions
from hamming_tui.text.phrases import counted, listing, quoted, shortened
from hamming_tui.text.user_text import match_key

_LEAVE_SHEET_OUT = Choice("leave-out", "Leave this sheet out: it answers another quiz")
_NO_EXERCISE = Choice("none", "None: leave this column out")


def match_columns(sheet: Sheet, versions: Versions, reader: HeadingReader, docket: Docket) -> list[Entry]:
    """The sheet's entries, each with a row for each of its answers."""
    review = review_of_tab(sheet, versions, docket)
    if review and review.chosen == LEAVE_TAB_OUT:
        docket.note(f"{sheet.source} was left out, as you decided.")
        return []
    entries = sheet.entries
    if sheet.headings:
        entries = [entry for part in _by_questions_asked(sheet) for entry in _matched(part, versions, reader, docket)]
    if review and review.chosen is None:
        return [replace(entry, doubts=(review.doubt(),)) for entry in entries]
    return entries


def _by_questions_asked(sheet: Sheet) -> list[Sheet]:
    """Where a platform gives each question's text in a cell, that joins the heading. It may shuffle them by student."""
    texts_at = question_text_columns(sheet.headings)
    groups: dict[tuple[str, ...], list[Entry]] = {}
    for entry in sheet.entries:
        groups.setdefault(tuple(tidy(entry.cells[at]) for at in texts_at.values()), []).append(entry)
    parts = []
    for texts, entries in groups.items():
        headings = {at: heading for at, heading in sheet.headings.items() if at not in texts_at.values()}
        headings |= {at: f"{headings[at]}: {text}" for at, text in zip(texts_at, texts, strict=True)}
        parts.append(replace(sheet, entries=entries, headings=headings))
    return parts


def _matched(sheet: Sheet, versions: Versions, reader: HeadingReader, docket: Docket) -> list[Entry]:
    headings = reader.read(sheet.headings)
    plan, doubts = _Matcher(sheet, headings, versions, reader, docket).decide()
    if plan is None:
        docket.note(f"{sheet.source} was left out, as you decided.")
        return []
    data_at = {use.exercise: at for at, use in plan.items() if use.is_data}
    answers = {at: use.exercise for at, use in plan.items() if not use.is_data}

    def with_rows(entry: Entry) -> Entry:
        rows = []
        for at, index in answers.items():
            answer, data = tidy(entry.cells[at]), tidy(entry.cells[data_at.get(index, -1)])
            name = versions.labels.ids[index]
            rows.append(Row(entry.person, name, answer, data, quiz=entry.quiz, file=entry.source, line=entry.line))
        return replace(entry, rows=rows, doubts=doubts)

    entries = [with_rows(entry) for entry in sheet.entries]
    if doubts:
        return entries
    if lacking := [name for index, name in enumerate(versions.labels.ids) if index not in answers.values()]:
        docket.note(f"{sheet.source}: These exercises have no column, and earn nothing here: {listing(lacking)}.")
    for heading in headings:
        if heading.at in answers:
            exercise = versions.sample[answers[heading.at]]
            entries = [with_yes_explained(entry, heading, exercise, docket) for entry in entries]
    return with_answers_in_place(entries, versions, docket)


class _Matcher:
    def __init__(
        self, sheet: Sheet, headings: list[Heading], versions: Versions, reader: HeadingReader, docket: Docket
    ) -> None:
        self._sheet, self._reader, self._docket = sheet, reader, docket
        self._exercises, self._fits = versions.sample, Fits(sheet, versions)
        self._headings = headings
        self._questions = [each for each in headings if each.is_question or each.number or each.labelled is not None]
        self._about = (*map(match_key, sheet.headings.values()), versions.code(""))
        self._plan, self._is_by_order = self._suggestion()
        self._stray_data = self._data_beside_repairs()
        # A heading that is merged over two cells leaves the second with none.
        self._plan |= {at: use for at, use in self._stray_data.items() if sheet.headings[at].endswith(UNTITLED)}

    def decide(self) -> tuple[Plan | None, tuple[Doubt, ...]]:
        """The plan is None if the sheet is to be left out."""
        objection = self._objection()
        if not objection and not self._docket.has_decided("columns", self._about):
            self._say_how(self._plan)
            return self._plan, ()
        plans = self._rival_plans()
        choices = [*(Choice(name, self._in_words(how, plan)) for name, (how, plan) in plans.items()), ONE_BY_ONE]
        contradicted = [heading for heading in self._headings if self._is_contradicted(heading)]
        is_foreign = bool(self._questions) and len(contradicted) >= len(self._questions) / 2
        choices.insert(0 if is_foreign else len(choices), _LEAVE_SHEET_OUT)
        review = self._docket.ask(
            "columns", self._about, f"{objection} How are the columns to be read?".strip(), choices
        )
        named_first = sorted(self._headings, key=lambda heading: quoted(heading.text) not in objection)
        review.show(self._sheet.source, *map(self._with_cells, named_first))
        if review.chosen is None:
            return self._every_column(), (review.doubt(f"{self._sheet.source}: {objection or review.text}"),)
        if review.chosen == ONE_BY_ONE:
            return self._column_by_column()
        return None if review.chosen == _LEAVE_SHEET_OUT else plans[review.chosen.id][1], ()

    def _suggestion(self) -> tuple[Plan, bool]:
        """The plan that the headings point to, and whether it rests on the order of the columns."""
        headings, count = self._headings, len(self._exercises)
        by_id = by_headings(headings, self._exercises, (heading.labelled for heading in headings))
        offset = self._questions_asked_first()
        numbered = (heading.number - 1 - offset if heading.number else -1 for heading in headings)
        by_number = by_headings(headings, self._exercises, (n if 0 <= n < count else None for n in numbered))
        explains_more = len(by_number) >= len(by_id) if offset else len(by_number) > len(by_id)
        if by_number != by_id and explains_more:
            return by_number, not all(heading.quotes for heading in headings if heading.at in by_number)
        unnamed = [heading for heading in self._questions if heading.at not in by_id]
        ordered = in_order(self._questions, self._exercises)
        if unnamed and len(ordered) == len(self._questions) and by_id.items() <= ordered.items():
            return ordered, True
        return by_id, False

    def _questions_asked_first(self) -> int:
        """A form numbers its questions itself, and may ask for the name and the class first."""
        anchors = [each for each in self._headings if each.number and len(each.quotes) == 1]
        offsets = {(each.number or 0) - 1 - each.quotes[0] for each in anchors}
        if len(offsets) == 1:
            return offsets.pop()
        first = min((heading.number for heading in self._headings if heading.number), default=1)
        asked = (text for before, text in pairwise(("", *self._sheet.header)) if not holds_canvas_marks(text, before))
        is_asked_before = any(self._reader.number(text) == first - 1 for text in asked)
        return first - 1 if is_asked_before else 0

    def _data_beside_repairs(self) -> Plan:
        """The columns after a repair that would earn somebody marks as its data, whatever they are called."""
        found, repair_at = Plan(), None
        for at, text in self._sheet.headings.items():
            if use := self._plan.get(at):
                has_its_data = Use(use.exercise, True) in self._plan.values()
                repair_at = at if self._exercises[use.exercise].form.has_data and not has_its_data else None
            elif repair_at is not None and not is_about_marks(text):
                index = self._plan[repair_at].exercise
                is_marks = holds_canvas_marks(text, self._sheet.headings[repair_at])
                if not is_marks and self._fits.earns_as_data(at, repair_at, index):
                    found[at], repair_at = Use(index, True), None
        return found

    def _objection(self) -> str:
        """Why the suggested plan cannot be trusted; or nothing."""
        plan, ids = self._plan, [exercise.id for exercise in self._exercises]
        if foreign := next(filter(self._is_contradicted, self._headings), None):
            return f"The heading {quoted(foreign.text)} holds a question that this quiz does not ask there."
        if twice := [use for use, count in Counter(plan.values()).items() if count > 1]:
            return f"Exercise {ids[twice[0].exercise]} has more than one column."
        if left := self._left_over():
            return f"The column {quoted(left.text)} is left over."
        for at, use in self._stray_data.items():
            if at not in plan:
                return f"The column {quoted(self._sheet.headings[at])} holds data for exercise {ids[use.exercise]}."
        if misfit := self._fits.misfit(self._headings, plan):
            return f"The answers under {quoted(misfit[0].text)} suit exercise {ids[misfit[1]]} better."
        if self._is_by_order and not self._fits.bear_out(plan):
            return "Only their order tells which exercises the columns answer, and the answers do not bear it out."
        return ""

    def _is_contradicted(self, heading: Heading) -> bool:
        if heading.at in self._plan:
            return self._reader.contradicts(heading, self._plan[heading.at].exercise)
        return self._reader.holds_bits(heading)

    def _left_over(self) -> Heading | None:
        """A column that is not marked, though it may hold answers."""
        plan = self._plan
        is_quoted = all(heading.quotes or plan[heading.at].is_data for heading in self._headings if heading.at in plan)
        lacking = [index for index in range(len(self._exercises)) if Use(index) not in plan.values()]
        for heading in self._headings:
            if heading.at in plan or not self._fits.filled(heading.at):
                continue
            if heading in self._questions and (lacking or (heading.number and not is_quoted)):
                return heading
            if any(self._fits.of(heading.at, index).suited >= 0.5 for index in lacking):
                return heading
            if heading.text.endswith(UNTITLED) and self._may_hold_missing_data(heading):
                return heading
        return None

    def _may_hold_missing_data(self, heading: Heading) -> bool:
        uses = self._plan.values()
        repairs = {at: use.exercise for at, use in self._plan.items() if self._exercises[use.exercise].form.has_data}
        without_data = ((at, index) for at, index in repairs.items() if Use(index, True) not in uses)
        return any(self._fits.earns_as_data(heading.at, at, index) for at, index in without_data)

    def _rival_plans(self) -> dict[str, tuple[str, Plan]]:
        """By the id of the choice. The one that the answers bear out best comes first."""
        headings, exercises = self._questions or self._headings, self._exercises
        foreign = [heading.at for heading in self._headings if self._is_contradicted(heading)]
        trusted = {at: use for at, use in self._plan.items() if at not in foreign}
        answers = by_answers(self._headings, exercises, self._fits, self._plan)
        plans = {
            "headings": ("By their headings", self._plan),
            "ours": ("Only those that fit this quiz", trusted),
            "order": ("In their order", in_order(headings, exercises)),
            "data-apart": ("In their order, with the data apart", in_order(headings, exercises, data_apart=True)),
        }
        if self._stray_data.keys() - self._plan.keys():
            plans = {"with-data": ("With the data beside its repair", self._plan | self._stray_data)} | plans
        for skipped in range(1, min(3, len(headings) - len(exercises)) + 1):
            how = f"In their order, after {counted(skipped, 'other question')}"
            plans[f"skip-{skipped}"] = how, in_order(headings[skipped:], exercises)
        plans[f"fit-{digest(answers.items(), 4)}"] = "As the answers suggest", answers
        distinct: dict[str, tuple[str, Plan]] = {}
        for name, (how, plan) in plans.items():
            is_sound = plan and len(set(plan.values())) == len(plan)
            if is_sound and all(plan != other for _, other in distinct.values()):
                distinct[name] = how, plan
        return dict(sorted(distinct.items(), key=lambda item: -self._fits.of_plan(item[1][1])))

    def _column_by_column(self) -> tuple[Plan, tuple[Doubt, ...]]:
        numbered = list(enumerate(self._exercises))
        uses = {Choice(f"ex-{n + 1}", f"Exercise {each.id} ({each.title})"): Use(n) for n, each in numbered}
        for n, each in numbered:
            if each.form.has_data:
                uses[Choice(f"ex-{n + 1}-data", f"The data of exercise {each.id} ({each.title})")] = Use(n, True)
        plan, doubts = Plan(), []
        for heading in (each for each in self._headings if self._fits.filled(each.at)):
            likely = [choice for choice, use in uses.items() if use == self._plan.get(heading.at)]
            offered = dict.fromkeys([*likely, _NO_EXERCISE, *uses])
            text = f"Which exercise does column {heading.at + 1}, {quoted(heading.text)}, answer?"
            review = self._docket.ask("column", (*self._about, str(heading.at)), text, offered)
            review.show(self._sheet.source, self._with_cells(heading))
            if review.chosen is None:
                doubts.append(review.doubt())
            elif review.chosen != _NO_EXERCISE:
                plan[heading.at] = uses[review.chosen]
        return self._every_column() if doubts else plan, tuple(doubts)

    def _every_column(self) -> Plan:
        """While a review is open nothing is graded, but everyone who answered anything must be seen to wait."""
        unplaced = {heading.at: Use(0) for heading in self._headings}
        return unplaced | self._plan

    def _say_how(self, plan: Plan) -> None:
        source = self._sheet.source
        if self._is_by_order:
            self._docket.note(f"{source}: {self._in_words('The columns were taken in their order', plan)}.")
        if unused := [quoted(text) for at, text in self._sheet.headings.items() if at not in plan]:
            self._docket.note(f"{source}: These columns were not marked: {listing(unused)}.")

    def _in_words(self, how: str, plan: Plan) -> str:
        """Only what the headings do not say themselves."""
        moves = []
        for heading in self._headings:
            name, use = repr(shortened(tidy(heading.text), 24)), plan.get(heading.at)
            if use is None and heading in self._questions:
                moves.append(f"{name} is left out")
            elif use and not (use.exercise == heading.labelled or use.exercise in heading.quotes):
                moves.append(f"{name} is {'the data of ' if use.is_data else ''}{self._exercises[use.exercise].id}")
        return f"{how}: {listing(moves)}" if moves else how

    def _with_cells(self, heading: Heading) -> str:
        cells = " | ".join(shortened(cell, 20) for _, cell in self._fits.filled(heading.at)[:3])
        return f"{shortened(tidy(heading.text), 44)!r} holds {cells or 'nothing'}"
