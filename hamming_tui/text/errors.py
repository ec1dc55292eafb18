"""The one error that users are meant to see."""


class InputError(ValueError):
    """Bad input. The message names the cause and the place, and is fit to show as it stands."""
