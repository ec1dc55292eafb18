"""Joins Textual to the terminal that the page draws."""

from textual import events
from textual._xterm_parser import XTermParser  # Textual has no public parser. This is the only use of it.
from textual.driver import Driver
from textual.geometry import Size

# The alternate screen, clicks and movement of the mouse, their long form, and bracketed paste.
_MODES = (1049, 1003, 1006, 2004)


class BrowserDriver(Driver):
    _output = ""

    def write(self, data: str) -> None:
        self._output += data

    def take_output(self) -> str:
        output, self._output = self._output, ""
        return output

    def feed(self, data: str) -> None:
        """The page sends each key, click or paste whole, so a lone escape needs no wait to see what follows it."""
        parser = XTermParser()
        for message in (*parser.feed(data), *parser.feed("")) if data else ():
            self.process_message(message)

    def resize(self, columns: int, rows: int) -> None:
        self._size = columns, rows
        self.send_message(events.Resize(Size(columns, rows), Size(columns, rows)))

    def start_application_mode(self) -> None:
        self.write("".join(f"\x1b[?{mode}h" for mode in _MODES) + "\x1b[?25l")
        assert self._size is not None
        self.resize(*self._size)

    def disable_input(self) -> None:
        """Input comes only through `feed`."""

    def stop_application_mode(self) -> None:
        self.write("".join(f"\x1b[?{mode}l" for mode in _MODES))
