"""The questions that marking puts to the teacher, and the teacher's decisions."""
