"""All that touches a disk: exercise files, answer sheets, worksheets and the progress store."""
