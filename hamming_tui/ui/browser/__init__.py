"""The Python side of the single HTML page. scripts/page holds the shell that calls it."""
