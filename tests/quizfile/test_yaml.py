import pytest
import yaml

from hamming_tui import Convention
from hamming_tui.quizfile import yaml_tree
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.quizfile.problems import FileProblems


@pytest.fixture(autouse=True, params=[yaml_tree.LOADER, yaml.BaseLoader], ids=["installed", "pure"])
def either_parser(request, monkeypatch):
    monkeypatch.setattr(yaml_tree, "LOADER", request.param)


def exercises(text):
    return parse_exercises(text, "quiz.yaml").exercises.for_student("")


def problems(text):
    with pytest.raises(FileProblems) as raised:
        exercises(text)
    return raised.value.problems


@pytest.mark.parametrize("opening", ["|", "|-", ">", "| # late work"])
@pytest.mark.parametrize("line", ["-1 mark if late", "note: see Sheet #3: all", "size:8", "• count", "\tindented"])
def test_a_block_of_text_is_never_mended(opening, line):
    first, second = exercises(f"- encode: 1011\n  note: {opening}\n    Show it.\n\n    {line}\n- size: 8")
    assert first.note.split() == f"Show it. {line}".split() and second.question == "8"


@pytest.mark.parametrize("note", ["Show it.\n    -1 if late", '"Show it.\n    -1 if late"'])
def test_text_that_runs_on_is_not_taken_for_an_exercise(note):
    assert exercises(f"- encode: 1011\n  note: {note}")[0].note == "Show it. -1 if late"


def test_slips_after_a_block_are_still_found():
    assert [problem.line for problem in problems("- note: |\n    Text\n  encode:1011\n-0110011")] == [3, 4]


def test_a_fence_from_a_web_page_and_a_full_stop_after_a_keyword_do_no_harm():
    assert exercises("```yaml\n- {encode: 1011, parity: Odd.}\n```")[0].convention == Convention("odd")


def test_a_question_mark_inside_brackets_is_text():
    assert exercises("- {encode: 1011, note: Why? Think}")[0].note == "Why? Think"


def test_a_key_with_no_value_inside_brackets_is_named():
    assert problems("- {size:}")[0].message == "'size' has no value."


def test_merged_keys_give_way_to_the_exercises_own_and_to_earlier_merges():
    found = exercises(
        "usual: &usual {parity: odd, secded: last}\nexercises:\n"
        "- &first {encode: 1, Parity: even, numbered_from: right}\n"
        "- {<<: *usual, encode: 10, secded: zero}\n"
        "- {<<: [*first, *usual], encode: 11}"
    )
    assert [(each.question, each.convention) for each in found[1:]] == [
        ("10", Convention("odd", secded="zero")),
        ("11", Convention("even", "right", "last")),
    ]


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("author: Me\nexercises: [0110011]", "put # in front"),
        ("zebra: 1\nexercises: [0110011]", "one of these keys: version, title"),
        ("- {encode: 1011, answer: 0110011}", "nearest is 'expect'"),
        ("- {encode: 1011, hint: Count}", "nearest is 'note'"),
        ("- {type: encode}", "'- encode: 1011'"),
        ("- {encode: 1011, partiy: odd}", "nearest is 'parity'"),
        ("- {<<: odd, encode: 1011}", "'<<: *name'"),
        *(
            (f"exercises:\n  {bullet}encode: 1011\n  - size: 8", "plain dash")
            for bullet in ("• ", "•\t", "– ", "—", "\uf0b7\t", "* ", "o\t")
        ),
    ],
)
def test_advice_names_the_likely_cause(text, advice):
    [problem] = problems(text)
    assert advice in problem.message
