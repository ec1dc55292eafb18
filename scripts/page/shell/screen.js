// The terminal on the page: its size, its keys, and touch.
class TerminalScreen {
  // The columns and rows that the screens are made for, and the fewest with which they work.
  static USUAL = [80, 24];
  static LEAST = [40, 12];
  // Sizes of font, and the height of a row that a finger can hit, in the page's pixels.
  static FONTS = { smallest: 8, cramped: 12, phone: 14, small: 16, large: 22 };
  static PHONE_WIDTH = 480;
  static FINGER = 24;
  static DOUBLE_CLICK_MS = 500;
  static FONT = "Trainer Mono";

  static async open(element, send) {
    const fonts = Object.entries({ normal: "regular.ttf", bold: "bold.ttf" }).map(async ([weight, name]) => {
      document.fonts.add(await new FontFace(TerminalScreen.FONT, await parts.bytes(name), { weight }).load());
    });
    const [xterm, unicode] = await Promise.all([parts.module("xterm.mjs"), parts.module("unicode.mjs"), ...fonts]);
    const fontFamily = `"${TerminalScreen.FONT}", monospace`;
    const terminal = new xterm.Terminal({ fontFamily, scrollback: 0, allowProposedApi: true });
    terminal.loadAddon(new unicode.Unicode11Addon());
    terminal.unicode.activeVersion = "11";
    xterm.Terminal.strings.promptLabel = "The trainer's screen. With a screen reader, choose Plain text, or press Control and P.";
    element.classList.add("terminal-room");
    terminal.open(element);
    return new TerminalScreen(terminal, element, send);
  }

  constructor(terminal, element, send) {
    Object.assign(this, { terminal, element, send, textSize: 1, least: TerminalScreen.LEAST, onfit() {} });
    this.fit();
    new ResizeObserver(() => this.fit()).observe(element);
    terminal.onResize(({ cols, rows }) => send("resize", cols, rows));
    terminal.onData((data) => send("type", data));
    // The browser keeps its own shortcuts, such as paste and reload, but not Ctrl+A or Ctrl+C, which the trainer uses.
    // Ctrl with Alt is AltGr, which types a letter.
    terminal.attachCustomKeyEventHandler(({ key, ctrlKey, altKey, metaKey, repeat }) => {
      // An enter that is still held, perhaps since the name was given, must not answer a question.
      if (repeat && key === "Enter") return false;
      const shortcut = metaKey || (ctrlKey && !altKey && key.length === 1 && !"ac".includes(key));
      return !shortcut && key !== "F11" && key !== "F12";
    });
    terminal.onRender(() => this.stretchDrawings());
    this.followSwipes();
    this.dropSecondClicks();
  }

  get size() {
    return [this.terminal.cols, this.terminal.rows];
  }

  // The size of a cell at this size of font, as the terminal itself rounds it.
  cell(fontSize) {
    this.terminal.options.fontSize = fontSize;
    const { width, height } = this.element.querySelector(".xterm-screen").getBoundingClientRect();
    return [width / this.terminal.cols, height / this.terminal.rows];
  }

  fit() {
    const { FONTS, PHONE_WIDTH, FINGER } = TerminalScreen;
    const room = [this.element.offsetWidth, this.element.offsetHeight];
    if (room.includes(0)) return;
    this.terminal.options.lineHeight = 1;
    const isPhone = room[0] < PHONE_WIDTH;
    const wanted = Math.round(this.textSize * this.ownFont(room, isPhone));
    const largest = Math.max(FONTS.cramped, this.largestFont(room, this.least));
    const fontSize = Math.max(FONTS.smallest, Math.min(wanted, largest));
    const forFingers = matchMedia("(pointer: coarse)").matches || (isPhone && room[1] > room[0]);
    this.stretchRows(fontSize, forFingers ? Math.min(FINGER, Math.floor(room[1] / this.least[1]) - 1) : 0);

    const grid = this.count(room, fontSize);
    this.element.classList.toggle("too-small", grid.some((cells, axis) => cells < this.least[axis]));
    this.terminal.resize(...grid.map((cells, axis) => Math.max(cells, this.least[axis])));
    this.canGrow = fontSize < largest;
    this.onfit();
  }

  // The browser's zoom shows only as a smaller window. Text that always filled the window would undo it, so the text
  // keeps its size in a small window, and grows only a quarter as fast as a large one.
  ownFont(room, isPhone) {
    const { USUAL, FONTS } = TerminalScreen;
    if (isPhone) return FONTS.phone;
    const filling = this.largestFont(room, USUAL);
    if (filling <= FONTS.phone) return FONTS.small;
    return Math.min(filling, FONTS.large + (filling - FONTS.large) / 4);
  }

  count(room, fontSize) {
    return this.cell(fontSize).map((length, axis) => Math.floor(room[axis] / length));
  }

  largestFont(room, grid) {
    const { smallest } = TerminalScreen.FONTS;
    // The font's cell is about 0.6 by 1.16 of its size.
    let fontSize = Math.max(smallest, Math.floor(Math.min(room[0] / grid[0] / 0.6, room[1] / grid[1] / 1.16)));
    while (fontSize > smallest && this.count(room, fontSize).some((cells, axis) => cells < grid[axis])) fontSize--;
    return fontSize;
  }

  // Every row can hold a button, so it is the rows themselves that are made tall enough.
  stretchRows(fontSize, leastHeight) {
    const [, ownHeight] = this.cell(fontSize);
    // The terminal rounds a row's height down.
    const stretch = ownHeight < leastHeight ? (leastHeight + 0.5) / ownHeight : 1;
    this.terminal.options.lineHeight = stretch;
    this.element.style.setProperty("--stretch", stretch);
  }

  // Frames and large digits are made of characters that must meet those of the next row.
  stretchDrawings() {
    if (this.terminal.options.lineHeight === 1) return;
    for (const span of this.element.querySelectorAll(".xterm-rows span")) {
      const isDrawing = /[\u2500-\u259f]/.test(span.textContent) && !/[\p{L}\p{N}]/u.test(span.textContent);
      span.classList.toggle("drawn", isDrawing);
    }
  }

  // A tap arrives as a click. A swipe is sent as turns of the mouse wheel, one for every two rows.
  followSwipes() {
    let from;
    this.element.addEventListener("pointerdown", (event) => (from = event.clientY));
    this.element.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch") return;
      const box = this.element.querySelector(".xterm-screen").getBoundingClientRect();
      const [columns, rows] = this.size;
      if (Math.abs(event.clientY - from) < (2 * box.height) / rows) return;
      const column = Math.ceil(((event.clientX - box.left) / box.width) * columns);
      const row = Math.ceil(((event.clientY - box.top) / box.height) * rows);
      this.send("type", `\x1b[<${event.clientY > from ? 64 : 65};${column};${row}M`);
      from = event.clientY;
    });
  }

  // A button of the page, such as Start, may give way to the terminal between the two halves of a double click.
  dropSecondClicks() {
    const { FINGER, DOUBLE_CLICK_MS } = TerminalScreen;
    let first;
    const look = (click) => {
      if (!this.element.contains(click.target)) {
        first = click;
      } else if (first && click.timeStamp - first.timeStamp < DOUBLE_CLICK_MS) {
        const distance = Math.hypot(click.clientX - first.clientX, click.clientY - first.clientY);
        if (distance < FINGER) click.stopPropagation();
      }
    };
    addEventListener("mousedown", look, { capture: true });
  }

  // A touch screen shows its keyboard only while there is a box to type in.
  offerKeyboard(wanted) {
    this.terminal.textarea.inputMode = wanted ? "text" : "none";
  }
}
