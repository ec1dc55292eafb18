"""Answer sheets and rosters: writing a student's own, and reading anybody's. Nothing is decided here."""
