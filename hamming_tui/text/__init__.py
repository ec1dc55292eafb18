"""Users' text, the English that every layer shares, and the one error that users see. Standard library only."""
