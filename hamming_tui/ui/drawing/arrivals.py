"""The message as it arrives in each of the three ways, beside what each costs and how likely it is to be right."""

from collections import Counter
from itertools import accumulate, pairwise

from rich.cells import cell_len

from hamming_tui.engine.chance import Chances
from hamming_tui.text.phrases import counted
from hamming_tui.tutor.message import WAYS, Letter, Transmission
from hamming_tui.ui.drawing.spans import Line, Span, padded, side_by_side
from hamming_tui.ui.drawing.typefaces import LETTERS
from hamming_tui.ui.terminal import Terminal

WAY_NAMES = {"none": "No code", "hamming": "Hamming", "secded": "SECDED"}
OUTCOME_TONES = {"sent": "faint", "ok": "", "repaired": "good", "detected": "changed", "wrong": "bad"}
LABEL_WIDTH = 10

# For each of `Chances`: its name, the character of its part of the bar, and its tone.
_PARTS = (("right", "█", "good"), ("detected", "░", "changed"), ("wrong", "▒", "bad"))
_FIGURE_WIDTHS = (8, 12, 9)
_FIGURES_WIDTH = sum(_FIGURE_WIDTHS)
_CHANCE_TITLE = "Chance for the whole message"
_SUMMARY_WIDTH, _WIDTH_FOR_LARGE_LETTERS = 56, 110
_ROWS_FOR_GAPS, _WIDTH_FOR_TWO_COLUMNS = 16, 57
_SENT = Span("Sent", "strong", "d")
_CHANGE = [Span("d ", "accent strong", "d"), Span("Type your own", "faint", "d")]


def draw_arrivals(message: Transmission, width: int, height: int, terminal: Terminal) -> list[Line]:
    """In large letters if they fit `height`. A click on a letter gives its block."""
    if width >= _WIDTH_FOR_LARGE_LETTERS and not terminal.ascii_only and all(map(LETTERS.has, message.sentence)):
        for sent_is_large in (True, False):
            lines = _large(message, width, sent_is_large, terminal.few_colours)
            if len(lines) <= height:
                return lines
    if width < _WIDTH_FOR_TWO_COLUMNS:
        return _stacked(message, width)
    return _small(message, width, spaced=height >= _ROWS_FOR_GAPS)


def percentage(chance: float) -> str:
    """A small chance is not rounded to 0%, nor a large one to 100%.

    >>> [percentage(chance) for chance in (0, 1e-9, 0.00123, 0.2003, 0.99999, 1)]
    ['0%', '<0.01%', '0.12%', '20.0%', '>99.99%', '100%']
    """
    if chance in (0, 1):
        return f"{chance:.0%}"
    if not 0.0001 <= chance <= 0.9999:
        return "<0.01%" if chance < 0.5 else ">99.99%"
    return f"{chance:.1%}" if 0.01 <= chance <= 0.99 else f"{chance:.2%}"


def _small(message: Transmission, width: int, spaced: bool) -> list[Line]:
    edge = min(width - _FIGURES_WIDTH, LABEL_WIDTH + max(44, cell_len(message.sentence) + 2))
    rows = _rows(message.sentence, edge - LABEL_WIDTH - 1)

    def labelled(lines: list[Line], *labels: Span) -> list[Line]:
        return side_by_side([[label] for label in labels], LABEL_WIDTH, lines)

    sent = labelled([[Span(message.sentence[row], "strong", "d")] for row in rows], _SENT)
    above: list[Line] = [[] for _ in sent[1:]]
    titles = [*above, [Span(_CHANCE_TITLE, "faint")], _figure_names()]
    lines = side_by_side([*sent, [Span(" " * LABEL_WIDTH), *_CHANGE]], edge, titles)
    for way in WAYS:
        letters, chances = message.arrived(way), message.chances(way)
        text = [[_letter(letter, letter.text, reverse=True) for letter in letters[row]] for row in rows]
        summary = _summary(letters)
        if len(summary.text) >= edge - LABEL_WIDTH:
            summary = summary._replace(text=summary.text.partition(",")[0])
        left = labelled([*text, [summary]], _name(way), Span(f"{message.bits_sent(way)} bits", "faint"))
        right = [_figures(chances), _bar(chances, _FIGURES_WIDTH)]
        if spaced:
            lines.append([])
        lines += side_by_side(left, edge, right)
    return lines


def _stacked(message: Transmission, width: int) -> list[Line]:
    """For a narrow screen: the chances stand under the messages, and not beside them."""
    rows = _rows(message.sentence, width - LABEL_WIDTH)
    sent = [[Span(message.sentence[row], "strong", "d")] for row in rows]
    lines = side_by_side([[_SENT]], LABEL_WIDTH, [*sent, _CHANGE])
    for way in WAYS:
        letters = message.arrived(way)
        text = [[_letter(letter, letter.text, reverse=True) for letter in letters[row]] for row in rows]
        labels = [[_name(way)], [Span(f"{message.bits_sent(way)} bits", "faint")]]
        lines += side_by_side(labels, LABEL_WIDTH, [*text, [_summary(letters)]])
    figures = [_figure_names(), *(_figures(message.chances(way)) for way in WAYS)]
    names: list[Line] = [[], *([_name(way)] for way in WAYS)]
    return [*lines, [], [Span(_CHANCE_TITLE, "faint")], *side_by_side(names, LABEL_WIDTH, figures)]


def _large(message: Transmission, width: int, sent_is_large: bool, few_colours: bool) -> list[Line]:
    rows = _rows(message.sentence, (width - LABEL_WIDTH) // (LETTERS.width + 1))
    bar_width = width - LABEL_WIDTH - _SUMMARY_WIDTH - _FIGURES_WIDTH
    margin = Span(" " * LABEL_WIDTH)

    def written(label: Span, letters: list[Letter]) -> list[Line]:
        def part(letter: Letter, y: int) -> Span:
            # Colour is enough to pick out a large letter, unless there is none or the letter is a space.
            return _letter(letter, f"{LETTERS.draw(letter.text)[y]} ", reverse=few_colours or letter.text == " ")

        lines = [[part(letter, y) for letter in letters[row]] for row in rows for y in range(LETTERS.height)]
        return side_by_side([[], [], [label]], LABEL_WIDTH, lines)

    if sent_is_large:
        lines = written(_SENT, [Letter(text, "sent", block) for block, text in enumerate(message.sentence)])
    else:
        lines = [[*padded([_SENT], LABEL_WIDTH), Span(message.sentence, "strong", "d")]]
    title = Span(f"{_CHANCE_TITLE}:".rjust(bar_width), "faint")
    lines.append([*padded([margin, *_CHANGE], width - _FIGURES_WIDTH - len(title.text)), title, *_figure_names()])
    for way in WAYS:
        letters, chances = message.arrived(way), message.chances(way)
        more = message.bits_sent(way) / message.bits_sent("none") - 1
        surplus = f" ({more * 100:g}% more)" if more else ""
        cost = Span(f"{message.bits_sent(way)} bits{surplus}".ljust(24), "faint")
        caption = padded([margin, cost, _summary(letters)], LABEL_WIDTH + _SUMMARY_WIDTH)
        lines += [[], *written(_name(way), letters), [*caption, *_bar(chances, bar_width), *_figures(chances)]]
    return lines


def _rows(sentence: str, width: int) -> list[slice]:
    """Where the sentence is cut: after spaces, unless that takes more rows. Every way is cut alike, to be compared."""

    def cuts(at_spaces: bool) -> list[int]:
        found = [0]
        for end in range(1, len(sentence) + 1):
            if cell_len(sentence[found[-1] : end]) > width:
                after_space = sentence.rfind(" ", found[-1], end - 1) + 1
                found.append(after_space if at_spaces and after_space else end - 1)
        return [*found, len(sentence)]

    fewest = min(cuts(at_spaces=True), cuts(at_spaces=False), key=len)
    return [slice(start, stop) for start, stop in pairwise(fewest)]


def _letter(letter: Letter, text: str, reverse: bool) -> Span:
    tones = OUTCOME_TONES[letter.outcome]
    if reverse and letter.outcome == "wrong":
        tones += " cursor"
    return Span(text, tones, letter.block)


def _name(way: str) -> Span:
    return Span(WAY_NAMES[way], "accent strong")


def _summary(letters: list[Letter]) -> Span:
    counts = Counter(letter.outcome for letter in letters)
    wrong, detected, repaired = counts["wrong"], counts["detected"], counts["repaired"]
    if wrong and detected:
        return Span(f"{counted(wrong, 'letter')} wrong, {detected} detected", "bad")
    if wrong:
        return Span(f"{counted(wrong, 'letter')} wrong", "bad")
    if detected:
        return Span(f"none wrong, {detected} to send again", "changed")
    if repaired:
        return Span(f"all right, {counted(repaired, 'letter')} repaired", "good")
    return Span("all right", "good")


def _figure_names() -> Line:
    named = zip(_PARTS, _FIGURE_WIDTHS, strict=True)
    return [Span(f"{char} {name}".rjust(width), tone) for (name, char, tone), width in named]


def _figures(chances: Chances) -> Line:
    return [Span(percentage(chance).rjust(width)) for chance, width in zip(chances, _FIGURE_WIDTHS, strict=True)]


def _bar(chances: Chances, width: int) -> Line:
    edges = pairwise(round(total * width) for total in accumulate(chances, initial=0.0))
    return [Span(char * (stop - start), tone) for (_, char, tone), (start, stop) in zip(_PARTS, edges, strict=True)]
