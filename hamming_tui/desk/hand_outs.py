"""What goes out to the class. Each function writes into a folder, and returns the files."""

from pathlib import Path

from hamming_tui.classroom.handouts.blank_sheets import write_blank_sheets
from hamming_tui.classroom.handouts.homework_page import write_homework_page
from hamming_tui.classroom.handouts.worksheet import record_spellings, worksheets_for, write_worksheets
from hamming_tui.desk.folders import put_new, write_beside
from hamming_tui.desk.kept_quiz import KeptQuiz
from hamming_tui.disk.reading import read_bytes
from hamming_tui.quizfile.yaml_tree import MAX_MEGABYTES

PAGE, PAPER = "page", "paper"


def homework_page(quiz: KeptQuiz, trainer: Path, folder: Path) -> list[Path]:
    first = folder / quiz.page_name
    page = write_beside(first, lambda path: write_homework_page(quiz.exercise_path, trainer, path))
    quiz.note_handed_out(PAGE)
    return [page]


def worksheets(quiz: KeptQuiz, folder: Path) -> list[Path]:
    sheets = worksheets_for(quiz.file, quiz.roster.students)
    files = write_worksheets(quiz.file, sheets, folder)
    if quiz.roster.students:
        files += write_blank_sheets(quiz.title, sheets, folder, ",", only_one=True)
        decisions = quiz.decisions()
        record_spellings(sheets, decisions)
        quiz.keep_decisions(decisions)
    quiz.note_handed_out(PAPER)
    return files


def exercise_file(quiz: KeptQuiz, folder: Path) -> list[Path]:
    path = quiz.exercise_path
    return [put_new(folder / path.name, read_bytes(path, MAX_MEGABYTES))]
