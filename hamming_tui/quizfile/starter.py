"""The exercise file that `new` writes."""

import os
import re
from importlib import resources
from pathlib import Path

from hamming_tui.disk.writing import write_new
from hamming_tui.text.phrases import capital


def write_starter(path: Path) -> None:
    """Each has a title and a seed of its own, so that no two weeks share their answer sheets or their random words."""
    text = resources.files("hamming_tui.quizfile").joinpath("starter.yaml").read_text("utf-8")
    words = re.findall(r"\d+|[^\W\d_]+", path.stem)
    title = capital(" ".join(words)) or "Homework"
    write_new(path, text.replace("$SEED", os.urandom(3).hex()).replace("$TITLE", title).encode())
