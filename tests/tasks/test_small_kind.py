"""What a new kind of question gets from `Exercise` alone."""

from dataclasses import dataclass

import pytest

from hamming_tui.engine.working import Step
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.base.exercise import Exercise
from hamming_tui.tasks.base.prompts import BITS, Entry, Prompt
from hamming_tui.tasks.encode import Encode
from hamming_tui.tasks.forms.form import Form
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.mastery import Result


class AsTyped(Form):
    name = "the word"

    def read(self, text):
        return Answer(text)


@dataclass(frozen=True)
class Mirror(Exercise):
    task, title = "mirror", "mirror image"
    from_file = recipe = report = None
    form, wording, working = AsTyped(), "Write it backwards.", [Step("verdict", "The word", "Start at the right.")]

    @property
    def solution(self):
        return Answer(self.question[::-1])

    def prompt(self, so_far, level):
        return Prompt(self.task, "The word", entry=Entry.BOX, keypad=BITS)


def test_a_kind_that_lacks_its_own_task_or_title_fails_at_once():
    with pytest.raises(TypeError, match="Other must set its own title"):
        type("Other", (Encode,), {"task": "other"})


def test_the_default_cells_keep_leading_zeros():
    exercise = Mirror("0100")
    assert (exercise.question_cell, exercise.form.cells(exercise.solution)) == ("0b0100", ("0b0010", ""))
    assert exercise.form.read_cells("0b0010", "") == exercise.solution


def test_the_default_heading_names_no_convention():
    assert Mirror("0100").setting == "Mirror image"


def test_a_kind_with_none_of_the_extras_is_asked_graded_and_saved():
    attempt = Attempt(Mirror("0100"), "guided")
    assert (attempt.picture, attempt.asking, attempt.reminder) == (None, None, "")
    attempt.reply("0011")
    assert attempt.feedback() == ["Not right.", "The answer is 0010; you gave 0011."]
    assert (attempt.doubts, Result.of(attempt, "quiz", "key").skills) == (None, {})
