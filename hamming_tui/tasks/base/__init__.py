"""The interface of a kind of question: `exercise.Exercise`, and the types that it speaks in."""
