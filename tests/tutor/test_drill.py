import os
from collections import Counter
from random import Random

import pytest

from hamming_tui import Convention
from hamming_tui.engine.convention import all_conventions
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.registry import SKILLS
from hamming_tui.tutor.attempt import Attempt
from hamming_tui.tutor.drill import Drill
from hamming_tui.tutor.generate import generate
from hamming_tui.tutor.mastery import Profile, Result, Standing
from hamming_tui.tutor.round_plan import RoundPlan
from tests.support import learners, reference
from tests.support.classics import DATA_FIRST

CONVENTIONS = all_conventions()
READINESS_SEEDS = int(os.environ.get("READINESS_SEEDS", "3"))
CORE = [name for name, skill in SKILLS.items() if skill.is_core]
EXTRA_RULES = ["counted-ones", "counted-matches", "first-pair", "detects-for-corrects", "compared-as-numbers"]
# Counting from 1 is wrong only where there is a position 0, which the default convention never has.
CORE_RULES = [
    rule for rule in {*learners.RULES, *learners.SIZE_RULES} if rule not in (*EXTRA_RULES, "counted-from-one")
]


def begin(seed=0, convention=None, clock=lambda: 0, record=None, **plan):
    convention = convention or CONVENTIONS[seed % len(CONVENTIONS)]
    return Drill(RoundPlan(**plan), convention, record or learners.Notebook(), Random(seed), clock)


def questions(drill):
    while not drill.over:
        yield drill.attempt.exercise
        drill.advance()


def answer_at_the_level_offered(drill):
    attempt = drill.attempt
    word, convention = attempt.exercise.question, attempt.exercise.convention
    while asking := attempt.asking:
        check = asking.step.check
        if asking.prompt.name == "trial":
            drill.reply("yes" if asking.step.title == f"Try r = {reference.parity_bits(int(word))}" else "no")
        elif asking.prompt.name == "parity":
            drill.reply(str(reference.read(reference.encode(word, convention), convention)[check.position]))
        elif check.overall:
            drill.reply("fail" if reference.overall_fails(word, convention) else "ok")
        else:
            drill.reply("fail" if check.position in reference.failing(word, convention) else "ok")
    if not attempt.grade:
        learners.answer(drill, learners.lines(attempt.exercise))


@pytest.mark.parametrize("seed", range(24))
def test_one_who_is_always_right_masters_every_skill_within_60_questions(seed):
    drill = begin(seed, count=60)
    for _ in questions(drill):
        answer_at_the_level_offered(drill)
    assert drill.best_streak == 60
    assert drill.profile.next_skill() is None


@pytest.mark.parametrize("seed", range(6))
def test_one_who_guesses_never_masters_a_skill_in_300(seed):
    drill, rng = begin(seed, count=300), Random(-seed - 1)
    for exercise in questions(drill):
        learners.answer(drill, learners.guess(exercise, rng))
        assert not any(standing.mastered for standing in drill.profile.skills.values())


@pytest.mark.parametrize(
    ("skill", "habit"), [("detect", "ok"), ("detect", "error"), ("secded", "uncorrectable"), ("size", "4")]
)
def test_no_habit_pays(skill, habit):
    drill = begin(skill=skill, count=300)
    for exercise in questions(drill):
        learners.answer(drill, learners.lines(exercise) if exercise.task == "encode" else [habit])
        assert not drill.profile.skills[skill].mastered


@pytest.mark.parametrize(
    ("rule", "skill", "secded"),
    [
        ("parity-count", "size", "none"),
        ("data-misplaced", "encode", "none"),
        ("overall-data-only", "secded", "none"),
        ("counted-from-zero", "repair", "none"),
        ("check-weights", "repair", "none"),
        ("parity-bit-spared", "repair", "none"),
        ("data-before-repair", "data", "none"),
        ("double-repaired", "secded", "none"),
    ],
)
def test_a_single_wrong_rule_brings_twice_the_even_share_of_its_skill(rule, skill, secded):
    drill, asked = begin(1, Convention(secded=secded), count=150), Counter()
    for exercise in questions(drill):
        asked[drill.skill] += 1
        learners.answer(drill, learners.lines(exercise, rule))
    assert asked[skill] >= 2 * 150 / len(CORE)


@pytest.mark.parametrize("rule", sorted(CORE_RULES))
def test_nobody_with_a_wrong_rule_is_told_that_they_are_ready(rule):
    for seed in range(READINESS_SEEDS):
        drill = begin(seed, Convention(), count=90)
        for exercise in questions(drill):
            learners.answer(drill, learners.lines(exercise, rule))
            assert drill.profile.next_skill() is not None, seed


@pytest.mark.parametrize("rule", EXTRA_RULES)
def test_nobody_with_a_wrong_rule_masters_distances(rule):
    for seed in range(READINESS_SEEDS):
        drill = begin(seed, skill="distance", count=60)
        for exercise in questions(drill):
            learners.answer(drill, learners.lines(exercise, rule))
            assert not drill.profile.skills["distance"].mastered, seed


def ready_learner(seed):
    drill = begin(seed, Convention(), count=70)
    for exercise in questions(drill):
        learners.answer(drill, learners.lines(exercise))
    assert drill.profile.next_skill() is None
    return learners.Notebook(drill.profile)


def test_one_who_slips_one_time_in_ten_seldom_loses_being_ready():
    slips = losses = 0
    for seed in range(6):
        drill, rng = begin(seed, Convention(), record=ready_learner(seed), count=150), Random(-seed)
        for exercise in questions(drill):
            was_ready = drill.profile.next_skill() is None
            typed = learners.guess(exercise, rng) if rng.random() < 0.1 else learners.lines(exercise)
            if not learners.answer(drill, typed).right and was_ready:
                slips, losses = slips + 1, losses + (drill.profile.next_skill() is not None)
    assert slips > 40 and losses <= slips / 4


@pytest.mark.parametrize("skill", CORE)
def test_one_miss_keeps_a_skill_mastered_and_two_in_a_row_do_not(skill):
    for mastery in (0.9, 1.0):
        profile = Profile()
        profile.skills[skill] = standing = Standing(mastery, mastered=True)
        kept = [profile.add(Result("drill", "", "", "", 0, {skill: False}, [])) or standing.mastered for _ in range(2)]
        assert kept == [True, False]


@pytest.mark.parametrize("skill", ["distance", "syndrome"])
def test_a_further_skill_counts_once_it_has_been_tried(skill):
    record = ready_learner(0)
    assert record.profile().skills[skill].answers == 0
    drill, advice = begin(record=record, skill=skill, count=20), []
    for exercise in questions(drill):
        learners.answer(drill, learners.lines(exercise))
        advice.append(drill.profile.next_skill())
    assert (advice[0], advice[-1]) == (skill, None)


@pytest.mark.parametrize("convention", [DATA_FIRST, Convention().with_layout(generator="10110, 01011")], ids=str)
def test_a_layout_that_cannot_show_every_wrong_rule_can_still_be_mastered(convention):
    drill = begin(convention=convention, count=80, level="bare")
    for exercise in questions(drill):
        first, data = exercise.form.cells(exercise.solution)
        learners.answer(drill, [data] if exercise.task == "data" else filter(None, (first, data)))
    assert drill.profile.next_skill() is None


@pytest.mark.parametrize("seed", range(3))
def test_a_newcomer_starts_on_a_small_word_in_the_grid(seed):
    attempt = begin(seed, Convention()).attempt
    assert (len(attempt.picture.word), attempt.asking.step.check.position) == (7, 1)


def test_a_repair_with_its_data_counts_for_reading_the_data_and_a_wrong_one_as_one_mistake():
    profile = Profile()
    for word, answer in (
        ("111110001100", Answer("101110001100", "11001100")),
        ("011100101110", Answer("011100101100", "10011100")),
    ):
        profile.add(Result.of(Attempt.restored(Correct(word), answer, 0), "quiz", word))
    assert profile.skills["data"].answers == 2
    assert profile.mistakes.commonest(3) == [("miscounted-check", 1)]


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
        drill = Drill(RoundPlan(seed=7), Convention(), learners.Notebook())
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
        for exercise in (generate(skill, convention, rng.random(), rng) for _ in range(60)):
            if exercise.task == "encode":
                found.add("encode")
                continue
            verdict = reference.decode(exercise.question, exercise.convention)
            in_data = verdict in reference.data_positions(len(exercise.question), exercise.convention)
            found.add(verdict if isinstance(verdict, str) else "data" if in_data else "parity")
        return found

    assert kinds("repair") == {"ok", "data", "parity"}
    assert kinds("secded") == {"ok", "data", "parity", "uncorrectable", "encode"}


@pytest.mark.parametrize("skill", ["encode", "detect", "repair", "data", "secded"])
def test_an_equation_layout_is_drilled_as_it_is(skill):
    assert generate(skill, DATA_FIRST, 0.9, Random(0)).convention.checks == DATA_FIRST.checks


def test_a_guided_answer_counts_for_less_than_one_given_alone():
    alone, guided = begin(skill="encode", level="bare"), begin(skill="encode", level="guided")
    for drill in (alone, guided):
        answer_at_the_level_offered(drill)
    assert [drill.profile.skills["encode"].mastery for drill in (alone, guided)] == pytest.approx([0.3, 0.24])


def test_the_drill_learns_from_what_the_learner_shows():
    drill = begin(convention=Convention(), skill="encode")
    word = reference.encode(drill.attempt.exercise.question, Convention())
    learners.answer(drill, [reference.flip(word, Convention(), 1)])
    drill.attempt.inquire()
    while drill.attempt.prompt.buttons:
        drill.reply("no")
    drill.reply("3, 6")
    assert drill.profile.skills["encode"].suspect == "wrong-positions"
    assert "Taking the wrong positions" in " ".join(drill.summary())
