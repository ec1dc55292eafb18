"""Taking the marks away: the table, the gradebook, the report and the slips."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import counted, listing
from hamming_tui.ui.teacher.dialogs import Job
from hamming_tui.ui.teacher.work import Work

Writer = Callable[[Path], list[Path]]


def offer_to_save(work: Work) -> None:
    marking, quiz = work.marking, work.quiz
    if not marking.marks.handed_in:
        raise InputError("There are no marks yet. Add the students' work under Collect.")
    gradebook: list[Writer] = [marking.gradebook] if quiz.has_gradebook else []
    everything = [marking.table, *gradebook, marking.report]
    which = listing(marking.results)
    answers: list[tuple[str, Job | None]] = [(f"Everything: {which}", partial(_save, work, *everything))]
    if quiz.roster_path and quiz.has_gradebook:
        answers.append((f"The gradebook: {quiz.roster_path.name}, filled in", partial(_save, work, marking.gradebook)))
    another = "Another" if quiz.has_gradebook else "A"
    answers += [
        (f"{another} gradebook to fill in, such as Moodle's or Canvas's...", partial(_fill_another, work)),
        ("The marks, for a spreadsheet", partial(_save, work, marking.table)),
        ("The marks, for an Excel with decimal commas", partial(_save, work, partial(marking.table, semicolons=True))),
        ("The report on the class, and a slip for each student", partial(_save, work, marking.report)),
        ("A record of your choices in reviews and your marks by hand", partial(_save, work, marking.decisions_file)),
    ]
    waiting = sum(not paper.final for paper in marking.marks.papers)
    warning = f"Not final yet: the marks of {counted(waiting, 'student')}. The gradebook leaves those out."
    work.ask(f"{work.outside.save_verb} what?", warning if waiting else "", *answers)


def _fill_another(work: Work) -> None:
    def fill() -> None:
        if work.marking.marks.reviews:
            work.notify("That is now the class list. Settle the open reviews, and then fill it in.")
        else:
            _save(work, work.marking.gradebook)

    work.choose_roster(then=fill)


def _save(work: Work, *writers: Writer) -> None:
    """One file that cannot be written does not hold back the others."""
    files, problems = [], []
    for write in writers:
        try:
            files += write(work.folder())
        except InputError as error:
            problems.append(str(error))
    if files:
        work.notify(work.outside.hand_over(files))
    if problems:
        work.explain("Not everything could be written", "\n".join(problems))
    elif work.marking.gradebook in writers:
        summary, *details = work.marking.gradebook_notes
        work.notify(summary)
        if details:
            work.explain("About the gradebook", "\n".join([summary, *details]))
