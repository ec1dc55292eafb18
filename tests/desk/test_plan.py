import json
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hamming_tui.desk.plan import Plan, exercise_text
from hamming_tui.engine.convention import DEFAULT, Convention
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.tasks.registry import FILE_KINDS
from hamming_tui.text.errors import InputError
from hamming_tui.text.user_text import one_line

CONVENTIONS = [
    DEFAULT,
    Convention("odd", "right", "last"),
    Convention(secded="zero"),
    DEFAULT.with_layout(generator="1000110, 0100101, 0010011, 0001111"),
    Convention(numbered_from="right").with_layout(
        checks="p1=d1+d2+d4, p2=d1+d3+d4, p3=d2+d3+d4", layout="d1 d2 d3 d4 p1 p2 p3"
    ),
]


def exercises_of(plan):
    return parse_exercises(exercise_text(plan), "quiz.yaml").exercises


@pytest.mark.parametrize("convention", CONVENTIONS, ids=str)
def test_every_kind_can_be_set_for_all_or_for_each(convention):
    plan = Plan("Week 3", convention, dict.fromkeys(FILE_KINDS, 2), seed="abc")
    own, shared = exercises_of(plan), exercises_of(replace(plan, same_for_all=True))
    assert [each.task for each in own.for_student("Ann")] == [task for task in FILE_KINDS for _ in range(2)]
    assert own.for_student("Ann")[0].convention == convention
    assert own.for_student("Ann") != own.for_student("Bo") and not shared.random_ids
    assert [each.key for each in shared.for_student("Bo")] == [each.key for each in own.for_student("")]
    assert Plan.from_json(json.loads(json.dumps(plan.as_json()))) == plan


def test_the_data_bits_are_those_of_the_words_and_no_limit_on_other_kinds():
    plan = Plan("Week 3", counts={"correct": 1, "encode": 1, "size": 9, "distance": 1}, data_bits=4, seed="abc")
    repair, encode, *sizes, distance = exercises_of(plan).for_student("Ann")
    assert (len(repair.question), len(encode.question), len(distance.words[0])) == (7, 4, 7)
    assert max(int(each.question) for each in sizes) > 4


def test_each_quiz_has_a_fresh_seed():
    first = Plan("Week 3", own_words="0110011")
    second = first.for_next_quiz()
    assert len({first.seed, second.seed, Plan().seed}) == 3 and not second.own_words
    assert exercises_of(first).seed == first.seed


def test_the_teachers_own_words_are_repaired_unless_a_kind_is_named():
    words = "0110011 0110111; 0111 0010 1110, Encode: 1011, check bits 0011, size 64, distance 1010 0110"
    found = exercises_of(Plan("Week 3", counts={}, own_words=words)).for_student("")
    assert [(each.task, each.question) for each in found] == [
        ("correct", "0110011"),
        ("correct", "0110111"),
        ("correct", "011100101110"),
        ("encode", "1011"),
        ("check_bits", "0011"),
        ("size", "64"),
        ("distance", "1010, 0110"),
    ]


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (Plan(" "), "Give the quiz a title"),
        (Plan("Week 3", counts={}), "no questions"),
        (Plan("Week 3", own_words="0110011, 0120011"), "Your word '0120011' cannot be used"),
    ],
)
def test_a_plan_that_is_at_fault_says_why_with_no_line_number(plan, message):
    with pytest.raises(InputError, match=message) as raised:
        exercise_text(plan)
    assert "line" not in str(raised.value)


@settings(max_examples=60)
@given(st.text("ab1 :#'\"\\[]{}&*!|>%-é字😀\x1b\n", min_size=1, max_size=20).filter(one_line))
def test_titles_and_instructions_stay_text(text):
    found = exercises_of(Plan(text, instructions=text))
    assert found.title == found.rules.instructions == one_line(text)


@pytest.mark.parametrize(("secded", "verdicts"), [("none", {"ok", "bit"}), ("last", {"ok", "bit", "uncorrectable"})])
def test_only_secded_is_given_words_with_two_errors(secded, verdicts):
    quiz = exercises_of(Plan("Week 3", Convention(secded=secded), {"correct": 9}, seed="abc"))
    answers = [each.short_answer for name in ("Ann", "Bo", "Cy") for each in quiz.for_student(name)]
    assert {re.match("[a-z]+", answer)[0] for answer in answers} == verdicts
