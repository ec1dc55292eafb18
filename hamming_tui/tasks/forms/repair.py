"""An answer in two parts: what is wrong with a received word, and then its data."""

import re
from contextlib import suppress
from functools import lru_cache

from hamming_tui.engine.bits import as_letter, plain_forms
from hamming_tui.engine.code import Code
from hamming_tui.tasks.base.answer import ERROR, OK, UNCORRECTABLE, VERDICTS, Answer
from hamming_tui.tasks.forms.book_numbers import has_only_numbers, position_in_book, two_meanings
from hamming_tui.tasks.forms.cells import (
    LOST_ZEROS,
    ONLY_RIGHT_DATA,
    ONLY_WRONG_DATA,
    UNREADABLE,
    DoubtfulCell,
    TwoNumberings,
    bits_cell,
    digits_of_number,
    is_written_by_quiz,
    may_mean,
    number_cell,
    pieces_of,
    same_but_for_zeros,
)
from hamming_tui.tasks.forms.data_forms import PHRASES, are_bits, read_data
from hamming_tui.tasks.forms.form import Form, wrong_length
from hamming_tui.tasks.forms.typed import is_blank, plain, read_bits
from hamming_tui.tasks.forms.written_repair import bare_position, ends_in_data, read_repair, read_repair_and_data
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted, shortened

WAYS_TO_REPAIR = "ok, bit N, the repaired word, or uncorrectable"
_NO_DATA = re.compile(r"none|no data|unknown|lost|uncorrectable")


@lru_cache(maxsize=16384)
def right_repair(code: Code, word: str) -> Answer:
    decoding = code.decode(word)
    return Answer(decoding.codeword or UNCORRECTABLE, decoding.data, decoding.position)


class Repair(Form):
    """`data_as` is a key of `PHRASES`. `stored` holds the check bits, where the question gives them apart."""

    name = "a repair"
    has_data = True

    def __init__(self, code: Code, word: str, data_as: str = "bits", stored: str = "") -> None:
        self._code, self._word, self._data_as, self._stored = code, word, data_as, stored
        self._right = right_repair(code, word)

    def read(self, text: str) -> Answer:
        code, word, text = self._code, self._word, plain_forms(text)
        if answer := self._repair_and_spelled_data(text) or read_repair(text, code, word):
            return answer
        if answer := read_repair_and_data(text, code, word, self._read_data):
            return answer
        if re.search("[a-z]{2}", plain(text)) and "0x" not in plain(text):
            raise InputError(f"{quoted(text)} is not an answer here. Say {WAYS_TO_REPAIR}.")
        bits = read_bits(text, code.length)
        if ends_in_data(text, code):
            raise InputError(f"{quoted(text)} has two parts, but the first is not clear. Say {WAYS_TO_REPAIR}.")
        if self._stored and len(bits) == code.data_length and bits != code.data(word):
            return Answer(code.assemble(bits, self._stored), bits)  # The repaired data says which bit was bad.
        return Answer(bits)

    def _repair_and_spelled_data(self, text: str) -> Answer | None:
        """In "bit 5, N" and "bit 5, 5", the second part is the letter or the number, though it could echo the first."""
        if self._data_as == "bits" or not re.search("[,;/]", text):
            return None
        answer = read_repair_and_data(text, self._code, self._word, self._read_data)
        if answer is None or len(answer.data or "") != self._code.data_length:
            return None
        names_the_bad_bit = (
            answer.value == ERROR and self._data_as != "ascii" and read_repair(text, self._code, self._word)
        )
        return None if names_the_bad_bit else answer  # As "error, 5" does.

    def _read_data(self, text: str) -> str:
        return read_data(text, self._code.data_length, self._data_as)

    def read_expected(self, text: str) -> Answer:
        """Bits of the data's length are taken for the data."""
        if self._data_as != "bits" and read_repair(text, self._code, self._word) is None:
            return Answer(self._right.value, self._read_data(text))
        answer = self.read(text)
        is_data = len(answer.value) == self._code.data_length and answer.value not in VERDICTS
        return Answer(self._right.value, answer.value) if is_data else answer

    # From a learner.

    def take(self, text: str, so_far: Answer | None) -> Answer:
        return self._take_repair(text) if so_far is None else self._take_data(text, so_far)

    def is_complete(self, answer: Answer) -> bool:
        return answer.value == UNCORRECTABLE or answer.data is not None

    def _take_repair(self, text: str) -> Answer:
        code, answer = self._code, self.read(text)
        # It comes back whether or not the book's bit is the bad one, so that this gives no answer away.
        if answer.position is not None and self._by_the_book(answer) and has_only_numbers(text, code):
            raise InputError(f"{two_meanings(answer.position, code)} Give the name of the bit that you mean.")
        if answer.value == ERROR and answer.position is None:
            raise InputError(f"Say which bit is bad: {WAYS_TO_REPAIR}.")
        if answer.value == ERROR:
            first, last = sorted((code.positions[0], code.positions[-1]))
            raise InputError(f"There is no bit {answer.position}: positions run from {first} to {last}.")
        if self._has_wrong_length(answer):
            message = f"The word has {code.length} bits, and you gave {len(answer.value)}."
            if len(answer.value) <= 4 and int(answer.value) in code.positions:
                raise InputError(f"{message} For a position, write 'bit {int(answer.value)}'.")
            raise self._slip(message, answer)
        return answer

    def _by_the_book(self, answer: Answer) -> Answer | None:
        """The other repair that a wrong `bit N` would be, if N were the number in one of the book's names."""
        if answer.position is None or not self._code.book_numbers or answer.position == self._right.position:
            return None
        position = position_in_book(answer.position, self._code)
        if position is None or position == answer.position:
            return None
        return Answer(self._code.flip(self._word, position), answer.data, position)

    def _right_by_the_book(self, answer: Answer) -> Answer | None:
        other = self._by_the_book(answer)
        return other if other and other.position == self._right.position else None

    def _has_wrong_length(self, answer: Answer) -> bool:
        return answer.value not in VERDICTS and len(answer.value) != self._code.length

    def _take_data(self, text: str, so_far: Answer) -> Answer:
        data, length = self._read_data(text), self._code.data_length
        answer = so_far._replace(data=data)
        if self._data_as == "bits" and len(data) != length:
            raise self._slip(wrong_length(data, length, "the data"), answer)
        if self._data_as != "bits" and are_bits(text, length):
            raise InputError(f"Those are bits. Now write them{PHRASES[self._data_as]}.")
        return answer

    # On a sheet.

    def cells(self, answer: Answer) -> tuple[str, str]:
        data = f"0b{answer.data}" if answer.data else ""
        if answer.position in self._code.roles and self._right_by_the_book(answer):
            return self._code.roles[answer.position], data  # The number would not show which bit was meant.
        if answer.position is not None:
            return f"bit {answer.position}", data
        if answer.value in VERDICTS:
            return answer.value, data
        return OK if answer.value == self._word else f"0b{answer.value}", data

    def _read_cell(self, cell: str) -> Answer:
        if is_written_by_quiz(cell):
            return self.read(cell)
        try:
            answer = self.read(self._undamaged(cell))
        except DoubtfulCell as doubt:
            is_right_with_zeros = doubt.likely is not None and doubt.likely.value == self._right.value
            if doubt.cause == LOST_ZEROS and doubt.as_written and not is_right_with_zeros:
                self._require_one_meaning(cell, doubt.as_written)
            raise
        self._require_one_meaning(cell, answer)
        if answer.data is not None and self._data_as == "bits" and len(answer.data) != self._code.data_length:
            message = f"The last part of {quoted(cell)} does not have the {self._code.data_length} bits of the data."
            likely = self._right if self._is_right_but_for_zeros(answer) else None
            raise DoubtfulCell(message, likely=likely, as_written=answer)
        return answer

    def _without_answer(self, data_cell: str) -> DoubtfulCell:
        with suppress(DoubtfulCell):
            data = self._data_in(data_cell, self._right)
            # Bits of another length may be the repair, in the wrong column.
            if data is not None and len(data) == self._code.data_length:
                if data == self._right.data:
                    return DoubtfulCell("The data is right, but no repair is given.", ONLY_RIGHT_DATA)
                return DoubtfulCell("The data is wrong, and no repair is given.", ONLY_WRONG_DATA)
        return super()._without_answer(data_cell)

    def _is_right_but_for_zeros(self, answer: Answer) -> bool:
        right = self._right
        return answer.value == right.value and same_but_for_zeros(answer.data or "", right.data or "")

    def _undamaged(self, cell: str) -> str:
        code, number = self._code, number_cell(cell)
        is_position = bare_position(number, code, self._word) is not None
        is_stored_data = self._stored and are_bits(number, code.data_length)
        return number if is_position or is_stored_data else bits_cell(cell, code.length, self._right.value)

    def _require_one_meaning(self, cell: str, answer: Answer) -> None:
        """Raises `DoubtfulCell` for what is no repair at face value, but may be the right one in another spelling."""
        code, right = self._code, self._right
        repair = right._replace(data=answer.data)
        if answer.position is not None and self._right_by_the_book(answer) and has_only_numbers(cell, code):
            raise TwoNumberings(two_meanings(answer.position, code), likely=repair, as_written=answer)
        if answer.value == ERROR and answer.position == 0 and right.value == self._word:
            raise may_mean(cell, "that there is no error", repair, answer)
        if not self._has_wrong_length(answer):
            return
        for bits in (answer.value, *pieces_of(cell)):
            digits = bits.lstrip("0")
            if digits == right.value.lstrip("0"):
                raise may_mean(cell, shortened(right.value, 40), repair, answer)
            if right.position is not None and digits in self._numbers_of(right.position):
                raise may_mean(cell, f"bit {right.position}", repair, answer)
            if digits == code.syndrome(self._word).lstrip("0"):
                raise may_mean(cell, "the syndrome", repair, answer)
            if right.data is not None and digits == right.data.lstrip("0"):
                raise may_mean(cell, "the data of the repaired word", right, answer)

    def _numbers_of(self, position: int) -> set[str]:
        """Its own number and the book's, without zeros in front."""
        return {str(number).lstrip("0") for number in (position, self._code.book_numbers.get(position, position))}

    def _with_data(self, answer: Answer, data_cell: str) -> Answer:
        try:
            data = self._data_in(data_cell, answer)
        except DoubtfulCell as doubt:
            likely = doubt.likely and answer._replace(data=doubt.likely.value)
            as_written = answer._replace(data=doubt.as_written.value) if doubt.as_written else answer
            raise DoubtfulCell(f"In the data column: {doubt}", doubt.cause, likely, as_written) from None
        if data is None:
            return answer
        if answer.data not in (None, data):
            message = "The answer and the data column give different data."
            raise DoubtfulCell(message, as_written=answer._replace(data=None))
        return Answer(answer.value, data, answer.position)

    def _with_data_in_doubt(self, doubt: DoubtfulCell, data_cell: str) -> DoubtfulCell:
        likely, as_written, causes = doubt.likely, doubt.as_written, {doubt.cause}
        try:
            likely = likely and self._with_data(likely, data_cell)
        except DoubtfulCell as second:
            likely = second.likely
            causes.add(second.cause)
        try:
            as_written = as_written and self._with_data(as_written, data_cell)
        except DoubtfulCell as second:
            as_written = second.as_written
        # Lost zeros are the cause only if nothing graver happened to the other cell.
        cause = UNREADABLE if UNREADABLE in causes else next(iter(causes - {LOST_ZEROS}), LOST_ZEROS)
        return type(doubt)(str(doubt), cause, likely, as_written)

    def _data_in(self, cell: str, repair: Answer) -> str | None:
        """None if the cell gives no data. The readings of a doubt hold the data as their value."""
        length, right = self._code.data_length, self._right.data or ""
        if self._data_as == "bits" and len(cell) == 2 + length and is_written_by_quiz(cell):
            return cell[2:]  # As answer sheets hold it, by the thousand.
        is_the_letter = self._data_as == "ascii" and cell == as_letter(right)
        if not cell or (not is_the_letter and (is_blank(cell) or _NO_DATA.fullmatch(plain(cell)))):
            return None
        try:
            if self._data_as == "bits":
                data = self._read_data(bits_cell(cell, length, right))
            else:
                data = self._read_data(cell if len(cell) == 1 else number_cell(cell))
        except DoubtfulCell:
            raise
        except InputError:
            raise DoubtfulCell(f"{quoted(cell)} cannot be read as the data{PHRASES[self._data_as]}.") from None
        if not is_written_by_quiz(cell):
            bits = data if self._data_as == "bits" else digits_of_number(cell)
            for meant in self._data_that_earns_the_mark(repair):
                if bits and data != meant and same_but_for_zeros(bits, meant):
                    raise may_mean(cell, shortened(meant, 40), Answer(meant), Answer(data))
        return data

    def _data_that_earns_the_mark(self, repair: Answer) -> list[str]:
        """The right data, and that of the learner's own word."""
        words = (self._right.value, repair.value)
        return [self._code.data(word) for word in words if word not in VERDICTS and len(word) == self._code.length]


class DataAlone(Repair):
    """For a question that gives the repair away, and asks only for the data."""

    def take(self, text: str, so_far: Answer | None) -> Answer:
        return self._take_data(text, Answer(self._right.value))
