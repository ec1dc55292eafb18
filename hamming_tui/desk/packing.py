"""All the kept quizzes in one archive, to keep safe or to take to another computer."""

import io
import re
import zipfile
from collections import defaultdict
from pathlib import Path

from hamming_tui.desk.desk import Desk
from hamming_tui.desk.folders import file_name, next_folder, numbered_folders, put, put_new
from hamming_tui.desk.kept_quiz import RECORD, KeptQuiz
from hamming_tui.disk.archives import Allowance, Archive
from hamming_tui.disk.reading import read_bytes
from hamming_tui.text.errors import InputError

_MOST_MEGABYTES = 500


def pack(desk: Desk, into: Path) -> Path:
    """It has a folder for each quiz, laid out as the quiz is kept."""
    titles = {quiz.folder: f" {file_name(quiz.title)}" for quiz in desk.quizzes()}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for folder in numbered_folders(desk.folder):
            for path in sorted(filter(Path.is_file, folder.rglob("*"))):
                name = f"{folder.name}{titles.get(folder, '')}/{path.relative_to(folder).as_posix()}"
                archive.writestr(name.encode(errors="replace").decode(), read_bytes(path, _MOST_MEGABYTES))
    return put_new(into / "hamming-tui quizzes.zip", packed.getvalue())


def unpack(desk: Desk, path: Path) -> int:
    """Add the archive's quizzes beside those that are kept, and count them."""
    archive = Archive(read_bytes(path, _MOST_MEGABYTES), str(path), Allowance(str(path), _MOST_MEGABYTES))
    folders: dict[str, dict[Path, bytes]] = defaultdict(dict)
    for member in archive.members:
        # No name may lead out of its quiz's folder, on any system.
        top, *parts = (re.sub(r"^[. ]*$|[:\\]", "_", part) for part in member.filename.split("/"))
        folders[top][Path(*parts)] = archive.unpack(member)
    quizzes = [files for files in folders.values() if Path(RECORD) in files]
    if not quizzes:
        raise InputError(f"{path} is not an archive of quizzes. If it holds students' answers, add it under Collect.")
    for files in quizzes:
        quiz = KeptQuiz(next_folder(desk.folder))
        for place, content in files.items():
            put(quiz.folder / place, content)
        # A decisions file that was named on another computer is not this one's to write to.
        quiz.note(decisions=None)
    return len(quizzes)
