"""A page of the same form as hamming-tui.html, small enough to make without Node."""

import random
from pathlib import Path

from hamming_tui.classroom.handouts.homework_page import SIGNATURE_TAG, full_page, with_fronts
from hamming_tui.classroom.handouts.page_parts import pack

_FRONT = f'<!DOCTYPE html>\n<html lang="en">\n<head>\n{SIGNATURE_TAG}\n<title>@@title@@</title>\n</head>\n'
PARTS = {"python": random.Random(1).randbytes(1001), "teacher/library.zip": b"the teacher's screen"}


def small_trainer_page(path="hamming-tui.html"):
    full = _FRONT + '<body data-parts="@@piece_count@@">\n<button>For teachers</button>\n'
    homework = _FRONT + '<body data-parts="@@piece_count@@" data-quiz="@@quiz@@">\n'
    Path(path).write_bytes(full_page(with_fronts(pack(PARTS), full, homework)))
    return Path(path)
