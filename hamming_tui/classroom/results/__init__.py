"""What a teacher takes away: the table of marks, the gradebook, the report and the slips."""
