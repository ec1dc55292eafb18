"""One module for each kind of question. `registry` lists them, and `base` holds what they share."""
