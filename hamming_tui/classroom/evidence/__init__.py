"""Whose an answer is, and which question it answers. Where the evidence falls short, a review is raised."""
