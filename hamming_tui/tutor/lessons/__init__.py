"""The lessons of the Learn screen."""
