import pytest

from hamming_tui import Convention
from hamming_tui.engine.convention import all_conventions
from hamming_tui.tutor.lessons.course import lessons
from hamming_tui.tutor.lessons.lesson import LessonRun


def at(lesson_id, step):
    run = LessonRun(next(lesson for lesson in lessons(Convention()) if lesson.id == lesson_id))
    run.go_to(step - 1)
    return run


@pytest.mark.parametrize("convention", all_conventions(), ids=str)
def test_every_step_has_a_solution_in_every_convention(convention):
    for run in map(LessonRun, lessons(convention)):
        for number in range(len(run.lesson.stages)):
            run.go_to(number)
            assert not run.solved
            run.reveal()
            assert run.solved and "None" not in run.praise + run.stage.hint


def test_the_distances_follow_each_flip_and_a_further_codeword_is_not_enough():
    run = at("codewords", 3)
    for position in (2, 3, 4, 5):
        run.toggle(position)
    assert [row.remark for row in run.picture().rows[:4]] == [f"distance {apart}" for apart in (0, 4, 4, 5)]
    assert not run.solved and "4 bits, which is too many" in run.nudge()


def test_a_checks_line_appears_once_its_positions_are_picked():
    run = at("pattern", 2)
    assert [check.position for check in run.picture().lines] == [1]
    run.reveal()
    assert [check.position for check in run.picture().lines] == [1, 2]
