"""Learners with each wrong rule and each slip answer the follow-up truthfully, under each convention.

Their mistake must be named, and every sentence must be true of their paper. `TUTOR_ROUNDS=20` tries many more.
"""

import os
from collections import Counter
from contextlib import suppress
from itertools import cycle, product
from random import Random

import pytest

from hamming_tui import InputError
from hamming_tui.engine.convention import all_conventions
from hamming_tui.progress.history import History
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.session.plain import PlainMode
from hamming_tui.tasks.base.mistakes import SHARED_MISTAKES
from hamming_tui.tasks.base.prompts import Entry
from hamming_tui.tasks.registry import KINDS
from hamming_tui.tutor.attempt import Attempt
from tests.support.claims import falsehoods
from tests.support.papers import HABITS, wrong_paper
from tests.support.screens import new_session, opened

ROUNDS = int(os.environ.get("TUTOR_ROUNDS", "0"))
CONVENTIONS = all_conventions()
SLIPS = ["wrong-positions", "miscounted-check", "wrong-flip"]


def papers(settings, rng, on_screen):
    found = (wrong_paper(habits, convention, rng, on_screen) for habits, convention in settings)
    return [paper for paper in found if paper]


def some_papers(count, on_screen):
    """A few in the usual run. In a long one, each habit under each convention."""
    rng, habits = Random(count), [(habit,) for habit in HABITS]
    if ROUNDS:
        return papers(product(habits, CONVENTIONS), rng, on_screen)
    return rng.sample(papers(zip(habits, cycle(CONVENTIONS[::-1])), rng, on_screen), count)


def looked_into(paper):
    """The finished attempt, and what was said before and after the follow-up."""
    attempt = Attempt(KINDS[paper.task](paper.bits, paper.convention), "bare")
    for line in paper.typed:
        try:
            attempt.reply(line)
        except InputError:
            attempt.reply(line)
    said, score = attempt.feedback()[2:], attempt.grade.score
    attempt.inquire()
    while attempt.prompt:
        attempt.reply(paper.tell(attempt.prompt.spoken))
    assert attempt.inquiry.finding and attempt.grade.score == score
    return attempt, [*said, *attempt.feedback()[2:]]


def story(paper):
    return paper.habits, paper.task, paper.bits, str(paper.convention), paper.typed


def is_named(paper, mistakes):
    expected, *_ = HABITS[paper.habits[0]]
    return mistakes[:1] == [expected] if expected else not mistakes


def assert_nearly_all(named):
    print(f"named {named[True]} of {named.total()}")
    assert named.total() and named[True] >= 0.95 * named.total()


def test_there_is_a_learner_for_every_mistake_in_a_word():
    assert SHARED_MISTAKES.keys() - {mistake for mistake, *_ in HABITS.values()} == {"counted-ones", "counted-matches"}


@pytest.mark.parametrize("habit", HABITS)
def test_the_mistake_is_named_and_nothing_false_is_said(habit):
    rng, named = Random(habit), Counter()
    settings = [((habit,), convention) for convention in CONVENTIONS] * (ROUNDS or 1)
    for paper in (*papers(settings, rng, on_screen=False), *papers(settings, rng, on_screen=True)):
        attempt, said = looked_into(paper)
        assert not falsehoods(paper, said), story(paper)
        named[is_named(paper, attempt.grade.mistakes)] += 1
    assert_nearly_all(named)


@pytest.mark.parametrize("rule", ["other-end", "overall-other-end", "other-parity", "bare-data-places"])
def test_nothing_false_is_said_where_a_slip_hides_the_rule(rule):
    rng = Random(rule)
    settings = [((rule, slip), convention) for slip in SLIPS for convention in CONVENTIONS] * (ROUNDS or 1)
    for paper in (*papers(settings, rng, on_screen=False), *papers(settings, rng, on_screen=True)):
        assert not falsehoods(paper, looked_into(paper)[1]), story(paper)


def session_with(chosen):
    session = new_session()
    lines = [
        f"- {{{paper.task}: {paper.bits}, parity: {paper.convention.parity}, "
        f"numbered_from: {paper.convention.numbered_from}, secded: {paper.convention.secded}}}"
        for paper in chosen
    ]
    session.open_file(parse_exercises("\n".join(lines), "quiz.yaml"))
    session.level = "bare"
    return session


def saved_as_named(session, chosen):
    saved = History(session.learner).entries()
    return Counter(is_named(paper, entry.result.mistakes) for paper, entry in zip(chosen, saved, strict=True))


def test_in_plain_mode():
    chosen, said = some_papers(24, on_screen=False), []
    session = session_with(chosen)
    dialogue = PlainMode(session, lambda *lines: said.extend(lines), lambda *lines: None).quiz()
    next(dialogue)
    for paper in chosen:
        attempt = session.quiz().attempt
        for line in paper.typed:
            said.clear()
            dialogue.send(line)
            if "stand by it" in "".join(said):
                said.clear()
                dialogue.send(line)
        offer = next(number for number, line in enumerate(said) if "type show" in line)
        first_feedback, question = said[2:offer], dialogue.send("show")
        said.clear()
        with suppress(StopIteration):
            while attempt.prompt:
                question = dialogue.send(paper.tell(question))
        assert not falsehoods(paper, [*first_feedback, said[0]]), story(paper)
    assert_nearly_all(saved_as_named(session, chosen))


def keys_for(reply, prompt):
    """The keys that give this reply, from a cursor on the first column."""
    if buttons := [button.key for button in prompt.buttons if button.reply == reply.replace("fails", "error")]:
        return buttons
    if prompt.entry is Entry.PICK:
        marked = [str(position) in reply.split(", ") for position in prompt.positions]
        return [*(key for mark in marked for key in (("space", "right") if mark else ("right",))), "enter"]
    return [*reply, "enter"]


async def test_on_the_screen():
    chosen = some_papers(3, on_screen=True)
    session = session_with(chosen)
    async with opened("quiz", session) as user:

        def on_screen(lines):
            assert all(line in user.text for line in lines), user.text
            return lines

        for paper in chosen:
            attempt = session.quiz().attempt
            for line in paper.typed:
                if attempt.prompt.entry is Entry.FLIP:
                    await user.press("home")
                await user.press(*keys_for(line, attempt.prompt))
                if "stand by it" in user.text:
                    await user.press("enter")
            said = on_screen(attempt.feedback()[2:])
            await user.press("y")
            while prompt := attempt.prompt:
                [question] = on_screen([prompt.shown or prompt.spoken])
                await user.press(*keys_for(paper.tell(question), prompt))
            assert not falsehoods(paper, [*said, *on_screen(attempt.feedback()[2:])]), story(paper)
            await user.press("enter")
    assert_nearly_all(saved_as_named(session, chosen))
