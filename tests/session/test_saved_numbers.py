from pathlib import Path

from hamming_tui.classroom.sheets.sheet_names import sheet_name
from hamming_tui.progress.learner import Learner
from hamming_tui.quizfile.exercise_file import parse_exercises
from hamming_tui.session.saved_quiz import SavedQuiz

QUIZ = "- {correct: 0010000, checks: 'P1=D3+D5+D7, P2=D3+D6+D7, P4=D5+D6+D7', layout: D7 D6 D5 P4 D3 P2 P1}"


def test_a_number_that_an_earlier_release_graded_as_a_position_is_not_asked_again(database):
    Path("answers").mkdir()
    sheet = "student,exercise,answer,data,question,hints\nAda,1,bit 5,0b0000,0b0010000,0"
    Path("answers", sheet_name("Ada")).write_text(sheet, "utf-8-sig")
    quiz = SavedQuiz(parse_exercises(QUIZ, "quiz.yaml"), Learner(database, "Ada"), "lines", Path("answers"))
    assert quiz.score == 0.5
