"""The Lab: flip the bits of a word, and watch what the receiver makes of it."""

from collections.abc import Iterable
from dataclasses import replace
from random import Random

from textual import events
from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.pages.grid_page import GridPage
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.pages.view_page import ViewPage
from hamming_tui.ui.widgets.prose import Paragraph
from hamming_tui.ui.widgets.story import Story

_CAPTIONS = {
    "regions": "Each region is a check. The wrong bit is inside only those that fail.",
    "square": "The checks on top give the wrong bit's column. Those at the side give its row.",
    "matrix": "The check matrix times the word. A * marks each 1 that meets a 1 of the word.",
}
_NEEDS = {"regions": "a (7,4) code", "square": "16 or 64 bits"}


class LabPage(ViewPage, GridPage):
    HELP = (
        "A word is sent, and you are the noise that damages it. Click a bit to flip it, or use the arrows and space. "
        "Each check counts the ones on its line. A check that fails has a double line, and the wrong bit is where all "
        "those lines cross. P is a parity bit and D is a data bit. PA is an extra parity bit for the whole word; a "
        "code that has one is called SECDED. Try flipping two bits: is the receiver still right?"
    )
    BINDINGS = [
        key("b,escape", "back_to_message", "Back to the message", "Go back to your own word, or to the message."),
        key("b,escape", "back_to_word", "Back to your word"),
        key("space", "toggle_bit", "Flip", "Flip the bit at the cursor."),
        key("0", "type_bit('0')", meaning="Type over the bit at the cursor.", name="0 1"),
        key("1", "type_bit('1')"),
        key("n", "noise", "Noise", "Flip one more bit, chosen at random."),
        key("r", "reset", "Reset", "Undo every flip."),
        key("d", "data", "Data", "Send other data: bits, a number or text."),
        key("p", "received", "Paste a word", "Check a received word, such as one from your homework."),
        key("c", "code", "Code", "Change the parity, the numbering or the code, to match your book."),
        key("m", "about_code", "Matrices", "Show the code's matrices G and H, its syndrome table and its distance."),
        key("h", "distance", "Distance", "Find the Hamming distance between words of your own, with the working."),
        key("x", "correction_off", "Detect only", "Only detect errors, or go back to repairing them."),
        key("x", "correction_on", "Repair too"),
        key("w", "walkthrough", "Walkthrough", "Work through this word step by step."),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._story = Story(self.grid, self.lab.experiment)

    def contents(self) -> Iterable[Widget]:
        return self.grid, self._story

    def draw(self) -> None:
        self._draw_heading()
        # A taller screen also keeps room for the headline and the working.
        self.grid.rows_kept_free = 17 if self.app.size.height >= 42 else 14
        self.grid.show(self.lab.experiment.picture(self.lab.view))
        self._story.show(self.lab.experiment)

    def _draw_heading(self) -> None:
        lab, experiment = self.lab, self.lab.experiment
        setting = f"{experiment.code}{'' if experiment.correcting else ', detect only'}"
        if lab.shows_example:
            note = f"This view needs {_NEEDS[lab.view]}, so here is an example. Your word is kept."
            title = Paragraph(note, "changed")
        elif lab.block is not None:
            title = Paragraph(setting, "strong", f"Block {lab.block + 1}:", "changed")
        else:
            title = Paragraph(setting, "strong")
        paragraphs = [title]
        if experiment.code.book_names:
            from hamming_tui.engine.naming import numbering_note

            if warning := numbering_note(experiment.code):
                paragraphs.append(Paragraph(warning, "changed"))
        if lab.view in _CAPTIONS:
            paragraphs.append(Paragraph(_CAPTIONS[lab.view], "faint"))
        self.heading.show(*paragraphs)

    def on_resize(self, _event: events.Resize) -> None:
        self.draw()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("correction_on", "correction_off"):
            return self.lab.block is None and self.lab.experiment.correcting == (action == "correction_off")
        if action == "back_to_message":
            return self.lab.block is not None
        if action == "back_to_word":
            return self.lab.shows_example
        if action == "jump":
            return self.grid.scrolls  # Offered with or without an error, so that a flip does not move the keys.
        return super().check_action(action, parameters)

    def action_jump(self) -> None:
        if self.lab.experiment.decoding.position is None:
            self.show("The checks do not point to any bit.")
        super().action_jump()

    async def action_back_to_message(self) -> None:
        await self.action_view("message")

    async def action_back_to_word(self) -> None:
        await self.action_view("lines")

    def _change(self, experiment: Experiment) -> None:
        self.lab.change(experiment)
        self.show()

    def _take(self, experiment: Experiment | None) -> None:
        if experiment:
            self.lab.take(experiment)
        self.show()

    def toggle(self, position: int) -> None:
        self._change(self.lab.experiment.flip(position))

    def action_type_bit(self, bit: str) -> None:
        self._change(self.lab.experiment.put(self.grid.position, bit))
        self.grid.step(1, 0)

    def action_noise(self) -> None:
        self._change(self.lab.experiment.with_noise(Random()))

    def action_reset(self) -> None:
        self._change(self.lab.experiment.reset())

    def action_correction_off(self) -> None:
        self._change(replace(self.lab.experiment, correcting=False))

    def action_correction_on(self) -> None:
        self._change(replace(self.lab.experiment, correcting=True))

    async def action_data(self) -> None:
        from hamming_tui.ui.dialogs.word import DataForm

        await self.app.push_screen(DataForm(self.lab.own), self._take)

    async def action_received(self, text: str = "") -> None:
        from hamming_tui.ui.dialogs.word import ReceivedForm

        await self.app.push_screen(ReceivedForm(self.lab.own, text), self._take)

    def on_paste(self, event: events.Paste) -> None:
        from hamming_tui.engine.distance import is_list_of_words

        if self.is_active:
            action = self.action_distance if is_list_of_words(event.text) else self.action_received
            self.app.call_later(action, event.text)

    async def action_distance(self, text: str = "") -> None:
        from hamming_tui.ui.dialogs.reports import DistanceForm

        await self.app.push_screen(DistanceForm(text))

    async def action_about_code(self) -> None:
        from hamming_tui.ui.dialogs.reports import CodeReportDialog

        await self.app.push_screen(CodeReportDialog(self.lab.experiment.code))

    async def action_code(self) -> None:
        from hamming_tui.ui.dialogs.code import CodeForm

        await self.app.push_screen(CodeForm(self.session, self.lab.own.code.convention), lambda _: self.show())

    async def action_walkthrough(self) -> None:
        await self.walk_through()
