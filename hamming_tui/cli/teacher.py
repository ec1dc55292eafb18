"""`class`: the teacher's screen."""

import gc
import sys
from pathlib import Path

import click

from hamming_tui.cli.paths import PATH
from hamming_tui.cli.screens import ascii_option, require_terminal
from hamming_tui.progress.database import data_folder


@click.command("class")
@click.argument("file", type=PATH, required=False)
@click.argument("answers", type=PATH, nargs=-1)
@click.option("--roster", type=PATH, metavar="FILE", help="The class list, or a gradebook to fill in.")
@click.option("--decisions", type=PATH, metavar="FILE", help="Keep the decisions in this file, as 'mark' does.")
@ascii_option
def class_(
    file: Path | None, answers: tuple[Path, ...], roster: Path | None, decisions: Path | None, ascii_only: bool
) -> None:
    """Open the teacher's screen: set, hand out, collect and mark.

    With no FILE, it opens the quiz that you last worked on.

    \b
    Examples:
      hamming-tui class
      hamming-tui class week3.yaml answers --roster class.txt
    """
    require_terminal()
    # Start-up makes many objects and almost no garbage. The app turns collection on again.
    gc.disable()
    from hamming_tui.desk.desk import FOLDER_NAME, Desk
    from hamming_tui.ui.teacher.app import TeacherApp
    from hamming_tui.ui.teacher.terminal_files import TerminalFiles
    from hamming_tui.ui.terminal import Terminal

    desk = Desk(data_folder().absolute() / FOLDER_NAME)
    problems = desk.take_in(file, answers, roster, decisions)
    app = TeacherApp(desk, TerminalFiles(desk.folder), Terminal.detect(ascii_only), problems)
    app.run()
    if app.return_code:
        sys.exit(app.return_code)
