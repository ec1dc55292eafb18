"""The Lab: corrupt a word, and watch what the receiver makes of it."""

from collections.abc import Iterable
from dataclasses import replace
from random import Random

from textual import events
from textual.geometry import Size
from textual.widget import Widget

from hamming_tui.session.session import Session
from hamming_tui.tutor.lab import Experiment
from hamming_tui.ui.pages.grid_page import GridPage
from hamming_tui.ui.pages.page import key
from hamming_tui.ui.widgets.grid import Grid, views_for
from hamming_tui.ui.widgets.prose import Paragraph, Prose

_OUTCOME_TONES = {"intact": "good strong", "repaired": "good strong", "miscorrected": "bad", "unseen": "bad"}
_HEIGHT_WITH_ROOM = 28
_LEGEND = "P parity bit · D data bit · [1] flipped · ══ failing check · ▲ the bit that the receiver blames"
_CAPTIONS = {
    "regions": "Each region is a check. The bad bit is inside just the failing ones.",
    "block": "The bars above pick the bad bit's column, those beside it the row.",
    "matrix": "Check matrix times word: each * is a 1 that meets a 1 in the word.",
}


class Story(Prose):
    """Takes all the room under the grid, so that a flip which rewraps it needs no new layout."""

    def __init__(self, grid: Grid) -> None:
        super().__init__(classes="last")
        self._grid = grid

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        above = self._grid.get_content_height(container, viewport, width) + self._grid.styles.margin.bottom
        self._least_height = container.height - above
        return super().get_content_height(container, viewport, width)


class LabPage(GridPage):
    TAB = "lab"
    HELP = (
        "You are the noise. Click a column, or use the arrows and space, to flip bits. Each check counts the ones on "
        "its line; a double line fails. The bad bit is where all the failing lines cross. P marks a parity bit (PA the "
        "overall one) and D a data bit. Try two flips, and compare what the receiver thinks with what happened."
    )
    BINDINGS = [
        key("space", "toggle_bit", "Flip", "Flip the bit under the cursor."),
        key("0", "type_bit('0')", meaning="Type over the bit under the cursor.", name="0 1"),
        key("1", "type_bit('1')"),
        key("n", "noise", "Noise", "Flip one more bit, at random."),
        key("r", "reset", "Reset", "Undo every flip."),
        key("d", "data", "Data", "Send other data: bits, a number or text."),
        key("p", "received", "Paste a word", "Check a received word, such as one from your homework."),
        key("c", "code", "Code", "Change the convention, or find your book's from an example."),
        key("v", "view", "View", "Lines, the check matrix, regions for (7,4), or a block for 16- and 64-bit SECDED."),
        key("x", "correction_off", "Correction off", "Switch correction off or on. Off, errors are only detected."),
        key("x", "correction_on", "Correction on"),
        key("w", "walkthrough", "Walkthrough", "Work through this word step by step."),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._story = Story(self.grid)
        self.grid.rows_kept_free = 17

    def contents(self) -> Iterable[Widget]:
        return self.grid, self._story

    def draw(self) -> None:
        session, experiment = self.session, self.session.experiment
        if session.lab_view not in views_for(experiment.code):
            session.lab_view = "lines"
        heading = Paragraph(f"{experiment.code}{'' if experiment.correcting else ', correction off'}", "strong")
        caption = [Paragraph(_CAPTIONS[session.lab_view], "faint")] if session.lab_view in _CAPTIONS else []
        self.heading.show(heading, *caption)
        self.grid.show(experiment.picture(session.lab_view))
        self._story.show(*self._stories())

    def _stories(self) -> list[Paragraph]:
        experiment = self.session.experiment
        verdict, facts = experiment.true_story()
        receiver = Paragraph(experiment.receiver_story(), label="Receiver  ")
        really = Paragraph(facts, "", verdict, _OUTCOME_TONES.get(experiment.outcome, "changed"), "Really    ")
        is_table = self.session.lab_view in ("lines", "matrix")
        if self.app.size.height >= _HEIGHT_WITH_ROOM + 2 * len(experiment.code.checks):
            return [receiver, Paragraph(), really, Paragraph(), Paragraph(_LEGEND, "faint", label="Key       ")]
        return [*[Paragraph()] * (is_table and len(experiment.code.checks) <= 6), receiver, really]

    def on_resize(self, _event: events.Resize) -> None:
        self._story.show(*self._stories())

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("correction_on", "correction_off"):
            return self.session.experiment.correcting == (action == "correction_off")
        return action == "jump" or super().check_action(action, parameters)

    def action_jump(self) -> None:
        if self.session.experiment.decoding.position is None:
            self.show("The checks point at no bit just now.")
        super().action_jump()

    def _try(self, experiment: Experiment | None) -> None:
        if experiment:
            self.session.experiment = experiment
        self.show()

    def toggle(self, position: int) -> None:
        self._try(self.session.experiment.flip(position))

    def action_type_bit(self, bit: str) -> None:
        self._try(self.session.experiment.put(self.grid.position, bit))
        self.grid.step(1, 0)

    def action_noise(self) -> None:
        self._try(self.session.experiment.with_noise(Random()))

    def action_reset(self) -> None:
        self._try(self.session.experiment.reset())

    def action_correction_off(self) -> None:
        self._try(replace(self.session.experiment, correcting=False))

    def action_correction_on(self) -> None:
        self._try(replace(self.session.experiment, correcting=True))

    def action_view(self) -> None:
        views = views_for(self.session.experiment.code)
        self.session.lab_view = views[(views.index(self.session.lab_view) + 1) % len(views)]
        self.show()

    async def action_data(self) -> None:
        from hamming_tui.ui.dialogs.word import DataForm

        await self.app.push_screen(DataForm(self.session.experiment), self._try)

    async def action_received(self, text: str = "") -> None:
        from hamming_tui.ui.dialogs.word import ReceivedForm

        await self.app.push_screen(ReceivedForm(self.session.experiment, text), self._try)

    def on_paste(self, event: events.Paste) -> None:
        if self.is_active:
            self.app.call_later(self.action_received, event.text)

    async def action_code(self) -> None:
        from hamming_tui.ui.dialogs.code import CodeForm

        await self.app.push_screen(
            CodeForm(self.session, self.session.experiment.code.convention), lambda _: self.show()
        )

    async def action_walkthrough(self) -> None:
        await self.walk_through()
