"""Learners who work on paper and slip at one random step. They share no code with the engine."""

from collections import Counter
from random import Random

import pytest

from hamming_tui import Convention, InputError
from hamming_tui.engine.convention import all_conventions
from hamming_tui.tasks.check_bits import CheckBits
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.detect import Detect
from hamming_tui.tasks.encode import Encode
from hamming_tui.tasks.syndrome import Syndrome
from hamming_tui.tutor.attempt import Attempt
from tests.support import reference

BIT_10 = Correct("011100101110")
STEPS_OF = {
    Correct: ("positions", "count", "sum", "flip"),
    Detect: ("positions", "count"),
    Syndrome: ("positions", "count"),
    Encode: ("positions", "count"),
}


class Paper:
    """One learner's working, with a slip at `step`."""

    def __init__(self, kind, step, rng):
        self.convention = convention = rng.choice(all_conventions())
        self.data = "".join(rng.choices("01", k=rng.randint(4, 11)))
        sent = reference.encode(self.data, convention)
        self.length, self.every = len(sent), reference.positions(len(sent), convention)
        self.overall = reference.overall_position(self.length, convention)
        self.inner = reference.checks(self.length, convention)
        flips = rng.sample(self.every, rng.choice((0, 1, 1, 1, 1 + (self.overall is not None))))
        self.word = sent if kind is Encode else reference.flip(sent, convention, *flips)
        self.bits = reference.read(self.word, convention)
        self.counted, self.counts, self.fails = {}, {}, {}
        checks = [*self.inner, *[self.overall] * (self.overall is not None and kind is not Syndrome)]
        slipped = rng.choice(checks)
        for check in checks:
            self._work(check, step if check == slipped else None, kind is Encode, rng)
        self.found = reference.verdict(
            self.length, convention, sum(c for c in self.inner if self.fails[c]), self.fails.get(self.overall)
        )
        if step == "sum" and self.found in self.every:
            self.found = rng.choice([position for position in self.every if position != self.found])
        self.flipped = self.found
        if step == "flip" and self.found in self.every:
            self.flipped = rng.choice([position for position in self.every if position != self.found])

    def _work(self, check, slip, encoding, rng):
        counted = {p for p in self.every if check == self.overall or (p & check and p != self.overall)}
        counted -= {check} if encoding else set()
        if slip == "positions":
            counted ^= set(rng.sample([p for p in self.every if not (encoding and p == check)], rng.randint(1, 2)))
        count = sum(self.bits[position] for position in counted)
        if slip == "count":
            count += rng.choice((1, -1)) if count else 1
        self.counted[check], self.counts[check] = counted, count
        self.fails[check] = count % 2 != (self.convention.parity == "odd")
        if encoding:
            self.bits[check] = int(self.fails[check])

    def answer(self, kind):
        if kind is Encode:
            return reference.write(self.bits)
        if kind is Detect:
            return "error" if any(self.fails.values()) else "ok"
        if kind is Syndrome:
            return "".join(str(int(self.fails[check])) for check in self.inner[::-1])
        if self.flipped == "uncorrectable":
            return self.flipped
        repaired = reference.flip(self.word, self.convention, self.flipped)
        return f"{repaired}, {reference.data_of(repaired, self.convention)}"

    def tell(self, prompt):
        if prompt.name == "sum":
            return str(self.found)
        check = self.overall if "overall" in prompt.name else int(prompt.name.split()[-1])
        if prompt.name.startswith("bit"):
            return str(self.bits[check])
        if prompt.name.startswith("counted"):
            return ", ".join(map(str, self.counted[check]))
        return str(self.counts[check]) if prompt.name.startswith("count") else "fail" if self.fails[check] else "ok"


@pytest.mark.parametrize(("kind", "step"), [(kind, step) for kind, steps in STEPS_OF.items() for step in steps])
def test_the_true_step_is_named_at_least_95_times_in_100(kind, step):
    rng, named = Random(step), Counter()
    while named.total() < 200:
        paper = Paper(kind, step, rng)
        if not all(paper.counted.values()):
            continue  # Nobody counts no position at all.
        attempt = Attempt(kind(paper.data if kind is Encode else paper.word, paper.convention), "bare")
        attempt.reply(paper.answer(kind))
        if attempt.grade.right:
            continue  # This slip did no harm.
        score = attempt.grade.score
        attempt.inquire()
        while attempt.prompt:
            attempt.reply(paper.tell(attempt.prompt))
        named[attempt.inquiry.slip.step if attempt.inquiry else None] += 1
        assert attempt.grade.score == score
    assert named[step] >= 190, named


def inquired(exercise, answer, *replies):
    attempt = Attempt(exercise, "bare")
    attempt.reply(answer)
    attempt.inquire()
    for reply in replies:
        attempt.reply(reply)
    return attempt


@pytest.mark.parametrize(
    ("exercise", "answer", "replies", "mistake"),
    [
        (BIT_10, "bit 11, 10011100", ["ok", "10"], "counted-from-zero"),
        (BIT_10, "bit 11, 10011100", ["ok", "11"], "wrong-sum"),
        (BIT_10, "bit 6, 10111110", ["ok", "fail", "6"], "check-weights"),
        (BIT_10, "bit 7, 10001110", ["ok", "ok", "fail", "10"], "wrong-flip"),
        (BIT_10, "bit 11, 10011100", ["fail", "12, 10, 8, 6, 4, 2"], "other-end"),
        (BIT_10, "bit 11, 10011100", ["fail", "1, 3, 5, 7, 9, 11", "3"], "miscounted-check"),
        (BIT_10, "bit 11, 10011100", ["fail", "1, 3, 5, 7, 9, 11", "4"], "other-parity"),
        (Encode("1000"), "0110000", ["3, 5, 7", "1", "1"], "wrong-flip"),
        (Encode("0100"), "0100100", ["3, 5, 7", "1", "0"], "other-parity"),
        (CheckBits("1000"), "011", ["3, 5, 7", "1", "1"], "check-bits-reversed"),
        (BIT_10, "uncorrectable", ["ok"], "gave-up"),
        (Encode("1011", Convention(secded="last")), "01100111", ["3, 5-7"], "overall-data-only"),
    ],
)
def test_what_the_learner_shows_replaces_the_guesses(exercise, answer, replies, mistake):
    attempt = inquired(exercise, answer, *replies)
    assert (attempt.prompt, attempt.doubts, attempt.grade.mistakes) == (None, None, [mistake])
    assert "you get if" not in " ".join(attempt.feedback())


def test_only_the_checks_in_doubt_are_asked_about_and_their_lines_are_hidden():
    attempt = inquired(BIT_10, "bit 2, 10011110")
    assert (attempt.prompt.name, attempt.picture.lines) == ("check 8", ())


def test_an_unreadable_reply_leaves_the_inquiry_where_it_was():
    attempt = inquired(BIT_10, "bit 11, 10011100", "fail")
    with pytest.raises(InputError, match="no position 13"):
        attempt.reply("1, 13")
    attempt.reply("1, 3")
    assert attempt.inquiry.slip.step == "positions"
