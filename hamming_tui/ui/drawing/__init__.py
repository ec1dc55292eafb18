"""The ways to draw a word: plain functions from a `Board` to lines of spans."""
