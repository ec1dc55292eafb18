"""Every sentence that the tutor may say about a learner's work, with the test of its truth against their paper."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import product
from random import Random

from hamming_tui.tasks.base.mistakes import TOO_MANY_PARITY_BITS
from hamming_tui.tasks.registry import MISTAKES
from tests.support import reference
from tests.support.papers import ENCODINGS, HABITS, Impossible, Paper

CHECK = r"(check \d+|the overall check)"
_SENTENCE_END = re.compile(r"(?<=[^.]\.) (?=[A-Z'])")


def sentences(text):
    return _SENTENCE_END.split(text)


ADVICE = {
    sentence
    for text in (TOO_MANY_PARITY_BITS, *(mistake.remedy for mistake in MISTAKES.values()))
    for sentence in sentences(text)
} | {"It runs from left to right, whichever end has position 1."}


def numbers(text):
    return {int(number) for number in re.findall(r"\d+", text or "")}


SETTINGS = {
    "even parity": ("parity", "even"),
    "odd parity": ("parity", "odd"),
    "on the left": ("numbered_from", "left"),
    "on the right": ("numbered_from", "right"),
    "bit last": ("secded", "last"),
    "at position 0": ("secded", "zero"),
}


def habits_in(rule):
    any_setting = {"parity": "(even|odd)", "numbered_from": "(left|right)"}
    phrases = {habit: words.format(**any_setting) for habit, (_, _, words) in HABITS.items() if words}
    return [habit for habit, phrase in phrases.items() if re.search(phrase, rule)]


class Truth:
    """What is so about one paper, in the question's own numbering."""

    def __init__(self, paper):
        self.paper, self.convention = paper, paper.convention
        self.is_encoding = paper.task in ENCODINGS
        self.right = reference.encode(paper.bits, self.convention) if self.is_encoding else paper.bits
        self.length = len(self.right)
        self.overall = reference.overall_position(self.length, self.convention)
        self.every = reference.positions(self.length, self.convention)
        self.data_places = reference.data_positions(self.length, self.convention)
        self.parity_places = [position for position in self.every if position not in self.data_places]
        self.word = paper.typed[0]
        """The word that the answer stands for."""
        if paper.task == "check_bits" and len(self.word) == len(self.parity_places):
            given = dict(zip(self.parity_places, self.word, strict=True))
            self.word = reference.write(reference.read(self.right, self.convention) | given)
        elif self.word.startswith("bit") or self.word == "ok":
            self.word = reference.flip(paper.bits, self.convention, *numbers(self.word))

    def differing(self, word, other):
        return {position for position, one, two in zip(self.every, word, other, strict=True) if one != two}

    def parity_bits(self, names):
        return numbers(names) | ({self.overall} if "PA" in names else set())

    def wrong_parity_bits(self, right):
        return self.differing(self.word, right) & set(self.parity_places)

    def own_codeword(self):
        return reference.encode(reference.data_of(self.word, self.convention), self.convention)

    def checks_named(self, text):
        return numbers(text) | ({self.overall} if "overall" in text else set())

    def failing(self, word):
        overall = {self.overall} if reference.overall_fails(word, self.convention) else set()
        return set(reference.failing(word, self.convention)) | overall

    def covered(self, name):
        if "overall" in name:
            return set(self.every)
        return {p for p in self.every if p & int(name.split()[-1]) and p != self.overall}

    def counted(self, name):
        """The bits that the learner really counted, with the check's own."""
        check = self.paper.check_called(name)
        return self.paper.as_shown(self.paper.counted[check] | {check})

    def ones(self, name):
        """How many ones there are in the bits that the learner really counted."""
        bits = reference.read(self.word if self.is_encoding else self.paper.bits, self.convention)
        return sum(bits[p] for p in self.paper.as_shown(self.paper.counted[self.paper.check_called(name)]))

    def count(self, name):
        return self.paper.counts[self.paper.check_called(name)]

    def checks_were_right(self):
        failing, paper = self.failing(self.paper.bits), self.paper
        return all(paper.results.get(check) == (check in failing) for check in paper.checks)

    def parity_bit(self, check):
        return reference.read(self.right, self.convention)[check]

    def bad_bit(self):
        return reference.decode(self.paper.bits, self.convention)

    def repaired(self):
        return reference.flip(self.paper.bits, self.convention, self.bad_bit())

    def syndrome_faults(self):
        checks, failing = reference.checks(self.length, self.convention)[::-1], self.failing(self.paper.bits)
        return {check for check, bit in zip(checks, self.word, strict=True) if int(bit) != (check in failing)}

    def misread(self):
        bits = reference.read(self.repaired(), self.convention)
        return {p for p, bit in zip(self.data_places, self.paper.data, strict=True) if int(bit) != bits[p]}

    def is_reversed(self):
        if self.is_encoding:
            return reference.data_of(self.word, self.convention) == self.paper.bits[::-1]
        return self.paper.data[::-1] == reference.data_of(self.repaired(), self.convention)

    def differs_so(self, taken, right, missing, extra):
        return (right - taken, taken - right) == (numbers(missing), numbers(extra))

    def named_mistake(self, name):
        return any(MISTAKES[HABITS[h][0]].name.lower() == name.lower() for h in self.paper.habits if HABITS[h][0])

    def is_answer_of(self, habits, convention=None, slipped=None):
        """Whether such a learner gives the same first part of the answer, by pointing at a bit or by its number."""
        paper = self.paper
        # The seed chooses among the ways to follow one rule.
        for seed, on_screen in product(range(12), (False, True)):
            with suppress(Impossible):
                other = Paper(
                    paper.task, paper.bits, convention or self.convention, habits, Random(seed), on_screen, slipped
                )
                if other.typed[0] in (paper.typed[0], self.word):
                    return True
        return False

    def is_given_by(self, rule):
        if rule == "copy one data bit wrongly":
            return len(self.differing(self.word, self.right) & set(self.data_places)) == 1
        if rule.startswith("miscount"):
            checks = [self.overall if "overall" in name else int(name.split()[-1]) for name in rule.split(" or ")]
            return all(self.miscount_gives_it(check) for check in checks)
        habits = habits_in(rule)
        return bool(habits) and all(self.is_answer_of((habit,)) for habit in habits)

    def miscount_gives_it(self, check):
        """In an encoding, the overall bit may follow the wrong parity bit, or be as in the codeword."""
        if self.is_encoding and self.differing(self.word, self.right) == {check}:
            return True
        return self.is_answer_of(("miscounted-check",), slipped=check)

    def data_is_given_by(self, rule):
        data = reference.data_of(self.word, self.convention)
        given_by = {
            "data-before-repair": reference.data_of(self.paper.bits, self.convention),
            "dropped-zeros": data.lstrip("0") or "0",
            "first bits": self.word[: len(data)],
        }
        [habit] = habits_in(rule)
        return given_by[habit] == self.paper.data

    def convention_with(self, settings):
        changes = {setting: value for words, (setting, value) in SETTINGS.items() if words in settings}
        return replace(self.convention, **changes)

    def is_right_with(self, settings):
        return self.is_answer_of((), self.convention_with(settings))

    def at_hand(self):
        check = self.paper.at_hand
        return "the overall check" if check == self.paper.overall else f"check {check}"


_LEFT_OUT = r"(?:left out (positions? [\d, and]+?))?(?:, and )?(?:also {} (positions? [\d, and]+))?"
CLAIMS = {
    # What is said of the answer.
    r"Your word has (\d+) bits?, but the (?:codeword|received word) has (\d+)": lambda t, given, right: (
        (int(given), int(right)) == (len(t.word), t.length)
    ),
    r"You gave (\d+) bits?, but there are (\d+) check bits": lambda t, given, right: (
        (int(given), int(right)) == (len(t.word), len(t.parity_places))
    ),
    r"Your data bits are right": lambda t: reference.data_of(t.word, t.convention) == t.paper.bits,
    r"Your parity bits are right": lambda t: not t.wrong_parity_bits(t.right),
    r"Parity bits? (.+) (?:is|are) (?:wrong|not as in the codeword)": lambda t, names: (
        t.parity_bits(names) == t.wrong_parity_bits(t.right)
    ),
    r"For the data in your word, (your parity bits are right|parity bits? .+ wrong)": lambda t, names: (
        t.parity_bits(names) == t.wrong_parity_bits(t.own_codeword())
    ),
    r"The data stands whole at the (left|right) end of your word, but it belongs at (.+)": lambda t, end, places: (
        (t.word.startswith if end == "left" else t.word.endswith)(t.paper.bits)
        and numbers(places) == set(t.data_places)
    ),
    r"Your word differs from the codeword at (.+)": lambda t, places: numbers(places) == t.differing(t.word, t.right),
    r"Your word does not have the right data at (.+)": lambda t, places: (
        numbers(places) == t.differing(t.word, t.right) & set(t.data_places)
    ),
    r"Your data is in reverse order": Truth.is_reversed,
    r"You flipped (.+), but a repair flips only one bit": lambda t, bits: (
        numbers(bits) == t.differing(t.word, t.paper.bits)
    ),
    r"In the word after your repair, (.+) fails?": lambda t, checks: t.checks_named(checks) == t.failing(t.word),
    r"You have the wrong bit for (.+)": lambda t, checks: numbers(checks) == t.syndrome_faults(),
    r"This word has (\d+) data bits, not (\d+)": lambda t, right, given: (
        (int(right), int(given)) == (len(t.data_places), len(t.paper.data))
    ),
    r"Your data differs from the repaired word at (.+)": lambda t, places: numbers(places) == t.misread(),
    # A guess says what a rule would give, and not that the learner followed it.
    r"(?:This is the answer you get|Bit \d+ is what you get|You also get it) if you (.+)": lambda t, rules: all(
        map(t.is_given_by, rules.split(", or if you "))
    ),
    r"The data (\d+) is what you get if you (.+)": lambda t, data, rule: (
        data == t.paper.data and t.data_is_given_by(rule)
    ),
    r"This is the answer you get with (.+)": Truth.is_right_with,
    r"That is right in some courses, but this question has (.+)": lambda t, settings: (
        t.convention_with(settings) == t.convention
    ),
    r"To practise your way, choose Code in the Lab or the Drill .+": lambda t: True,
    # What is said of the working.
    r"Your mistake: (.+)": Truth.named_mistake,
    r"You worked out (\d+) parity bits?, but this code has (\d+)": lambda t, used, right: (
        (int(used), int(right)) == (len(t.paper.checks), len(t.parity_places))
    ),
    r"You had the right number of parity bits, so the length went wrong in writing the answer": lambda t: (
        len(t.paper.checks) == len(t.parity_places)
    ),
    rf"For the data, you {_LEFT_OUT.format('took')}": lambda t, missing, extra: t.differs_so(
        t.paper.as_shown(t.paper.data_places), set(t.data_places), missing, extra
    ),
    r"You took the right positions for the data, so the slip came in writing it down": lambda t: (
        t.paper.as_shown(t.paper.data_places) == set(t.data_places)
    ),
    r"The data runs through (.+), in that order": lambda t, places: (
        [*map(int, re.findall(r"\d+", places))] == t.data_places
    ),
    r"Your checks gave bit (\d+), which is right, but your answer has bit (\d+)": lambda t, found, named: (
        t.paper.found == int(found) == t.bad_bit() and t.differing(t.word, t.paper.bits) == {int(named)}
    ),
    r"Your checks were right, so the slip came after them": Truth.checks_were_right,
    r"Your checks were right, but they do not give bit (\d+)": lambda t, found: (
        t.checks_were_right() and t.paper.found == int(found) != t.bad_bit()
    ),
    rf"You did not do {CHECK}": lambda t, name: t.paper.check_called(name) not in t.paper.results,
    rf"You left out the parity bit of {CHECK}, at position \d+": lambda t, name: (
        not t.paper.compares and t.paper.check_called(name) not in t.paper.counted[t.paper.check_called(name)]
    ),
    rf"You {_LEFT_OUT.format('counted')}": lambda t, missing, extra: t.differs_so(
        t.counted(t.at_hand()), t.covered(t.at_hand()), missing, extra
    ),
    r"(Check \d+) covers (.+?)(?: \(start .*\))?": lambda t, name, places: numbers(places) == t.covered(name),
    r"The overall check covers every position": lambda t: True,
    rf"You took the right positions for {CHECK}, but they hold (\d+) ones?, not (\d+)": lambda t, name, ones, given: (
        t.counted(name) == t.covered(name) and (t.ones(name), t.count(name)) == (int(ones), int(given))
    ),
    rf"You counted (\d+) ones? for {CHECK}, which is right": lambda t, ones, name: (
        t.count(name) == t.ones(name) == int(ones)
    ),
    rf"You found the right bit for {CHECK}, but your answer does not have that (\d) .*": lambda t, name, bit: (
        t.paper.results[t.paper.check_called(name)] == t.parity_bit(t.paper.check_called(name)) == int(bit)
        and t.paper.check_called(name) in t.wrong_parity_bits(t.right)
    ),
    r"With its parity bit the count must be (\w+), so that bit is (\d)": lambda t, parity, bit: (
        parity == t.convention.parity and int(bit) == t.parity_bit(t.paper.check_called(t.at_hand()))
    ),
    r"With its parity bit the count is (\d+), and it must be (\w+)": lambda t, ones, parity: (
        parity == t.convention.parity
        and int(ones) == sum(reference.read(t.paper.bits, t.convention)[p] for p in t.covered(t.at_hand()))
    ),
    rf"So in the received word, {CHECK} (fails|is ok)": lambda t, name, verdict: (
        (t.checks_named(name) <= t.failing(t.paper.bits)) == (verdict == "fails")
    ),
    r"The first bit of the syndrome is for check (\d+)": lambda t, check: (
        int(check) == max(reference.checks(t.length, t.convention))
    ),
}


def falsehoods(paper, lines):
    """The sentences that are not true of this paper. One that is not known here counts as false."""
    truth, false = Truth(paper), []
    for sentence in (sentence for line in lines for sentence in sentences(line)):
        if sentence in ADVICE:
            continue
        claims = ((re.fullmatch(rf"{pattern}\.", sentence), holds) for pattern, holds in CLAIMS.items())
        found, holds = next(((found, holds) for found, holds in claims if found), (None, None))
        if found is None or not holds(truth, *found.groups()):
            false.append(sentence)
    return false
