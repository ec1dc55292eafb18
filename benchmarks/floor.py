"""The yardstick: a Textual app with one label, which one key changes, and the stock footer."""

from textual.app import App
from textual.widgets import Footer, Static


class OneLabel(App):
    BINDINGS = [("space", "count", "Count")]
    presses = 0

    def compose(self):
        self.label = Static("presses 0")
        yield self.label
        yield Footer()

    def action_count(self):
        self.presses += 1
        self.label.update(f"presses {self.presses % 10}")


if __name__ == "__main__":
    OneLabel().run()
