from pathlib import Path

import pytest

from hamming_tui import Convention
from hamming_tui.progress.learner import Learner
from tests.support.commands import refusal, run, run_json, spawn


@pytest.mark.parametrize(
    ("arguments", "code", "values"),
    [
        (["011100101010"], 0, ("ok", None, [], "011100101010", "10011010")),
        (["0111", "0010", "1110"], 0, ("corrected", 10, [2, 8], "011100101010", "10011010")),
        (["011100101110", "--detect-only"], 1, ("detected", None, [2, 8], None, None)),
        (["01001110", "--secded", "last"], 1, ("uncorrectable", None, [2, 4], None, None)),
        (["10110011", "--secded", "zero"], 0, ("corrected", 0, [], "00110011", "1011")),
    ],
)
def test_decode(arguments, code, values):
    fields = ("status", "position", "failing", "codeword", "data")
    report = run_json("decode", *arguments, code=code)
    assert tuple(report[field] for field in fields) == values


def test_a_word_that_may_be_secded_gets_a_note():
    assert "may be a SECDED word" in run("decode", "01100110").stdout


def test_encode_takes_a_number_at_a_width():
    flags = ("--as", "decimal", "--bits", "7", "--parity", "odd", "--numbered-from", "right")
    assert run_json("encode", "9", *flags) == {"codeword": "00011000111", "data": "0001001", "check_bits": "1011"}


def test_explain_prints_the_working():
    assert "_ _ 1 _ 0 0 1 _ 1 0 1 0" in run("encode", "10011010", "--explain").stdout
    assert "cross out 11" in run("decode", "011100101110", "--explain").stdout


def test_identify():
    fit = {"parity": "even", "numbered_from": "right", "secded": "none"}
    assert run_json("identify", "01010101", "010100101111")["conventions"] == [fit]
    assert run_json("identify", "10011010", "011000101010", code=1)["conventions"] == []


def test_saved_settings_reach_the_drill_but_not_the_calculations(database):
    Learner(database).convention = Convention("odd", "right")
    assert "odd parity, position 1 on the right" in run("drill", "--plain", "--skill", "encode").stdout
    assert run_json("encode", "1011")["codeword"] == "0110011"
    assert run_json("validate")["exercises"][0]["answer"]["data"] == "00110011"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["encode", "10O1"], "character 3"),
        (["decode", "01"], "from 3 to"),
        (["size", "0"], "from 1 to"),
        (["encode", "1011", "--checks", "5=1+2"], "No check covers"),
        (["validate", "missing.yaml"], "Cannot read missing.yaml"),
        (["validate", "."], "is a folder"),
        (["validate", "--encoding", "rot13"], "not a known encoding"),
        (["new", "nowhere/quiz.yaml"], "Cannot write"),
        (["lab", "1011", "--received", "01100"], "7 bits"),
    ],
)
def test_bad_input_exits_2_with_a_message(arguments, message):
    assert message in refusal(*arguments)


@pytest.mark.parametrize("arguments", [[], ["learn"], ["quiz"], ["drill"], ["--ascii"]])
def test_with_no_terminal_the_screens_exit_2_and_point_to_plain(arguments):
    process = spawn(*arguments)
    _, errors = process.communicate(timeout=60)
    assert process.returncode == 2 and "--plain" in errors


def test_new_writes_a_valid_file_and_never_overwrites():
    run("new", "quiz.yaml")
    assert len(run_json("validate", "quiz.yaml")["exercises"]) == 8
    Path("quiz.yaml").write_text("mine")
    assert "already exists" in refusal("new", "quiz.yaml")
    assert Path("quiz.yaml").read_text() == "mine"


def test_validate_lists_problems_by_line():
    Path("quiz.yaml").write_text("- 0110011\n- 01x\n- sise: 4")
    assert [problem["line"] for problem in run_json("validate", "quiz.yaml", code=2)["problems"]] == [2, 3]


@pytest.mark.parametrize(
    ("exercise", "expect", "explanation"),
    [
        ("encode: 01010101", "010100101111", "set 'numbered_from: right'"),
        ("encode: 1011", "01100110", "set 'secded: last'"),
        ("correct: 111110001100", "bit 11", "set 'numbered_from: right'"),
        ("size: 12", "4", "log2"),
    ],
)
def test_a_disputed_expect_exits_1_and_is_explained(exercise, expect, explanation):
    Path("quiz.yaml").write_text(f"- {exercise}\n  expect: {expect}")
    said = run("validate", "quiz.yaml", code=1).stderr
    assert "line 2" in said and explanation in said
