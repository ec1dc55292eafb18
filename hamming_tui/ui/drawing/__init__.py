"""The ways to draw a word: plain functions from a `Picture` to lines of spans."""
