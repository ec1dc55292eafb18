"""The quizzes that a teacher keeps, from the form to the marks. A homework page leaves this package out."""
