import pytest

from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.registry import SKILLS
from hamming_tui.tasks.size import Size
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.mastery import Profile, Result


def answer_rightly(profile, data_bits, hints=0):
    exercise = Size(str(data_bits))
    profile.add(Result.of(Attempt.restored(exercise, exercise.solution, hints), "quiz", exercise.key))
    return profile.skills["size"].mastered


def test_a_skill_is_mastered_only_after_its_hard_cases_were_answered_without_help():
    profile = Profile()
    assert not any(answer_rightly(profile, 8) for _ in range(20))
    assert not answer_rightly(profile, 11)
    answer_rightly(profile, 12, hints=1)
    assert not any(answer_rightly(profile, 8) for _ in range(20))
    assert answer_rightly(profile, 12)


def test_a_hard_case_that_is_missed_is_owed_again():
    profile, missed = Profile(), Size("12")
    for data_bits in (11, 12):
        answer_rightly(profile, data_bits)
    profile.add(Result.of(Attempt.restored(missed, Answer("4"), 0), "quiz", missed.key))
    assert not any(answer_rightly(profile, 8) for _ in range(20))
    assert answer_rightly(profile, 12)


def stays_mastered(skill, answers):
    """`answers` has r for a right answer, h for a right one after a hint, and x for a slip."""
    profile = Profile()
    for answer in "r" * 25 + answers:
        profile.add(Result("drill", "", "", "", 0, {skill: answer != "x"}, [], hints=int(answer == "h")))
    return profile.skills[skill].mastered


@pytest.mark.parametrize("skill", SKILLS)
@pytest.mark.parametrize("before", ["", "hh", "h" * 30, "xhhhh", "xrrrr"])
def test_one_slip_never_loses_mastery_and_two_in_a_row_always_do(skill, before):
    assert stays_mastered(skill, f"{before}x") and stays_mastered(skill, f"{before}xhhh")
    assert not stays_mastered(skill, f"{before}xx")


def test_two_slips_within_five_answers_lose_mastery_only_below_a_half():
    assert not stays_mastered("repair", "xhhhx")
    assert stays_mastered("repair", "xrrrx")
