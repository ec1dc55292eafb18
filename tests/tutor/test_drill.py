from collections import Counter
from random import Random

import pytest

from hamming_tui import Convention
from hamming_tui.engine.convention import all_conventions
from hamming_tui.tasks.registry import MISTAKES, SKILLS
from hamming_tui.tutor.drill import Drill
from hamming_tui.tutor.generate import generate
from hamming_tui.tutor.mastery import Profile
from hamming_tui.tutor.round_plan import RoundPlan
from tests.support import learners, reference
from tests.support.classics import DATA_FIRST

CONVENTIONS = all_conventions()


def begin(seed=0, convention=None, clock=lambda: 0, **plan):
    profile = Profile()

    def save(result):
        profile.add(result)
        return profile

    convention = convention or CONVENTIONS[seed % len(CONVENTIONS)]
    return Drill(RoundPlan(**plan), convention, profile, save, Random(seed), clock)


def questions(drill):
    while not drill.over:
        yield drill.attempt.exercise
        drill.advance()


def answer_at_the_level_offered(drill):
    attempt = drill.attempt
    word, convention = attempt.exercise.question, attempt.exercise.convention
    while asking := attempt.asking:
        check = asking.step.check
        if asking.prompt.name == "parity":
            drill.reply(str(reference.read(reference.encode(word, convention), convention)[check.position]))
        elif check.overall:
            drill.reply("fail" if reference.overall_fails(word, convention) else "ok")
        else:
            drill.reply("fail" if check.position in reference.failing(word, convention) else "ok")
    if not attempt.grade:
        learners.answer(drill, learners.lines(attempt.exercise))


@pytest.mark.parametrize("seed", range(36))
def test_one_who_is_always_right_masters_every_skill_within_60_questions(seed):
    drill = begin(seed, count=60)
    for _ in questions(drill):
        answer_at_the_level_offered(drill)
    assert drill.best_streak == 60
    assert drill.profile.next_skill() is None


@pytest.mark.parametrize("seed", range(12))
def test_one_who_guesses_never_masters_a_skill_in_500(seed):
    drill, rng = begin(seed, count=500), Random(-seed - 1)
    for exercise in questions(drill):
        learners.answer(drill, learners.guess(exercise, rng))
        assert not any(standing.mastered for standing in drill.profile.skills.values())


@pytest.mark.parametrize(
    ("skill", "habit"), [("detect", "ok"), ("detect", "error"), ("secded", "uncorrectable"), ("size", "4")]
)
def test_no_habit_pays(skill, habit):
    drill = begin(skill=skill, count=500)
    for _ in questions(drill):
        learners.answer(drill, [habit])
        assert not drill.profile.skills[skill].mastered


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("rule", "skill", "secded"),
    [
        ("parity-count", "size", "none"),
        ("data-misplaced", "encode", "none"),
        ("overall-data-only", "encode", "last"),
        ("counted-from-zero", "repair", "none"),
        ("check-weights", "repair", "none"),
        ("parity-bit-spared", "repair", "none"),
        ("data-before-repair", "data", "none"),
        ("double-repaired", "secded", "none"),
    ],
)
def test_a_single_wrong_rule_brings_twice_the_even_share_of_its_skill(rule, skill, secded, seed):
    drill, asked = begin(seed, Convention(secded=secded), count=150), Counter()
    for exercise in questions(drill):
        asked[drill.skill] += 1
        learners.answer(drill, learners.lines(exercise, rule))
    assert asked[skill] >= 2 * 150 / len(SKILLS)


@pytest.mark.parametrize("rule", MISTAKES)
def test_nobody_with_a_wrong_rule_is_told_that_they_are_ready(rule):
    drill = begin(convention=Convention(secded="last" if rule == "overall-data-only" else "none"), count=150)
    for exercise in questions(drill):
        learners.answer(drill, learners.lines(exercise, rule))
        assert drill.profile.next_skill() is not None


def test_a_mistake_brings_a_fresh_word_that_would_expose_it_again():
    drill, rule, last_miss, follow_ups = begin(count=80), "double-repaired", None, 0
    for exercise in questions(drill):
        missed = not learners.answer(drill, learners.lines(exercise, rule)).right
        if last_miss:
            assert missed and exercise != last_miss
            follow_ups += 1
        last_miss = exercise if missed and not last_miss else None
    assert follow_ups > 5


def test_help_fades_and_words_lengthen_then_help_returns_after_misses():
    drill, seen = begin(skill="repair", count=14), []
    for exercise in questions(drill):
        seen.append((drill.attempt.level, len(exercise.question)))
        if drill.number <= 9:
            answer_at_the_level_offered(drill)
        else:
            learners.answer(drill, ["uncorrectable"])
    assert list(dict.fromkeys(level for level, _ in seen)) == ["guided", "lines", "bare"]
    assert seen[0] == seen[-1] == ("guided", 7) and seen[8][1] >= 12


def test_a_hinted_answer_counts_for_less():
    alone, hinted = begin(skill="size"), begin(skill="size")
    hinted.attempt.hint()
    for drill in (alone, hinted):
        learners.answer(drill, learners.lines(drill.attempt.exercise))
    assert 0 < hinted.profile.skills["size"].mastery < alone.profile.skills["size"].mastery


def test_a_seed_gives_the_same_round_whatever_the_answers():
    def asked(answering):
        drill = Drill(RoundPlan(seed=7), Convention(), Profile(), lambda _: Profile())
        return [(exercise, learners.answer(drill, answering(exercise)))[0] for exercise in questions(drill)]

    assert asked(learners.lines) == asked(lambda exercise: learners.guess(exercise, Random(0)))


def test_a_countdown_ends_the_round():
    now = [0]
    drill = begin(clock=lambda: now[0], minutes=1)
    now[0] = 61
    drill.advance()
    assert drill.over and "1 minute 1 second" in " ".join(drill.summary())


@pytest.mark.parametrize("convention", CONVENTIONS, ids=str)
def test_words_are_of_every_kind_and_can_be_answered_from_the_word_alone(convention):
    rng = Random(3)

    def kinds(skill):
        found = set()
        for exercise in (generate(skill, convention, rng.random(), rng) for _ in range(80)):
            verdict = reference.decode(exercise.question, exercise.convention)
            in_data = verdict in reference.data_positions(len(exercise.question), exercise.convention)
            found.add(verdict if isinstance(verdict, str) else "data" if in_data else "parity")
        return found

    assert kinds("repair") == {"ok", "data", "parity"}
    assert kinds("secded") == {"ok", "data", "parity", "uncorrectable"}


@pytest.mark.parametrize("skill", ["encode", "detect", "repair", "data", "secded"])
def test_an_equation_layout_is_drilled_as_it_is(skill):
    assert generate(skill, DATA_FIRST, 0.9, Random(0)).convention.checks == DATA_FIRST.checks


def test_a_guided_answer_counts_for_less_than_one_given_alone():
    alone, guided = begin(skill="encode", level="bare"), begin(skill="encode", level="guided")
    for drill in (alone, guided):
        answer_at_the_level_offered(drill)
    assert [drill.profile.skills["encode"].mastery for drill in (alone, guided)] == pytest.approx([0.3, 0.24])
