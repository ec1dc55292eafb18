from hamming_tui.tasks.size import Size
from hamming_tui.tutor.quiz import Quiz


def sizes():
    return Quiz("Sizes", [Size(bits) for bits in ("4", "8", "16")])


def test_first_attempts_make_the_score():
    quiz = sizes()
    quiz.reply("9")
    quiz.retry()
    quiz.reply("3")
    assert (quiz.score, quiz.state(0)) == (0, "mended")


def test_skipping_every_question_ends_at_the_summary():
    quiz = sizes()
    for _ in range(3):
        quiz.advance()
    assert quiz.over and quiz.summary()[-1] == "Score: 0 of 3."


def test_the_missed_ones_are_redone_in_turn():
    quiz = sizes()
    for count in ("9", "4", "9"):
        quiz.reply(count)
        quiz.advance()
    quiz.redo(quiz.having("missed"))
    for count in ("3", "5"):
        quiz.reply(count)
        quiz.advance()
    assert quiz.over and [quiz.state(index) for index in range(3)] == ["mended", "right", "mended"]


def test_an_exercise_that_is_asked_twice_has_two_keys():
    assert len(set(Quiz("Twice", [Size("4")] * 2).keys)) == 2
