from pathlib import Path

from hamming_tui.quizfile.exercise_file import load_exercises
from tests.support import learners
from tests.support.commands import refusal, run, run_json


def plain_quiz(*typed, flags=()):
    return run("quiz", "--plain", *flags, typed=typed).stdout


def test_the_whole_bundled_course_can_be_answered_in_plain_ascii():
    course = load_exercises(None).exercises.for_student("")
    # The reference knows only the first four tasks in the powers-of-two layout. These answers were worked on paper.
    worked = {"60": ["1011010"], "61": ["ok"], "62": ["bit 2", "1101"], "63": ["bit 6", "0011"]}
    worked |= {"covers-1": ["2, 3, 6, 7"], "covers-2": ["4-7, 12"], "check-bits-1": ["001"]}
    worked |= {"letter-1": ["bit 6", "K"], "number-1": ["bit 10", "77"]}
    worked |= {"memory-1": ["0011"], "memory-2": ["1001"], "memory-3": ["bit 5", "10100101"]}
    worked |= {"matrix-1": ["1101000"], "matrix-2": ["110"], "matrix-3": ["bit 6", "1011"]}
    typed = [line for exercise in course for line in worked.get(exercise.id) or learners.lines(exercise)]
    said = plain_quiz(*typed)
    assert said.endswith(f"Score: {len(course)} of {len(course)}.\n") and said.isascii()


def test_hint_skip_and_quit_work_at_any_prompt():
    said = plain_quiz("hint", "ok", "hint", "skip", "bit 2", "quit", "11001100")
    assert said.count("Hint:") == 2 and "Skipped." in said and "Score: 0 of" in said


def test_an_unreadable_line_costs_nothing_and_the_score_comes_at_the_end_of_input():
    said = plain_quiz("what?", "", "ok", "0011 0011")
    assert said.count("You lose no marks") == 2 and said.splitlines()[-1].startswith("Score: 1 of")


def test_a_quiz_resumes_where_it_was_left():
    plain_quiz("ok", "00110011")
    assert "Question 1 of" not in plain_quiz("bit 2", "11001100")
    assert run_json("progress")["answers"] == 2


def test_the_guided_level_asks_each_check():
    said = plain_quiz("ok", "fail", "ok", "ok", "ok", "00110011", flags=("--level", "guided"))
    assert "Not correct. Check 2" in said and "Right." in said


def test_a_hand_in_asks_for_a_name():
    assert "needs a name" in refusal("quiz", "--plain", "--hand-in", "answers")
    plain_quiz("Student One", "ok", "00110011", flags=("--hand-in", "answers"))
    [sheet] = Path("answers").iterdir()
    assert "Student One,1,ok,0b00110011,0b010101100011,0" in sheet.read_text("utf-8")


def test_a_seed_repeats_a_round():
    def questions(seed):
        return run("drill", "--plain", "--seed", seed, "--count", 5, typed=["skip"] * 5).stdout.split("Most right")[0]

    assert questions(1) == questions(1) != questions(2)
    assert questions(1).count("Question ") == 5


def test_show_finds_the_slip_at_the_next_prompt_and_progress_learns_from_it():
    said = plain_quiz("ok", "00110011", "bit 3", "01001100", "show", "no", "ok", "bit 2", "yes", "bit 7", "01011010")
    assert "Your checks gave bit 2, which is right, but your answer has bit 3" in said
    assert "Score: 2.5 of" in said
    assert run_json("progress")["mistakes"] == [{"id": "counted-from-zero", "count": 1}]


def test_show_is_offered_after_the_last_question_too():
    Path("one.yaml").write_text("- encode: 1011")
    said = plain_quiz("0010011", "show", "no", "no", "3, 5, 7", flags=("one.yaml",))
    assert "You left out position 6, and also counted position 5" in said and "Score: 0 of 1" in said
    assert run_json("progress")["mistakes"] == [{"id": "wrong-positions", "count": 1}]


def test_a_mistake_that_was_shown_is_guessed_first_the_next_time():
    Path("two.yaml").write_text("- 111110001100\n- 011100101110")
    said = plain_quiz("bit 3, 01001100", "show", "no", "ok", "2", "yes", "bit 11, 10011100", flags=("two.yaml",))
    assert "Bit 3 is what you get if you miscount" in said
    assert "Bit 11 is what you get if you count positions from 0" in said


def test_standing_by_an_answer_of_the_wrong_length_is_not_said_to_cost_nothing():
    Path("one.yaml").write_text("- encode: 10011010")
    said = plain_quiz("01001110010", "01001110010", flags=("one.yaml",))
    assert "enter it again, and it will be marked.\n" in said and "Your word has 11 bits" in said
