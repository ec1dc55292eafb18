"""A list to choose from."""

from textual.style import Style
from textual.widgets import OptionList


class Menu(OptionList):
    DEFAULT_CSS = """
    Menu, Menu:focus {
        border: none;
        padding: 0;
        background: transparent;
        background-tint: transparent;
        scrollbar-size-vertical: 1;
        scrollbar-background: $panel 40%;
    }
    Menu > .option-list--option-highlighted, Menu:focus > .option-list--option-highlighted {
        background: $panel;
        color: $foreground;
        text-style: bold;
    }
    Menu > .option-list--option-disabled { color: $foreground; }
    """

    def __init__(self, classes: str) -> None:
        super().__init__(markup=False, classes=classes)

    def step(self, by: int) -> None:
        if by > 0:
            self.action_cursor_down()
        else:
            self.action_cursor_up()

    def get_visual_style(self, *component_classes: str, partial: bool = False) -> Style:
        """With few colours or none, the chosen line is in reverse video. Textual ignores a stylesheet that says so."""
        style = super().get_visual_style(*component_classes, partial=partial)
        chosen = "option-list--option-highlighted" in component_classes
        return style + Style(reverse=True) if chosen and self.app.native_ansi_color else style
