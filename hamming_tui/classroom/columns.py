"""Which exercise each column of a form answers. Where headings and answers do not agree on that, the teacher says."""

from collections import Counter
from dataclasses import replace

from hamming_tui.classroom.answer_sheets import tidy
from hamming_tui.classroom.column_plans import Fits, Plan, Use, by_answers, by_headings, in_order, near
from hamming_tui.classroom.docket import Docket
from hamming_tui.classroom.entries import Entry, Sheet
from hamming_tui.classroom.exercise_labels import question_text_columns
from hamming_tui.classroom.headings import Heading, HeadingReader
from hamming_tui.classroom.reviews import ONE_BY_ONE, Choice, Doubt, digest
from hamming_tui.classroom.sheet_rows import Row
from hamming_tui.classroom.versions import Versions
from hamming_tui.text.phrases import counted, listing, quoted, shortened
from hamming_tui.text.user_text import match_key

_LEAVE_SHEET_OUT = Choice("leave-out", "Leave this sheet out: it answers another quiz")
_NO_EXERCISE = Choice("none", "None: leave this column out")
_ENOUGH_FOR_A_GUESSABLE_ANSWER = 6


def match_columns(sheet: Sheet, versions: Versions, reader: HeadingReader, docket: Docket) -> list[Entry]:
    """The sheet's entries, each with a row for each of its answers."""
    if not sheet.headings:
        return sheet.entries
    return [entry for part in _by_questions_asked(sheet) for entry in _matched(part, versions, reader, docket)]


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
    plan, doubts = _Matcher(sheet, versions, reader, docket).decide()
    if plan is None:
        docket.note(f"{sheet.source} was left out, as you decided.")
        return []
    data_at = {use.exercise: at for at, use in plan.items() if use.is_data}
    columns = [
        (versions.labels.ids[index], at, data_at.get(index, -1)) for at, (index, data) in plan.items() if not data
    ]

    def with_rows(entry: Entry) -> Entry:
        cells, rest = entry.cells, ("", "", "", entry.quiz, "", entry.source, entry.line)
        rows = [Row(entry.person, name, tidy(cells[at]), tidy(cells[data]), *rest) for name, at, data in columns]
        return replace(entry, rows=rows, doubts=doubts)

    return [with_rows(entry) for entry in sheet.entries]


class _Matcher:
    def __init__(self, sheet: Sheet, versions: Versions, reader: HeadingReader, docket: Docket) -> None:
        self._sheet, self._reader, self._docket = sheet, reader, docket
        self._exercises, self._fits = versions.sample, Fits(sheet, versions)
        self._headings = reader.read(sheet.headings)
        self._questions = [
            each for each in self._headings if each.is_question or each.number or each.labelled is not None
        ]
        self._about = (*map(match_key, sheet.headings.values()), versions.code(""))
        self._plan, self._is_by_order = self._suggestion()

    def decide(self) -> tuple[Plan | None, tuple[Doubt, ...]]:
        """The plan is None if the sheet is to be left out."""
        objection = self._objection()
        if not objection and not self._docket.has_decided("columns", self._about):
            self._say_how(self._plan)
            return self._plan, ()
        plans = self._rival_plans()
        choices = [*(Choice(name, self._in_words(how, plan)) for name, (how, plan) in plans.items()), ONE_BY_ONE]
        is_foreign = sum(map(self._is_contradicted, self._headings)) * 2 >= len(self._questions) > 0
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
        if by_number != by_id and (len(by_number) > len(by_id) or (offset and len(by_number) == len(by_id))):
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
        is_asked_before = any(self._reader.number(text) == first - 1 for text in self._sheet.header)
        return first - 1 if is_asked_before else 0

    def _objection(self) -> str:
        """Why the suggested plan cannot be trusted; or nothing."""
        plan, ids = self._plan, [exercise.id for exercise in self._exercises]
        if foreign := next(filter(self._is_contradicted, self._headings), None):
            return f"The heading {quoted(foreign.text)} holds a question that this quiz does not ask there."
        if twice := [use for use, count in Counter(plan.values()).items() if count > 1]:
            return f"Exercise {ids[twice[0].exercise]} has more than one column."
        if left := self._left_over():
            return f"The column {quoted(left.text)} is left over."
        if misfit := self._misfit():
            return f"The answers under {quoted(misfit[0].text)} suit exercise {ids[misfit[1]]} better."
        if self._is_by_order and not self._is_borne_out():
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
            cells = [cell for _, cell in self._fits.filled(heading.at)]
            if heading.at in plan or not cells:
                continue
            if heading in self._questions and (lacking or (heading.number and not is_quoted)):
                return heading
            if any(self._fits.of(heading.at, index).suited >= 0.5 for index in lacking):
                return heading
            if self._may_be_data(heading.at, cells):
                return heading
        return None

    def _may_be_data(self, at: int, cells: list[str]) -> bool:
        before = self._plan.get(at - 1)
        if before is None or Use(before.exercise, True) in self._plan.values():
            return False
        looks_like_data = any(len(cell) == 1 or any(map(str.isdigit, cell)) for cell in cells)
        return self._exercises[before.exercise].form.has_data and looks_like_data

    def _misfit(self) -> tuple[Heading, int] | None:
        """One wrong answer may happen to suit another exercise, so it takes two such columns or a wrong form."""
        columns = [(each, self._plan[each.at].exercise) for each in self._headings if self._is_an_answer(each.at)]
        doing_well = {index for heading, index in columns if self._fits.of(heading.at, index).right >= 0.5}
        better: list[tuple[Heading, int]] = []
        for heading, index in columns:
            own = self._fits.of(heading.at, index)
            if heading.quotes or index in doing_well or not own.cells:
                continue
            beside = [n for n in (index + 1, index - 1) if 0 <= n < len(self._exercises)] if not own.suited else []
            if suiting := [n for n in beside if self._fits.of(heading.at, n).suited > 0.5]:
                return heading, suiting[0]
            others = {n: self._fits.of(heading.at, n) for n in near(index, len(self._exercises)) if n not in doing_well}
            for other, fit in others.items():
                if own.suited <= 0.5 and fit.right >= 0.5 and fit.suited > own.suited:
                    return heading, other
                if own.suited < 0.5 < fit.suited and abs(other - index) == 1 and own.cells > 1:
                    return heading, other
            telling = (n for n, fit in others.items() if fit.right > 0.5 and self._is_telling(n, fit.cells))
            better += [(heading, other) for other in telling][:1]
        return better[0] if len(better) > 1 else None

    def _is_an_answer(self, at: int) -> bool:
        return at in self._plan and not self._plan[at].is_data

    def _is_telling(self, index: int, cells: int) -> bool:
        return cells >= _ENOUGH_FOR_A_GUESSABLE_ANSWER or not self._exercises[index].form.is_easy_to_guess

    def _is_borne_out(self) -> bool:
        fits = [self._fits.of(at, use.exercise) for at, use in self._plan.items() if not use.is_data]
        filled = [fit for fit in fits if fit.cells]
        is_complete = len(fits) == len(self._exercises)
        return is_complete and all(fit.suited >= 0.5 for fit in filled) and (not filled or any(f.right for f in filled))

    def _rival_plans(self) -> dict[str, tuple[str, Plan]]:
        """By the id of the choice. The one that the answers bear out best comes first."""
        headings, exercises = self._questions or self._headings, self._exercises
        trusted = {at: use for at, use in self._plan.items() if not self._is_contradicted(self._heading_at(at))}
        answers = by_answers(self._headings, exercises, self._fits, self._plan)
        plans = {
            "headings": ("By their headings", self._plan),
            "ours": ("Only those that fit this quiz", trusted),
            "order": ("In their order", in_order(headings, exercises)),
            "data-apart": ("In their order, with the data apart", in_order(headings, exercises, data_apart=True)),
        }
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
        uses = {f"{n + 1}": Use(n) for n in range(len(self._exercises))}
        uses |= {f"{n + 1}-data": Use(n, True) for n, each in enumerate(self._exercises) if each.form.has_data}
        choices = [Choice(f"ex-{name}", self._use_in_words(use)) for name, use in uses.items()]
        plan, doubts = Plan(), []
        for heading in (each for each in self._headings if self._fits.filled(each.at)):
            likely = [c for c, use in zip(choices, uses.values(), strict=True) if use == self._plan.get(heading.at)]
            offered = dict.fromkeys([*likely, _NO_EXERCISE, *choices])
            text = f"Which exercise does column {heading.at + 1}, {quoted(heading.text)}, answer?"
            review = self._docket.ask("column", (*self._about, str(heading.at)), text, offered)
            review.show(self._sheet.source, self._with_cells(heading))
            if review.chosen is None:
                doubts.append(review.doubt())
            elif review.chosen != _NO_EXERCISE:
                plan[heading.at] = uses[review.chosen.id.removeprefix("ex-")]
        return self._every_column() if doubts else plan, tuple(doubts)

    def _every_column(self) -> Plan:
        """While a review is open nothing is graded, but everyone who answered anything must be seen to wait."""
        unplaced = {heading.at: Use(0) for heading in self._questions or self._headings}
        return unplaced | self._plan

    def _say_how(self, plan: Plan) -> None:
        source = self._sheet.source
        if self._is_by_order:
            self._docket.note(f"{source}: {self._in_words('The columns were taken in their order', plan)}.")
        if unused := [quoted(text) for at, text in self._sheet.headings.items() if at not in plan]:
            self._docket.note(f"{source}: These columns were not marked: {listing(unused)}.")

    def _heading_at(self, at: int) -> Heading:
        return next(heading for heading in self._headings if heading.at == at)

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

    def _use_in_words(self, use: Use) -> str:
        exercise = self._exercises[use.exercise]
        return f"{'The data of exercise' if use.is_data else 'Exercise'} {exercise.id} ({exercise.title})"

    def _with_cells(self, heading: Heading) -> str:
        cells = " | ".join(shortened(cell, 20) for _, cell in self._fits.filled(heading.at)[:3])
        return f"{shortened(tidy(heading.text), 44)!r} holds {cells or 'nothing'}"
