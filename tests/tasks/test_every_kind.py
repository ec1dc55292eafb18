"""What must hold for every kind of question. A kind that is added to the registry is tested here with no change."""

from contextlib import suppress
from itertools import cycle
from random import Random

import pytest
import yaml

from hamming_tui import InputError
from hamming_tui.desk.plan import Plan, exercise_text
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.quizfile.expectation import disagreement
from hamming_tui.tasks.base.extras import Diagnosed, Drawn
from hamming_tui.tasks.registry import FILE_KINDS
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.grading import grade
from hamming_tui.tutor.round_plan import LEVELS
from hamming_tui.ui.drawing.columns import draw_table
from hamming_tui.ui.drawing.frame import Frame

SETTINGS = [
    "",
    "parity: odd, numbered_from: right",
    "secded: zero",
    "secded: last, numbered_from: right",
    "check_matrix: [1011100, 1101010, 1110001]",
    "checks: 'r0=a2+a1+a0, r1=a3+a2+a1, r2=a1+a0+a3', layout: a3 a2 a1 a0 r2 r1 r0",
    "layout: D3 D2 D1 P3 D0 P2 P1",
    "polynomial: x^3+x+1",
]
VARIANTS = [*FILE_KINDS, "distance, ask: corrects", "correct, answer_as: hex"]
VARIANTS += [f"{task}, stored: yes" for task in ("correct", "detect", "syndrome")]
REPLIES = [
    "ok",
    "error",
    "u",
    "0",
    "1",
    "3",
    "bit 3",
    "1, 3",
    "101",
    "0110",
    "0110011",
    "011001100110",
    "0x9",
    "x",
    "9" * 30,
]


def exercises_of(variant, student="Ada"):
    text = "".join(f"- {{random: {variant}, count: 2, {setting}}}\n" for setting in SETTINGS)
    return parse_exercises(text, "quiz.yaml").exercises.for_student(student)


def draw(picture):
    for frame in (Frame(78, 12, 24), Frame(150, 30, 45)) if picture else ():
        assert draw_table(picture, frame)


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_student_gets_their_own_questions_and_always_the_same(variant):
    assert exercises_of(variant) == exercises_of(variant, "ADA") != exercises_of(variant, "Grace")


@pytest.mark.parametrize("task", FILE_KINDS)
def test_a_fixed_question_that_lacks_a_key_is_never_dropped_in_silence(task):
    text = exercise_text(Plan(title="Quiz", counts={task: 1}, same_for_all=True))
    [keys] = yaml.load(text, yaml.BaseLoader)["exercises"]
    assert [exercise.task for exercise in parse_exercises(text, "quiz.yaml").exercises.for_student("")] == [task]
    for absent in keys:
        text = yaml.dump([{key: value for key, value in keys.items() if key != absent}])
        with suppress(InputError):
            assert parse_exercises(text, "quiz.yaml").exercises.for_student(""), f"Reject it if '{absent}' is absent."


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_right_answer_survives_an_answer_sheet_and_earns_full_marks(variant):
    for exercise in exercises_of(variant):
        marks = grade(exercise, exercise.form.read_cells(*exercise.form.cells(exercise.solution)))
        assert (marks.score, marks.mistakes) == (1, [])
        assert disagreement(exercise, exercise.form.read_expected(exercise.form.cells(exercise.solution)[0])) is None


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_guided_steps_take_their_own_right_replies(variant):
    for exercise in exercises_of(variant):
        attempt = Attempt(exercise, "guided")
        while asking := attempt.asking:
            draw(attempt.picture)
            assert attempt.reply(asking.right).right
        assert attempt.prompt or attempt.grade.right


@pytest.mark.parametrize("variant", VARIANTS)
def test_every_hint_and_step_can_be_shown(variant):
    for exercise, level in zip(exercises_of(variant), cycle(LEVELS)):
        attempt = Attempt(exercise, level)
        for number in range(len(exercise.working)):
            assert attempt.hint()[0].text
            draw(attempt.picture)
            if isinstance(exercise, Drawn):
                draw(exercise.step_picture(number))
        assert all(len(row.bits) in (0, len(exercise.paper.positions)) for row in exercise.paper.rows)


@pytest.mark.parametrize("variant", VARIANTS)
def test_any_reply_is_graded_or_sent_back(variant):
    rng, graded = Random(0), 0
    for exercise in exercises_of(variant):
        for reply in REPLIES:
            with suppress(InputError):
                answer = exercise.form.read_cells(reply, rng.choice(["", *REPLIES]) if exercise.form.has_data else "")
                attempt = Attempt.restored(exercise, answer, 0)
                assert 0 <= attempt.grade.score <= 1 and attempt.grade.right == (attempt.grade.score == 1)
                assert "None" not in " ".join(attempt.feedback())
                assert not isinstance(exercise, Diagnosed) or exercise.steps_in_doubt(answer)
                draw(attempt.picture)
                graded += 1
    assert graded > 10
