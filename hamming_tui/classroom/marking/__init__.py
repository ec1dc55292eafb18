"""From answers to marks. `class_marks.mark_class` runs every step."""
