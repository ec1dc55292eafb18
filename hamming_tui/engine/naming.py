"""What to tell someone whose book may mean something else than the trainer does."""

from hamming_tui.engine.bits import MAX_BITS
from hamming_tui.engine.code import Code, fixed_code
from hamming_tui.engine.convention import Convention
from hamming_tui.engine.usual_names import fitting_settings
from hamming_tui.text.phrases import counted, listing


def notation_note(code: Code) -> str | None:
    """All that there is to say about the way in which the code was written down."""
    book = code.convention.book
    notes = (book.doubt if book else None, numbering_note(code), _polynomial_note(code), _derived_checks_note(code))
    return " ".join(filter(None, notes)) or None


def numbering_note(code: Code) -> str | None:
    """A warning where the names number the bits in one way, and the convention in another."""
    if misfit := _misfit_note(code):
        return misfit
    numbers = code.book_numbers
    if not numbers:
        return None
    example = next(position for position in code.positions if numbers.get(position, position) != position)
    fact = f"The names do not match the positions: {code.roles[example]} is bit {example} here."
    inner = range(1, code.highest + 1)
    if all(numbers[position] == code.highest + 1 - position for position in inner):
        other_end = "right" if code.convention.numbered_from == "left" else "left"
        return f"{fact} To make them match, number from the {other_end}."
    return f"{fact} To be clear, call a bit by its name."


def settings_note(before: Convention, after: Convention) -> str | None:
    """Says which settings a layout alone has changed."""
    changes = [after.describe(setting) for setting in before.differences(after)]
    return f"The names call for {listing(change or 'no SECDED bit' for change in changes)}." if changes else None


def _misfit_note(code: Code) -> str | None:
    """Where a setting overrules a layout alone, the code is not the book's at all."""
    convention = code.convention
    if not convention.names:
        return None
    fitting = Convention(
        convention.parity, *fitting_settings(convention.names, convention.numbered_from, convention.secded)
    )
    if not (advice := settings_note(convention, fitting)):
        return None
    parity_bits = listing(code.roles[position] for position in code.positions if position in code.check_at)
    return f"The names do not match the positions: with these settings the parity bits are {parity_bits}. {advice}"


def _polynomial_note(code: Code) -> str | None:
    book = code.convention.book
    if book is None or book.kind != "polynomial":
        return None
    notes, whole = [], fixed_code(code.convention)
    # A code of high degree is cut off at the limit, so its true length is not known.
    if whole and code.length < whole.length and whole.highest < MAX_BITS - 1:
        missing = counted(whole.length - code.length, "data bit")
        notes.append(f"This is the ({whole.length},{whole.data_length}) code, shortened by {missing}.")
    if book.text.startswith("1+"):
        notes.append(
            "Here the highest power is on the left, so the data comes first. "
            "If your book writes its words from the lowest power too, give its generator matrix."
        )
    return " ".join(notes)


def _derived_checks_note(code: Code) -> str | None:
    if code.product and code.matrix == "generator":
        return (
            "The data is not visible in the word. H was worked out from G; for your book's syndromes, give its H too."
        )
    if code.product and "encode" not in code.product.commands:
        return "H does not say which data makes which codeword. G is one of several generators of this code."
    return None
