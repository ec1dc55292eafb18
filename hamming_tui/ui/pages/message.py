"""The Lab's Message view: a sentence goes through noise with no code, with a Hamming code and with SECDED."""

from collections.abc import Iterable

from textual import events
from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.tutor.message import Transmission
from hamming_tui.ui.drawing.blocks import rows_of_blocks
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.pages.view_page import ViewPage
from hamming_tui.ui.widgets.message import Arrivals, Blocks, NoiseScale
from hamming_tui.ui.widgets.prose import Paragraph


class MessagePage(ViewPage):
    HELP = (
        "The same message is sent in three ways, through the same noise. With no code, every flipped bit gives a "
        "wrong letter. A Hamming code adds 4 parity bits to each block of 8, and repairs one error in it. SECDED "
        "(single error correction, double error detection) adds one more bit. It repairs one error and detects two, so "
        "the receiver can ask for that block again.\n\n"
        "The bars show the exact chance that the whole message is right, "
        "that an error is detected but not repaired, or that the message is wrong and the receiver does not know."
    )
    BINDINGS = [
        key("plus,equals_sign", "louder(1)", meaning="More noise, or less. Or click a level.", name="+ -"),
        key("minus", "louder(-1)"),
        key("n", "noise", "New noise", "Send the message again, with new noise of the same level."),
        key("r", "reset", "Reset", "Take away all noise and every flip."),
        key("d", "sentence", meaning="Type your own message."),
        key("space", "flip", "Flip", "Flip the bit at the cursor. A click on any bit does the same."),
        key("enter", "open_block", "Open block", "Show the checks of this block. Or click its letter or its result."),
        key("right", "step(1, 0)", meaning="Move through the blocks.", name="arrows"),
        key("left", "step(-1, 0)"),
        key("up", "step(0, -1)"),
        key("down", "step(0, 1)"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        message = self.lab.message
        self._parts = NoiseScale(message), Arrivals(message), Blocks(message, self.lab.last_block)
        self._blocks = self._parts[-1]

    def contents(self) -> Iterable[Widget]:
        return self._parts

    def draw(self) -> None:
        self.heading.show(
            Paragraph("The noise is the chance that a bit flips on its way. Compare what arrives.", "faint")
        )
        for part in self._parts:
            part.show(self.lab.message)

    def _send(self, message: Transmission | None) -> None:
        if message:
            self.lab.message = message
        self.show()

    def on_resize(self, _event: events.Resize) -> None:
        self.draw()

    def on_noise_scale_chosen(self, chosen: NoiseScale.Chosen) -> None:
        self._send(self.lab.message.with_noise(chosen.noise))

    def on_arrivals_chosen(self, chosen: Arrivals.Chosen) -> None:
        self._blocks.go_to(chosen.block, self._blocks.column)

    def on_blocks_chosen(self, chosen: Blocks.Chosen) -> None:
        block, place = chosen.spot
        if isinstance(place, int):
            self._blocks.go_to(block, self.lab.message.codes["secded"].column(place))
            self.action_flip()
        else:
            self._blocks.go_to(block, self._blocks.column)
            self.act_later(f"open_block({place == 'secded'})")

    def on_paste(self, event: events.Paste) -> None:
        if self.is_active:
            self.app.call_later(self.action_sentence, event.text)

    def action_louder(self, steps: int) -> None:
        self._send(self.lab.message.louder(steps))

    def action_noise(self) -> None:
        self._send(self.lab.message.sent_again())

    def action_reset(self) -> None:
        self._send(self.lab.message.reset())

    def action_flip(self) -> None:
        self._send(self.lab.message.flip(self._blocks.block, self._blocks.position))

    def action_step(self, across: int, down: int) -> None:
        self._blocks.go_to(self._blocks.block + down, self._blocks.column + across)
        self.body.scroll_end(animate=False)  # On a very small screen the blocks are below the edge.

    def action_scroll_body(self, pages: int) -> None:
        super().action_scroll_body(pages)
        self._blocks.go_to(self._blocks.block + pages * rows_of_blocks(*self._blocks.size), self._blocks.column)

    async def action_open_block(self, as_secded: bool = False) -> None:
        is_on_overall_bit = self._blocks.position not in self.lab.message.codes["hamming"].positions
        self.lab.open_block(self._blocks.block, "secded" if as_secded or is_on_overall_bit else "hamming")
        await self.follow_view()

    async def action_sentence(self, text: str = "") -> None:
        from hamming_tui.ui.dialogs.sentence import SentenceForm

        await self.app.push_screen(SentenceForm(self.lab.message, text), self._send)
