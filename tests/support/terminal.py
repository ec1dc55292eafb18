"""A program in a real pseudo-terminal, with its screen emulated. POSIX only; the benchmark uses it too."""

import fcntl
import os
import re
import select
import signal
import struct
import subprocess
import termios
import time

import pyte

# pyte prints these queries about keyboard protocols and modes as if they were text.
_QUERIES = re.compile(rb"\x1b\[[<>=?][\d;]*u|\x1b\[\?\d+\$p")


class Terminal:
    def __init__(self, command, size=(80, 24), cwd=None, **variables):
        """A variable given as None is unset."""
        self._screen = pyte.Screen(*size)
        self._stream = pyte.ByteStream(self._screen)
        self._fed = 0
        self.output = b""
        self._master, self.slave = os.openpty()
        self._set_size(size)
        self.modes_before = termios.tcgetattr(self.slave)
        unset = dict.fromkeys(("COLUMNS", "LINES", "NO_COLOR", "LC_ALL", "LC_CTYPE"))
        usual = {"TERM": "xterm-256color", "COLORTERM": "truecolor", "LANG": "C.UTF-8"}
        environment = {
            name: value for name, value in (os.environ | unset | usual | variables).items() if value is not None
        }
        self.started = self.last_byte_at = time.perf_counter()
        self.process = subprocess.Popen(
            command,
            stdin=self.slave,
            stdout=self.slave,
            stderr=self.slave,
            env=environment,
            cwd=cwd,
            start_new_session=True,
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self._master)
        os.close(self.slave)

    @property
    def text(self):
        self._stream.feed(_QUERIES.sub(b"", self.output[self._fed :]))
        self._fed = len(self.output)
        return "\n".join(self._screen.display)

    def read(self, seconds):
        """Whether anything came within that time."""
        if not select.select([self._master], [], [], seconds)[0]:
            return False
        self.output += os.read(self._master, 1 << 20)
        self.last_byte_at = time.perf_counter()
        return True

    def read_until_quiet(self, seconds):
        while self.read(seconds):
            pass

    def wait_for(self, pattern, seconds=60):
        deadline = time.monotonic() + seconds
        while not re.search(pattern, self.text):
            assert time.monotonic() < deadline, f"{pattern!r} never showed:\n{self.text}"
            if self.read(0.1):
                self.read_until_quiet(0.003)

    def wait_for_exit(self, seconds=60):
        deadline = time.monotonic() + seconds
        while self.read(0.05) or self.process.poll() is None:
            assert time.monotonic() < deadline, f"still running:\n{self.text}"
        return self.process.returncode

    def send(self, text):
        os.write(self._master, text.encode())

    def click(self, x, y):
        self.send("".join(f"\x1b[<0;{x + 1};{y + 1}{edge}" for edge in "Mm"))

    def resize(self, size):
        self._screen.resize(size[1], size[0])
        self._set_size(size)
        self.process.send_signal(signal.SIGWINCH)

    def _set_size(self, size):
        fcntl.ioctl(self._master, termios.TIOCSWINSZ, struct.pack("4H", size[1], size[0], 0, 0))
