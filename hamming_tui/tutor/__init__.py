"""Exercises, attempts, grading, mistakes, lessons and mastery. Pure."""
