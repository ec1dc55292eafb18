import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from hamming_tui import Convention, InputError
from hamming_tui.quizfile import yaml_tree
from hamming_tui.quizfile.exercise_file import load_exercises, parse_exercises
from hamming_tui.quizfile.problems import FileProblems
from hamming_tui.tasks.correct import Correct
from hamming_tui.tasks.encode import Encode
from tests.support import ROOT
from tests.support.classics import DECODINGS, ENCODINGS
from tests.support.commands import TRAINER

SAMPLE = """\
title: Übung 3
parity: odd
exercises:
  - 010101100011
  - encode: 0011
    numbered_from: right
    note: Café
"""


@pytest.fixture(params=["installed", "pure Python, as in the bundle"])
def either_parser(request, monkeypatch):
    if request.param != "installed":
        monkeypatch.setattr(yaml_tree, "LOADER", yaml.BaseLoader)


def exercises(text, student=""):
    return parse_exercises(text, "quiz.yaml").exercises.for_student(student)


def problems(text):
    with pytest.raises(FileProblems) as raised:
        parse_exercises(text, "quiz.yaml")
    return raised.value.problems


def loaded(raw, encoding=None):
    Path("quiz.yaml").write_bytes(raw)
    return load_exercises(Path("quiz.yaml"), encoding)


def test_the_bundled_course_opens_with_the_classics_and_has_no_faults():
    bundled = load_exercises(None)
    course = bundled.exercises.for_student("")
    assert [exercise.question for exercise in course[:3]] == ["010101100011", "111110001100", "000010001010"]
    classics = {("encode", data, convention) for convention, data, _ in ENCODINGS}
    classics |= {("correct", word, convention) for convention, word, _, _ in DECODINGS}
    assert len(classics) == 21 and classics <= {(each.task, each.question, each.convention) for each in course}
    assert (bundled.notes, bundled.disagreements()) == ([], [])
    assert f"{len(course)} exercises" in (ROOT / "README.md").read_text("utf-8")


@pytest.mark.parametrize(
    "raw",
    [
        *(SAMPLE.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "windows-1252")),
        *(SAMPLE.replace("\n", end).encode() for end in ("\r\n", "\r", "  \n\n")),
        SAMPLE.replace(" ", "\xa0").encode(),
        SAMPLE.replace("0011\n    ", "“0011”\n    ").encode(),
        SAMPLE.replace("parity: odd", "Parity: ODD").replace("encode", "ENCODE").encode(),
        SAMPLE.replace("010101100011", "[0,1,0,1,0,1,1,0,0,0,1,1]").encode(),
    ],
    ids=lambda raw: "",
)
def test_a_file_reads_the_same_however_it_was_saved(raw, either_parser):
    found = loaded(raw).exercises
    assert found.title == "Übung 3"
    assert found.entries == (
        Correct("010101100011", Convention("odd"), "1"),
        Encode("0011", Convention("odd", "right"), "2", note="Café"),
    )


def test_a_code_page_is_assumed_aloud_and_can_be_overruled():
    raw = "title: Задача\nexercises: [0110011]".encode("windows-1251")
    assert "windows-1252 was assumed" in loaded(raw).notes[0]
    assert (loaded(raw, "windows-1251").name, loaded(raw, "windows-1251").notes) == ("Задача", [])


def test_a_stray_byte_in_utf8_is_pointed_out():
    with pytest.raises(InputError, match="line 8: This is not utf-8"):
        loaded(SAMPLE.encode() + b"# \x92")


def test_the_nearest_convention_wins():
    text = "parity: odd\nsections:\n- secded: zero\n  exercises:\n  - encode: 1\n  - {encode: 1, parity: even}"
    assert [each.convention for each in exercises(text)] == [
        Convention("odd", secded="zero"),
        Convention(secded="zero"),
    ]


@pytest.mark.parametrize("note", ["[n=7, k=4]", "d[i] is [bold]data", "Hint: count", "Sheet #3", "it's {x}", "no"])
def test_a_note_is_text_as_typed(note, either_parser):
    assert exercises(f"- size: 4\n  note: {note}")[0].note == note


def test_control_characters_are_dropped():
    assert exercises('- size: 4\n  note: "a\\e[2Jb\\a\x1b\u202ec"')[0].note == "a[2Jbc"


def test_every_problem_is_reported_at_once_with_its_line(either_parser):
    found = problems("parity: even\nparity: odd\nexercises:\n- 01O1\n- encdoe: 1\n- size: x\n- {size: 4, id: 1}")
    expected = {2: "repeated", 4: "digit 0", 5: "nearest is 'encode'", 6: "whole number", 7: "already used"}
    assert [problem.line for problem in found] == list(expected)
    assert all(expected[line] in message for line, message in found)


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 1, "empty"),
        ("# only a comment", 1, "empty"),
        ("exercises:\n\t- 0110011", 2, "tab"),
        ("exercises:\n  - encode:1011", 2, "space is missing after the colon"),
        ("-0110011", 1, "space is missing after the dash"),
        ("version: 2\nnovelty: 1", 1, "upgrade"),
        ("- size: 4\n- encode: '1011\n- size: 5", 2, "never closed"),
        ("- size: 4\n  encode: 1", 1, "own dash"),
        ("- encode: hello", 1, "as: ascii"),
        ("- decode: 0110011", 1, "nearest is 'correct'"),
        ("- 01", 1, "from 3 to"),
        ("- size: 4\n  count: 2", 2, "only with 'random'"),
        ("checks: 4=1+2+3, 5=1+2\nexercises: [01100]", 1, "Positions 1 and 2"),
        ("- size: 4\n---\n- size: 5", 3, "second document"),
    ],
)
def test_a_slip_gets_a_message_that_says_just_that(text, line, message, either_parser):
    [problem] = problems(text)
    assert problem.line == line and message in problem.message


MULTIPLYING = "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 20}]\n" for n in range(12))
PAST_A_LIMIT = {
    "size": (lambda: "- 0110011\n#" + "x" * 5 * 2**20, "5 MB"),
    "exercises": (lambda: "- 0110011\n" * 400_000, "10,000"),
    "count": (lambda: "- {random: correct, count: 10000, data_bits: 4000}\n" * 2, "10,000"),
    "nesting": (lambda: "[" * 100_000 + "]" * 100_000, "limit of 20"),
    "word": (lambda: "- " + "1" * 4097, "4,096"),
    "word as a list": (lambda: "- [" + "1," * 2_000_000 + "]", "4,096"),
    "problems": (lambda: "-1\n" * 1_000_000, "after 500 problems"),
    "aliases": (lambda: MULTIPLYING, "aliases"),
    "own alias": (lambda: "&a [*a]", "itself"),
}


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_each_limit_is_refused_by_name_within_a_gigabyte(limit):
    def cap_memory():
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))

    make, message = PAST_A_LIMIT[limit]
    Path("big.yaml").write_text(make(), "utf-8")
    cap = cap_memory if sys.platform == "linux" else None
    done = subprocess.run([*TRAINER, "validate", "big.yaml"], capture_output=True, text=True, preexec_fn=cap)
    assert done.returncode == 2 and message in done.stderr and "Traceback" not in done.stderr


def test_ten_thousand_exercises_are_within_the_limit():
    assert len(exercises("- 0110011\n" * 10_000)) == 10_000


def test_a_variant_goes_by_the_name_however_it_is_typed_and_by_the_id_wherever_it_stands():
    own = "- {random: correct, id: own, count: 3}\n"
    words = exercises(own, "Zoë Müller")
    assert (
        words
        == exercises(own, "  ZOE\u0308   müller")
        == exercises(f"- size: 4\n- random: encode\n{own}", "Zoë Müller")[2:]
    )
    assert [word.id for word in words] == ["own.1", "own.2", "own.3"]
    assert words != exercises(own, "Zoe Muller")


PIECES = [
    *("- ", "\n", "\n  ", "\n  - ", ": ", ", ", "[", "]", "{", "}", "'", '"', "&a ", "*a", "? ", "!!", "|", "#", "\t"),
    *("exercises", "sections", "title", "correct", "encode", "size", "random", "count", "errors", "checks", "expect"),
    *("as", "bits", "id", "secded", "zero", "data_bits", "version", "0110011", "011", "0", "3", "3=1,2=1", "ascii"),
]
KEYS = ["correct", "detect", "encode", "size", "random", "expect", "secded", "checks", "bits", "as", "errors", "count"]
VALUES = ["0110011", "011", "1", "0", "8", "ok", "bit 99", "last", "zero", "correct", "3=1, 2=1", "[2, 8]", "utf8"]
ENTRIES = st.dictionaries(st.sampled_from(KEYS), st.sampled_from(VALUES), min_size=1, max_size=3)
TEXTS = (
    st.text()
    | st.lists(st.sampled_from(PIECES), max_size=25).map("".join)
    | ENTRIES.map(lambda entry: "- " + "\n  ".join(f"{key}: {value}" for key, value in entry.items()))
)


@given(raw=st.binary() | TEXTS.map(str.encode))
def test_any_file_gives_exercises_or_a_clear_error(raw, either_parser):
    try:
        found = loaded(raw)
    except InputError as error:
        assert "quiz.yaml" in str(error)
    else:
        found.disagreements()
        assert all(exercise.solution and exercise.working for exercise in found.exercises.for_student("Student"))


def test_the_bundled_course_goes_from_easy_to_hard_and_its_exercises_keep_their_ids():
    course = {exercise.id: exercise for exercise in load_exercises(None).exercises.for_student("")}
    sections = list(dict.fromkeys(exercise.section for exercise in course.values()))
    assert sections[:2] == ["Try one yourself", "First steps with the (7,4) code"]
    assert [course[name].question for name in ("4", "23", "42", "66")] == ["10011010", "0100", "4", "0101110010001"]
