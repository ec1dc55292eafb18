"""The forms of an answer, and how people write each of them."""
