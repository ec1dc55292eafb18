"""Random quizzes, and what students mean to answer. The scores follow the manual and `reference`, not the grader."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from types import SimpleNamespace
from typing import NamedTuple

from hamming_tui.quizfile.exercise_file import parse_exercises
from tests.support import reference

KINDS = ("correct", "detect", "syndrome", "encode", "check_bits", "size", "covers", "distance", "nearest")
HALF, QUARTER = Fraction(1, 2), Fraction(1, 4)


@dataclass(frozen=True)
class Question:
    kind: str
    keys: str
    """Those that set it, in YAML."""
    is_random: bool
    marks: int = 1
    id: str = ""
    count: int = 1


@dataclass(frozen=True)
class Quiz:
    title: str
    seed: str
    convention: SimpleNamespace
    questions: tuple[Question, ...]

    @property
    def yaml(self):
        top = {"title": self.title, "seed": self.seed, **vars(self.convention)}
        lines = [f"{key}: {value}" for key, value in top.items()] + ["exercises:"]
        for question in self.questions:
            further = f", id: {question.id}" if question.id else ""
            further += f", count: {question.count}" if question.count > 1 else ""
            lines.append(f"  - {{{question.keys}, marks: {question.marks}{further}}}")
        return "\n".join(lines)

    @cached_property
    def file(self):
        return parse_exercises(self.yaml, "quiz.yaml")

    @property
    def slots(self):
        """A question for each exercise, since `count` makes several of one."""
        return [question for question in self.questions for _ in range(question.count)]

    @property
    def has_random(self):
        return any(question.is_random for question in self.questions)

    def with_questions(self, questions):
        return replace(self, questions=tuple(questions))


class Meant(NamedTuple):
    """An answer as its student meant it."""

    share: Fraction
    spellings: list[str]
    """Ways to write it. The quiz's own screen takes the first."""
    data: str = ""


def random_quiz(rng, ids, share_of_random):
    convention = SimpleNamespace(
        parity=rng.choice(["even", "even", "odd"]),
        numbered_from=rng.choice(["left", "left", "right"]),
        secded=rng.choice(["none", "none", "none", "last", "zero"]),
    )
    questions = []
    while len(questions) < len(ids):
        question = random_question(rng, rng.choice(KINDS), convention, rng.random() < share_of_random)
        if question.is_random or all(question.keys != other.keys for other in questions):
            count = rng.choice([1, 1, 2]) if question.is_random else 1
            questions.append(replace(question, id=ids[len(questions)], count=count, marks=rng.choice([1, 1, 2, 5])))
    return Quiz(f"Week {rng.randint(2, 9)}", f"s{rng.getrandbits(24)}", convention, tuple(questions))


def random_question(rng, kind, convention, is_random):
    as_letter = kind == "correct" and rng.random() < 0.3
    further = ", answer_as: ascii" if as_letter else ""
    is_a_list = kind == "distance" and rng.random() < 0.4
    if is_a_list:
        further = f", ask: {rng.choice(['detects', 'corrects'])}"
    if is_random:
        return Question(kind, f"random: {kind}{further}", is_random)
    data = f"{rng.randint(65, 90):08b}" if as_letter else _bits(rng, rng.choice([4, 8]))
    word = reference.encode(data, convention)
    most_errors = 1 if convention.secded == "none" or as_letter else 2
    errors = rng.sample(reference.positions(len(word), convention), min(most_errors, rng.choice([0, 1, 1, 2])))
    words = [f"{number:07b}" for number in rng.sample(range(128), 4)]
    given = {
        "encode": data,
        "check_bits": data,
        "size": rng.randint(2, 200),
        "covers": f"{rng.choice([1, 2, 4])}, length: {rng.randint(11, 15)}",
        "distance": f"[{', '.join(words[: 3 if is_a_list else 2])}]",
        "nearest": f"{words[0]}, codewords: [{', '.join(words[1:])}]",
    }.get(kind, reference.flip(word, convention, *errors))
    return Question(kind, f"{kind}: {given}{further}", is_random)


def answer_to(exercise, convention, is_right, rng):
    """Only what is asked is read from `exercise`, never its solution."""
    return _ANSWERERS[exercise.task](exercise, convention, is_right, rng)


def _correct(exercise, convention, is_right, rng):
    word = exercise.question
    right = reference.decode(word, convention)
    if right == "uncorrectable":
        if is_right:
            return Meant(1, ["uncorrectable", "Uncorrectable", "two errors"])
        return Meant(QUARTER, ["ok", "no error"], reference.data_of(word, convention))
    as_letter = exercise.answer_as == "ascii"
    slip = "none" if is_right else rng.choice(["data"] if as_letter else ["data", "repair", "repair"])
    others = [each for each in ["ok", *reference.positions(len(word), convention)] if each != right]
    said = rng.choice(others) if slip == "repair" else right
    repaired = word if said == "ok" else reference.flip(word, convention, said)
    data = reference.data_of(repaired, convention)
    if as_letter:
        data = chr(int(data, 2))
    if slip == "data":
        data = rng.choice("ABCXYZ".replace(data, "")) if as_letter else _one_flipped(data, rng)
    verdict_is_right = (said == "ok") == (right == "ok")
    share = {"none": 1, "data": 3 * QUARTER, "repair": HALF if verdict_is_right else QUARTER}[slip]
    spellings = ["ok", "no error", "OK"] if said == "ok" else [f"bit {said}", f"position {said}", repaired]
    return Meant(share, spellings, data)


def _detect(exercise, convention, is_right, rng):
    is_intact = reference.decode(exercise.question, convention) == "ok"
    return Meant(int(is_right), ["ok", "no error", "intact"] if is_intact == is_right else ["error", "Error"])


def _syndrome(exercise, convention, is_right, rng):
    word = exercise.question
    width = len(reference.checks(len(word), convention))
    return _bit_by_bit(f"{sum(reference.failing(word, convention)):0{width}b}", is_right, rng)


def _encode(exercise, convention, is_right, rng):
    word = reference.encode(exercise.question, convention)
    return Meant(int(is_right), _bit_spellings(word if is_right else _one_flipped(word, rng)))


def _check_bits(exercise, convention, is_right, rng):
    word = reference.encode(exercise.question, convention)
    data_positions = reference.data_positions(len(word), convention)
    bits = [str(bit) for position, bit in reference.read(word, convention).items() if position not in data_positions]
    return _bit_by_bit("".join(bits), is_right, rng)


def _size(exercise, convention, is_right, rng):
    size = reference.parity_bits(int(exercise.question)) + int(convention.secded != "none")
    said = size if is_right else size + rng.choice([-1, 1])
    return Meant(int(is_right), [str(said), f"{said} bits"])


def _covers(exercise, convention, is_right, rng):
    overall = reference.overall_position(exercise.length, convention)
    every = sorted(reference.positions(exercise.length, convention))
    covered = [position for position in every if position & int(exercise.question) and position != overall]
    share = 1
    if not is_right and len(covered) > 2:
        share = HALF * (1 - Fraction(1, len(covered) - 1))
        covered.pop()
    return Meant(share, [separator.join(map(str, covered)) for separator in (", ", " ")])


def _distance(exercise, convention, is_right, rng):
    distances = [_differences(*pair) for pair in combinations(exercise.question.split(", "), 2)]
    least = min(distances)
    right = {"distance": least, "detects": least - 1, "corrects": (least - 1) // 2}[exercise.ask]
    # These may earn a part of the marks.
    near_misses = {
        each for distance in distances for each in (distance, distance - 1, (distance - 1) // 2, distance // 2)
    }
    wrong = [number for number in range(1, 8) if number not in near_misses]
    return Meant(1, [str(right)]) if is_right or not wrong else Meant(0, [str(rng.choice(wrong))])


def _nearest(exercise, convention, is_right, rng):
    distances = {word: _differences(word, exercise.question) for word in exercise.codewords}
    ranks = sorted(set(distances.values()))
    said = min(distances, key=distances.get) if is_right else rng.choice(exercise.codewords)
    rank = ranks.index(distances[said])
    is_second_and_not_furthest = rank == 1 and len(ranks) > 2
    return Meant(1 if rank == 0 else QUARTER if is_second_and_not_furthest else 0, _bit_spellings(said))


_ANSWERERS = dict(
    zip(KINDS, (_correct, _detect, _syndrome, _encode, _check_bits, _size, _covers, _distance, _nearest), strict=True)
)


def _bit_by_bit(bits, is_right, rng):
    if is_right:
        return Meant(1, _bit_spellings(bits))
    return Meant(HALF * Fraction(len(bits) - 1, len(bits)), _bit_spellings(_one_flipped(bits, rng)))


def _bit_spellings(bits):
    return [bits, f"0b{bits}"]


def _bits(rng, length):
    return f"{rng.getrandbits(length):0{length}b}"


def _one_flipped(bits, rng):
    return f"{int(bits, 2) ^ (1 << rng.randrange(len(bits))):0{len(bits)}b}"


def _differences(one, other):
    return sum(first != second for first, second in zip(one, other, strict=True))
