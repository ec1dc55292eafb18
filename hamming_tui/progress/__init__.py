"""What is saved about each learner: the store, their answers, and carrying them to another computer."""
