"""What the kinds of question are built from. `exercise.Exercise` is the class that each of them extends."""
