"""A page with the grid on it, and the keys that move about in it."""

from textual import events

from hamming_tui.engine.bits import MAX_BITS
from hamming_tui.session.session import Session
from hamming_tui.ui.pages.page import Page, key
from hamming_tui.ui.widgets.grid import Grid


class GridPage(Page):
    BINDINGS = [
        key("right", "step(1, 0)", meaning="Move along the word. Home and end go to its ends.", name="arrows"),
        key("left", "step(-1, 0)"),
        key("up", "step(0, -1)"),
        key("down", "step(0, 1)"),
        key("home", f"move(-{MAX_BITS})"),
        key("end", f"move({MAX_BITS})"),
        key(
            "left_square_bracket",
            "scroll_word(-1)",
            meaning="Scroll a long word. The mouse wheel does too.",
            name="[ ]",
        ),
        key("right_square_bracket", "scroll_word(1)"),
        key("j", "jump", "Jump to bit", "Jump to the suspect bit."),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.grid = Grid()

    @property
    def editing(self) -> bool:
        return self.grid.picture is not None and self.grid.picture.editable

    def toggle(self, position: int) -> None:
        """Space, or a click."""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("step", "move", "toggle_bit"):
            return self.editing
        if action == "scroll_word":
            return self.grid.scrolls
        if action == "jump":
            return self.grid.picture is not None and self.grid.picture.suspect is not None and self.grid.scrolls
        return True

    def on_grid_clicked(self, clicked: Grid.Clicked) -> None:
        # The picture may have changed since the click.
        if self.grid.picture and clicked.position in self.grid.picture.code.positions:
            self.grid.go_to(clicked.position)
            self.toggle(clicked.position)

    def on_resize(self, _event: events.Resize) -> None:
        self.grid.repaint()

    def keep_cursor_in_view(self) -> None:
        """On a small screen, the word may have scrolled away from the keys that change it."""
        rows = self.grid.rows_down_to_cursor if self.body.max_scroll_y else 0
        if rows:
            word = self.grid.virtual_region._replace(height=rows)
            self.body.scroll_to_region(word, spacing=self.body.dock_gutter, animate=False)

    def action_toggle_bit(self) -> None:
        self.toggle(self.grid.position)
        self.keep_cursor_in_view()

    def action_step(self, across: int, down: int) -> None:
        self.grid.step(across, down)
        self.keep_cursor_in_view()

    def action_move(self, columns: int) -> None:
        self.grid.move(columns)

    def action_scroll_word(self, pages: int) -> None:
        self.grid.scroll_by_pages(pages)

    def action_jump(self) -> None:
        if self.grid.picture and self.grid.picture.suspect is not None:
            self.grid.go_to(self.grid.picture.suspect)
