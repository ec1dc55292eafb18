"""Answers that are bits: any bits of a known length, check bits, a syndrome, or one word from a list."""

import re
from collections.abc import Sequence

from hamming_tui.engine.code import Code
from hamming_tui.tasks.base.answer import Answer
from hamming_tui.tasks.forms.cells import (
    ROUNDED,
    DoubtfulCell,
    bits_cell,
    digits_of_number,
    is_written_by_quiz,
    may_mean,
    number_cell,
    pieces_of,
    rounds_to,
    same_but_for_zeros,
)
from hamming_tui.tasks.forms.form import Form, wrong_length
from hamming_tui.tasks.forms.named_bits import named_bits
from hamming_tui.tasks.forms.positions import plain_words, read_position
from hamming_tui.tasks.forms.typed import plain, read_bits
from hamming_tui.text.errors import InputError
from hamming_tui.text.phrases import quoted, shortened

_ROW = re.compile(r"(?P<noun>codeword |word |number |#)?(?P<number>[1-9][0-9]{0,3})")
_ITS_DISTANCE = re.compile(r"(?i)\((?:distance|d ?=) ?[0-9]+\)")


class Bits(Form):
    """As many bits as `right` has. The right answer serves only to tell which wrong-looking cells are doubtful."""

    def __init__(self, name: str, right: str) -> None:
        self.name, self._right = name, right

    def read(self, text: str) -> Answer:
        return Answer(read_bits(text, len(self._right)))

    def take(self, text: str, so_far: Answer | None) -> Answer:
        answer = self.read(text)
        if not self._has_the_length(answer.value):
            raise self._slip(wrong_length(answer.value, len(self._right), self.name), answer)
        return answer

    def cells(self, answer: Answer) -> tuple[str, str]:
        return f"0b{answer.value}", ""

    def _read_cell(self, cell: str) -> Answer:
        if is_written_by_quiz(cell):
            return self.read(cell)
        try:
            answer = self.read(bits_cell(cell, len(self._right), self._right))
        except DoubtfulCell as doubt:
            return self._despite(doubt, cell)
        if self._has_the_length(answer.value):
            return answer
        if self._may_be_right(answer.value) or any(self._is_right(piece) for piece in pieces_of(cell)):
            raise self._may_mean_right(cell, answer)
        return answer

    def _despite(self, doubt: DoubtfulCell, cell: str) -> Answer:
        """The answer in a cell that looks damaged, where the damage cannot matter. Otherwise the doubt is raised."""
        if doubt.cause == ROUNDED and doubt.likely is None and doubt.as_written:
            return doubt.as_written  # It is wrong already in the digits that a spreadsheet keeps.
        raise doubt

    def _has_the_length(self, bits: str) -> bool:
        return len(bits) == len(self._right)

    def _is_right(self, bits: str) -> bool:
        return bits == self._right

    def _may_be_right(self, bits: str) -> bool:
        """Whether bits of another length could be a way to write the right answer."""
        return same_but_for_zeros(bits, self._right)

    def _may_mean_right(self, cell: str, as_written: Answer | None) -> DoubtfulCell:
        return may_mean(cell, shortened(self._right, 40), Answer(self._right), as_written)


class CheckBitsOf(Bits):
    """The bits may each have their name (`P1=0, P2=1, P4=1`), or stand in the whole codeword."""

    is_short = True

    def __init__(self, code: Code, data: str) -> None:
        self._code, self._data, self._codeword = code, data, code.encode(data)
        super().__init__("the check bits", code.check_bits(self._codeword))

    def read(self, text: str) -> Answer:
        code = self._code
        if named := self._named_bits(plain_words(text, code)):
            return Answer(named)
        bits = read_bits(text, len(code.checks))
        is_whole_word = len(bits) == code.length and code.data(bits) == self._data
        return Answer(code.check_bits(bits) if is_whole_word else bits)

    def _named_bits(self, text: str) -> str | None:
        """None unless the text names each check bit once, and says nothing else."""
        code, pairs = self._code, named_bits(text)
        if len(pairs) != len(code.checks):
            return None
        bit_at = {read_position(name, code): bit for name, bit in pairs}
        if bit_at.keys() != code.check_at.keys():
            return None
        return "".join(bit_at[position] for position in code.positions if position in code.check_at)

    def _may_be_right(self, bits: str) -> bool:
        return super()._may_be_right(bits) or same_but_for_zeros(bits, self._codeword)

    def _despite(self, doubt: DoubtfulCell, cell: str) -> Answer:
        if doubt.cause == ROUNDED and rounds_to(self._codeword, cell):
            doubt.likely = Answer(self._right)
        raise doubt


class SyndromeOf(Bits):
    """Where the syndrome is a position in binary, that number will do, unless it looks like bits.

    Where the book has a row of all ones, that row's bit may be given or left out.
    """

    is_short = True

    def __init__(self, code: Code, word: str) -> None:
        self._code, self._without_overall = code, code.syndrome(word)
        super().__init__("the syndrome", code.book_syndrome(word))

    def read(self, text: str) -> Answer:
        if "=" in text and (named := self._named_bits(text)):
            return Answer(named)
        length, number = len(self._right), self._number_in(text)
        if number and (number.strip("01") or len(number) == 1):
            return Answer(f"{int(number):0{length}b}")
        bits = read_bits(text, length)
        # With an overall check, a further bit may be that check's. Without one, a zero in front changes nothing.
        if self._code.adds_up and not self._code.overall and len(bits) > length:
            return Answer(bits.lstrip("0").zfill(length))
        return Answer(bits)

    def _named_bits(self, text: str) -> str | None:
        """None unless the text names each bit of the syndrome once, and says nothing else."""
        code, pairs = self._code, named_bits(plain_words(text, self._code))
        check_named = dict(zip(map(str.casefold, code.syndrome_names), code.full_syndrome_checks, strict=True))
        if code.adds_up:
            check_named |= {f"{letter}{check.position}": check for letter in "sc" for check in code.inner_checks}
        bit_of = {check_named.get(name): bit for name, bit in pairs}
        for checks in (code.book_syndrome_checks, code.syndrome_checks):
            if len(pairs) == len(checks) and bit_of.keys() == set(checks):
                return "".join(bit_of[check] for check in checks)
        return None

    def _number_in(self, text: str) -> str | None:
        """Digits that are too few to be the syndrome's bits, and so may be its value in decimal."""
        found = re.fullmatch(r"(?:(?:syndrome|s)(?: is| ?[:=])? ?)?([0-9]+)", plain(text))
        return found[1] if found and self._code.adds_up and len(found[1]) < len(self._right) else None

    def _read_cell(self, cell: str) -> Answer:
        number = number_cell(cell)
        is_decimal = number.isdigit() and number.strip("01")
        answer = super()._read_cell(number if is_decimal else cell)
        has_one_more = len(answer.value) == len(self._without_overall) + 1 and not self._has_the_length(answer.value)
        if self._code.overall and has_one_more and not is_written_by_quiz(cell):
            message = f"{quoted(cell)} has one bit more than the syndrome, which may be that of the overall check."
            raise DoubtfulCell(message, likely=Answer(answer.value[:-1]), as_written=answer)
        return answer

    def _has_the_length(self, bits: str) -> bool:
        return len(bits) in (len(self._right), len(self._without_overall))

    def _despite(self, doubt: DoubtfulCell, cell: str) -> Answer:
        digits = digits_of_number(cell)
        if digits == self._without_overall:
            return Answer(digits)
        if digits and same_but_for_zeros(digits, self._without_overall):
            doubt.likely = Answer(self._without_overall)
        if self._code.adds_up and digits in ("0", "1"):
            return self.read(digits)  # In binary and in decimal, these are the same number.
        if digits and self._is_right_in_decimal(digits):
            raise self._may_mean_right(cell, doubt.likely)
        raise doubt

    def _is_right_in_decimal(self, digits: str) -> bool:
        return self._code.adds_up and digits == str(int(self._right, 2))

    def _may_be_right(self, bits: str) -> bool:
        has_overall_bit = self._code.overall is not None and self._without_overall in (bits[1:], bits[:-1])
        differs_in_zeros = any(same_but_for_zeros(bits, right) for right in (self._right, self._without_overall))
        return has_overall_bit or differs_in_zeros or self._is_right_in_decimal(bits)


class OneOf(Bits):
    """A listed codeword, or its number in the list. In a tie several may be given, and each must be right."""

    is_easy_to_guess = True

    def __init__(self, words: Sequence[str], right: Sequence[str]) -> None:
        self._words = words
        self._right_words = right
        super().__init__("one of the codewords", right[0])

    def read(self, text: str) -> Answer:
        length = len(self._right)
        # The rows of the picture are called "codeword 1", "codeword 2" and so on.
        if row := _ROW.fullmatch(plain(text)):
            digits = row["number"]
            is_row_number = digits.strip("01") or (row["noun"] and len(digits) < length)
            if is_row_number and int(digits) <= len(self._words):
                return Answer(self._words[int(digits) - 1])
        text = _ITS_DISTANCE.sub("", text)
        words = [read_bits(piece, length) for piece in re.split(r"[,;]|\b(?:or|and)\b", text) if piece.strip()]
        if len(words) < 2 or any(len(word) != length for word in words):
            return Answer(read_bits(text, length))
        wrong = [word for word in words if word not in self._right_words]
        return Answer((wrong or words)[0])

    def take(self, text: str, so_far: Answer | None) -> Answer:
        answer = self.read(text)
        if answer.value not in self._words:
            raise InputError(f"{quoted(answer.value)} is not one of the codewords.")
        return answer

    def _read_cell(self, cell: str) -> Answer:
        digits = number_cell(cell)
        padded = digits.zfill(len(self._right))
        is_short = len(digits) < len(self._right)
        if is_short and padded not in self._right_words and (word := self._right_word_numbered(digits)):
            raise may_mean(cell, f"codeword {digits}", Answer(word), Answer(padded))
        # The answer must be a codeword, so leading zeros that a spreadsheet dropped can be put back.
        if padded in self._words and len(cell) > 1:
            return Answer(padded)
        # In a tie, the cell may be a damaged form of any of the right words.
        nearest = (word for word in self._right_words if rounds_to(word, cell) or same_but_for_zeros(word, digits))
        likeliest_first = OneOf(self._words, [*nearest, *self._right_words])
        return Bits._read_cell(likeliest_first, cell)

    def _is_right(self, bits: str) -> bool:
        return bits in self._right_words

    def _right_word_numbered(self, digits: str) -> str | None:
        """The word whose number in the list is 1, 10 or 11, which look like bits, if that word is right."""
        if digits in ("1", "10", "11") and int(digits) <= len(self._words):
            word = self._words[int(digits) - 1]
            return word if word in self._right_words else None
        return None
