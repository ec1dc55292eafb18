"""A teacher's side: worksheets, rosters, hand-ins, answer sheets and marks."""
