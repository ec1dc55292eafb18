"""The files in which a class's work reaches its teacher."""

import csv
import io
import shutil

from openpyxl import load_workbook

from hamming_tui.classroom.handouts.blank_sheets import write_blank_sheets
from hamming_tui.classroom.handouts.worksheet import worksheets_for
from hamming_tui.classroom.sheets.fingerprints import paper_code
from hamming_tui.classroom.sheets.names import Person
from hamming_tui.classroom.sheets.roster import read_roster
from hamming_tui.classroom.sheets.sheet_names import quiz_sheet_name
from hamming_tui.classroom.sheets.sheet_rows import COLUMNS, row_for
from hamming_tui.disk.tables import write_table
from hamming_tui.tutor.attempt import Attempt
from tests.support.office import archive
from tests.support.simulation.accidents import swappable
from tests.support.simulation.courses import ON_SCREEN
from tests.support.simulation.saving import as_csv, save_table


def write_roster(course, path):
    """A class that is marked with no roster may still have had worksheets, from a list of names."""
    header, row = {
        "emails": (["Name", "Student ID", "Email"], lambda s: [s.name, s.number, s.email]),
        "canvas": (["Student", "ID", "SIS Login ID", "Section"], lambda s: [s.surname_first, s.number, s.email, "10B"]),
        "moodle": (
            ["Identifier", "Full name", "Email address", "Grade", "Maximum Grade"],
            lambda s: [f"Participant {s.number}", s.name, s.email, "", "100.00"],
        ),
    }.get(course.roster, (["Name"], lambda s: [course.listed(s)]))
    path.write_bytes(as_csv([header, *map(row, course.students)]))
    return read_roster(path).students


def hand_in(course, folder, people):
    """Writes the class's work into `folder`."""
    folder.mkdir()
    on_screen = [work for work in course.works if work.is_on_screen]
    if course.route == "moodle zip":
        _moodle_zip(course, on_screen, folder / "all.zip")
    elif "messages_are_pasted_into_one_file" in course.accidents:
        lines = []
        for work in on_screen:
            own = _sheet_text(work).splitlines()
            work.places += [("/messages", len(lines) + number) for number in range(1, len(own) + 1)]
            lines += [*own, ""]
        (folder / "messages.txt").write_text("\n".join(lines), "utf-8")
    else:
        for number, work in enumerate(on_screen):
            _own_sheet(course, work, folder / f"pc{number}")
    if course.route not in ON_SCREEN:
        for is_ours in (True, False):
            works = [work for work in course.works if not work.is_on_screen and work.is_for_this_quiz == is_ours]
            if works:
                _TABLES[course.route](course, works, folder / ("answers" if is_ours else "other"), people)
    if "file_comes_twice" in course.accidents:
        first = min(path for path in folder.rglob("*") if path.is_file())
        shutil.copy(first, first.with_stem(f"{first.stem} (1)"))


def _sheet_text(work):
    rows = []
    for exercise, meant in zip(work.exercises, work.meant, strict=True):
        if meant:
            attempt = Attempt(exercise, "bare")
            attempt.reply(meant.spellings[0])
            if attempt.grade is None:
                attempt.reply(meant.data)
            rows.append(row_for(Person(work.name), work.quiz.title, attempt).cells)
    return write_table([COLUMNS, *rows])


def _own_sheet(course, work, folder):
    folder.mkdir()
    if course.route == "pasted":
        path, greeting = folder / "message.txt", course.rng.choice(["", "Here are my answers.\n\n"])
        path.write_text(greeting + _sheet_text(work).replace("\r\n", "\n").strip(), "utf-8")
    else:
        path = folder / quiz_sheet_name(work.name, work.quiz.title)
        path.write_bytes(_sheet_text(work).encode("utf-8-sig"))
    work.places.append((f"{folder.name}/", 0))


def _moodle_zip(course, works, path):
    members = {}
    for number, work in enumerate(works):
        name = f"{work.folder.name}_{work.folder.number}_assignsubmission_file/sheet{number}.csv"
        members[name] = _sheet_text(work).encode("utf-8-sig")
        work.places.append((f"/sheet{number}.csv", 0))
    raw = archive(members)
    if "zip_lacks_the_utf8_flag" in course.accidents:
        stand_ins = {name: name.encode().translate(bytes(range(128)) + b"#" * 128) for name in members}
        raw = archive({stand_ins[name].decode(): sheet for name, sheet in members.items()})
        for name, stand_in in stand_ins.items():
            raw = raw.replace(stand_in, name.encode())
    path.write_bytes(raw)


def _our_blanks(course, works, path, people):
    blanks = path.parent.parent / "print"
    blanks.mkdir()
    file = course.handed_out.file
    write_blank_sheets(file.name, worksheets_for(file, people), blanks, ",")
    work_of = {work.student: work for work in works}
    size = len(course.handed_out.slots)
    if course.route == "workbook":
        sheet = load_workbook(blanks / "answers.xlsx", read_only=True).active
        header, *rows = ([cell or "" for cell in row] for row in sheet.values)
        columns = _answer_columns(works[0], apart=True)
        first = header.index("paper code") - len(columns)
        course.columns = dict(zip(header[first:], columns, strict=False))
        rows_of_students = [[row] for row in rows]
    else:
        header, *rows = csv.reader(io.StringIO((blanks / "answers.csv").read_text("utf-8-sig")))
        rows_of_students = [rows[start : start + size] for start in range(0, len(rows), size)]
    table = []
    for student, own_rows in zip(course.students, rows_of_students, strict=True):
        assert own_rows[0][0] == course.listed(student)
        work = work_of.get(student)
        for index, row in enumerate(own_rows):
            if work and course.route == "workbook":
                row[first : first + len(columns)] = [work.cells[at][is_data] for at, is_data in columns]
                row[header.index("paper code")] = paper_code(work.exercises)
            elif work:
                row[header.index("answer")], row[header.index("data")] = work.cells[index]
            table.append((work, row))
    if "rows_are_sorted" in course.accidents:
        course.rng.shuffle(table)
    if "questions_are_shuffled" in course.accidents:
        order = [*range(first), *course.rng.sample(range(first, first + len(columns)), len(columns)), -3, -2, -1]
        header, table = [header[at] for at in order], [(work, [row[at] for at in order]) for work, row in table]
    save_table(course, path, header, table, as_workbook=course.route == "workbook")


def _typed_by_answer(course, works, path, people):
    table = []
    for work in works:
        for exercise, cells in zip(work.exercises, work.cells, strict=True):
            if cells[0] or "names_are_merged" not in course.accidents:
                table.append((work, [work.name, exercise.id, *cells]))
    save_table(course, path, ["student", "exercise", "answer", "data"], table, course.rng.random() < 0.3)


def _typed_by_student(course, works, path, people):
    ids = [exercise.id for exercise in works[0].exercises]
    prefix = course.rng.choice(["", "Q"]) if ids[0][0].isdigit() else ""
    columns = _answer_columns(works[0], apart=course.has_data_columns)
    headings = [f"{prefix}{ids[at]} data" if is_data else f"{prefix}{ids[at]}" for at, is_data in columns]
    header, table = _by_student(course, works, ["Name"], lambda work: [work.name], columns, headings)
    save_table(course, path, header, table, course.rng.random() < 0.3)


def _web_form(course, works, path, people):
    asks_name_first = "form_asks_name_and_class_first" in course.accidents
    has_email = "email_is_a_friends" in course.accidents or "namesakes" in course.accidents or course.rng.random() < 0.5
    about = ["Timestamp", *(["1. Name", "2. Class"] if asks_name_first else ["What is your name?", "Class"])]

    def who(work):
        return [f"2026/10/0{work.day} 4:11:00 PM", work.name, "10", work.email][: len(about)]

    if has_email:
        about.append("Email Address")
    columns = _answer_columns(works[0], apart=False)
    headings = _wordings(works[0], first_number=3 if asks_name_first else course.rng.choice([None, 1]))
    header, table = _by_student(course, works, about, who, columns, headings)
    save_table(course, path, header, table, course.rng.random() < 0.3)


def _canvas_quiz(course, works, path, people):
    def who(work):
        return [work.student.name, work.student.number, "10B", f"2026-10-0{work.day} 16:11:00 UTC", work.day // 4 + 1]

    columns = _answer_columns(works[0], apart=False)
    headings = [f"{4711 + at}: {wording}" for at, wording in enumerate(_wordings(works[0], None))]
    about = ["name", "id", "section", "submitted", "attempt"]
    header, table = _by_student(course, works, about, who, columns, headings)
    for at in range(len(header), len(about), -1):
        header.insert(at, "1.0")
        for _, row in table:
            row.insert(at, "0.0")
    table = [(work, [*row, 0, 0, "0.0"]) for work, row in table]
    save_table(course, path, [*header, "n correct", "n incorrect", "score"], table)


def _moodle_quiz(course, works, path, people):
    def who(work):
        day = f"{work.day} October 2026"
        return [work.student.last, work.student.first, work.email, "Finished", f"{day} 4:01 PM", f"{day} 4:11 PM", "0"]

    columns = _answer_columns(works[0], apart="data_is_asked_as_a_question" in course.accidents)
    if "two_questions_changed_places" in course.accidents:
        at = columns.index((course.rng.choice(swappable(course)), False))
        columns[at : at + 2] = columns[at + 1], columns[at]
    about = ["Last name", "First name", "Email address", "Status", "Started", "Completed", "Grade/10.00"]
    headings = [f"Response {number + 1}" for number in range(len(columns))]
    header, table = _by_student(course, works, about, who, columns, headings)
    save_table(course, path, header, [(work, [cell or "-" for cell in row]) for work, row in table])


_TABLES = {
    "workbook": _our_blanks,
    "blank csv": _our_blanks,
    "typed by answer": _typed_by_answer,
    "typed by student": _typed_by_student,
    "web form": _web_form,
    "canvas quiz": _canvas_quiz,
    "moodle quiz": _moodle_quiz,
}


def _answer_columns(work, apart):
    """Each exercise's index, and whether the column holds its data. Unless they are `apart`, one cell holds both."""
    columns = []
    for at, question in enumerate(work.quiz.slots):
        columns.append((at, False))
        if apart and question.kind == "correct":
            columns.append((at, True))
    return columns


def _wordings(work, first_number):
    """A form cannot hold each student's own words, so it sends them to their worksheet for those."""
    headings = []
    for at, (exercise, question) in enumerate(zip(work.exercises, work.quiz.slots, strict=True)):
        if question.is_random:
            headings.append(f"{exercise.id}. Your answer to this question of your worksheet")
        elif first_number is None:
            headings.append(exercise.wording)
        else:
            headings.append(f"{exercise.id if first_number == 1 else first_number + at}. {exercise.wording}")
    return headings


def _by_student(course, works, about, who, columns, headings):
    def cell(work, column):
        if column is None:
            return course.rng.choice(["Easy", "The last one was hard", "3"])
        at, is_data = column
        answer, data = work.cells[at]
        if (at, True) in columns:
            return data if is_data else answer
        return f"{answer}, {data}" if data else answer

    pairs = list(zip(headings, columns, strict=True))
    if "questions_are_shuffled" in course.accidents:
        course.rng.shuffle(pairs)
    if "form_has_a_further_question" in course.accidents:
        further = {"moodle quiz": f"Response {len(pairs) + 1}", "canvas quiz": "4799: How hard was this homework?"}
        pairs.append((further.get(course.route, "How hard was this homework?"), None))
    if works[0].is_for_this_quiz:
        course.columns = dict(pairs)
    table = [(work, [*who(work), *(cell(work, column) for _, column in pairs)]) for work in works]
    return [*about, *(heading for heading, _ in pairs)], table
