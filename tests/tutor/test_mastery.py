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
