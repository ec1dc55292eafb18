"""What a teacher gives a class: worksheets, blank sheets and the homework page."""
