"""Questions as books pose them. The right values were worked out on paper."""

import re
import shlex

import pytest

from tests.support.commands import refusal, run, run_json

G = "--generator 1000110,0100101,0010011,0001111"
H = "--check-matrix '1101100; 1011010; 0111001'"


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("distance 1011101 1001001", {"distance": 2, "detects": 1, "corrects": 0}),
        ("distance '{000000, 111000, 000111, 111111}'", {"distance": 3}),
        ("distance 0111 0010, 1100 0011", {"distance": 4}),
        ("distance '0111 0010' '1100 0011'", {"distance": 4}),
        ("distance 'd(10101, 10000)'", {"distance": 2}),
        ("distance 10101 and 10000", {"distance": 2}),
        ("distance 1 4 --as decimal", {"distance": 2}),
        ("distance A C --as ascii", {"distance": 1}),
        ("distance 0000 0011 1111 --nearest 0001", {"nearest": ["0000", "0011"], "nearest_distance": 1}),
        ("distance --detects 4", {"distance": 5}),
        ("distance --corrects 2 --detects 3", {"distance": 6}),
        ("distance --minimum 6", {"detects": 5, "corrects": 2}),
        (f"encode 1011 {G}", {"codeword": "1011010", "check_bits": "010"}),
        (f"decode 1111010 {H}", {"syndrome": "101", "position": 2, "data": "1011", "data_hex": "0xB"}),
        ("decode 00100001011", {"data_letter": "A", "data_decimal": "65", "data_hex": "0x41"}),
        ("decode 1001 --stored 010", {"syndrome": "110", "position": 6, "data": "1011"}),
        ("decode 000 --secded last", {"data": "", "data_hex": None}),
        ("encode 101101 --block 4", {"codeword": "011001110011", "data": "101101"}),
        ("decode 0110111 10011 --block 4", {"status": "corrected", "codeword": "011001110011", "data": "101101"}),
        ("code '(15,11)'", {"length": 15, "parity_bits": 4, "distance": 3}),
        ("code 1 --codewords --noise 50%", {"codewords": ["000", "111"], "right": 0.5, "rate": 1 / 3}),
        (f"code {H}", {"generator": G.split()[1].split(","), "data_bits": 4}),
        (f"code {G}", {"check_matrix": ["1101100", "1011010", "0111001"]}),
        ("code 1 --secded last", {"covers": {"1": [1, 3], "2": [2, 3], "4": [1, 2, 3, 4]}, "distance": 4}),
        ("code 1", {"syndromes": {"01": 1, "10": 2, "11": 3}}),
    ],
)
def test_answers(command, expected):
    report = run_json(*shlex.split(command))
    assert {name: report[name] for name in expected} == expected
    assert run(*shlex.split(command)).stdout


def test_a_text_longer_than_one_word_comes_back_from_its_blocks():
    text = "Grüße! " * 100
    sent = run_json("encode", text, "--as", "utf8", "--block", "11")["codeword"]
    assert run_json("decode", "10"[int(sent[0])] + sent[1:], "--block", "11")["data_text"] == text


def test_one_block_beyond_repair_leaves_the_others_readable():
    report = run_json("decode", "01100110", "01001110", "--block", "4", "--secded", "last", code=1)
    assert (report["data"], [block["data"] for block in report["blocks"]]) == (None, ["1011", None])


@pytest.mark.parametrize(
    ("command", "note"),
    [
        ("decode 0100111, 0101010", "--block"),
        ("encode 1011, 1100", "--block"),
        ("decode 0100111 0101010 --block 7", "counts data bits"),
        ("code --generator 11111 --noise 0.1", "repairs 2 is right with chance 0.99144"),
        ("decode 110 --as ascii --detect-only", "not as a bit"),
    ],
)
def test_a_doubtful_reading_is_never_silent(command, note):
    assert note in run(*command.split(), code=int("--detect-only" in command)).stdout


def test_the_flags_that_identify_prints_give_the_books_codewords():
    said = run("identify", "1000", "1101000", "0100", "0110100", "0010", "1110010", "0001", "1010001").stdout
    assert run_json("encode", "1011", *shlex.split(said.partition("Flags:")[2]))["codeword"] == "1001011"


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("distance", "two or more words"),
        ("distance 101 110 --corrects 1", "one of these"),
        ("distance 101 110 --nearest 11", "11 has 2 bits"),
        ("decode 1011 --stored 0110", "3 check bits .* are 4. With one more, it may be a SECDED"),
        ("decode 1011 --stored 011 --block 4", "one word at a time"),
        (f"decode 1011010, 1011010 {H}", "7 bits, not 14. .*--block"),
        ("encode 1011 --generator 1000110, 0100101", "quotes"),
        (f"encode 10110100 {G}", "add --block 4"),
        ("encode 1011 --generator 1101100,1011010,0111001", "mixed up G and H"),
        ("encode 1011 --block 0", "--block must be from 1"),
        ("code 8,4", "--secded last"),
        ("code 13 --codewords", "up to 12"),
        ("code --noise 2", "from 0 to 1"),
        ("identify 1011 0110011 1000", "'1000' has no partner"),
    ],
)
def test_refusals(command, message):
    assert re.search(message, refusal(*shlex.split(command)))


def test_a_short_last_block_is_pointed_out():
    assert "the (3,1) code" in run("encode", "110100111", "--block", 4).stdout
    assert "counts the data bits" in run("decode", "01001110101010", "--block", 7).stdout
    assert "note" not in run("encode", "11010011", "--block", 4).stdout


@pytest.mark.parametrize("word", ["E4F", "e4fh", "0xE4F"])
def test_hex_may_be_named_with_as(word):
    assert run_json("decode", word, "--as", "hex")["codeword"] == "101001001111"


@pytest.mark.parametrize(("size", "polynomial"), [("7,6", "x+1"), ("(8, 5)", "x^3+x+1")])
def test_code_describes_a_polynomial_at_a_length_that_has_the_distance_2(size, polynomial):
    assert run_json("code", size, "--polynomial", polynomial)["distance"] == 2


def test_a_size_that_does_not_fit_the_polynomial_keeps_its_advice():
    assert "--secded last" in refusal("code", "8,4", "--polynomial", "x^3+x+1")


@pytest.mark.parametrize(("command", "word"), [("encode", "d3d2d1d0 = 1011"), ("decode", "r₂r₁r₀ = 111")])
def test_names_before_a_word_are_not_passed_over_in_silence(command, word):
    assert "names before the = sign" in run_json(command, word)["note"]
    assert "note" not in run_json(command, "c_12 = 111")


def test_validate_warns_of_names_before_a_word(tmp_path):
    path = tmp_path / "quiz.yaml"
    path.write_text("- encode: d3d2d1d0 = 1011\n")
    [warning] = run_json("validate", str(path))["warnings"]
    assert "names before the = sign" in warning["message"]
