// The terminal on the page: its size, its keys, and touch.
class TerminalScreen {
  // The least columns and rows at each size of text, from the largest text to the smallest.
  static GRIDS = [[80, 24], [100, 30], [120, 36], [160, 45]];
  static NARROWEST = [60, 20];
  static SMALLEST_FONT = 12;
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
    terminal.open(element);
    return new TerminalScreen(terminal, element, send);
  }

  constructor(terminal, element, send) {
    Object.assign(this, { terminal, element, send, zoom: 0 });
    this.fit();
    new ResizeObserver(() => this.fit()).observe(element);
    terminal.onResize(({ cols, rows }) => send("resize", cols, rows));
    terminal.onData((data) => send("type", data));
    // The browser keeps its own shortcuts, such as paste and reload, but not Ctrl+A or Ctrl+C, which the trainer uses.
    // Ctrl with Alt is AltGr, which types a letter.
    terminal.attachCustomKeyEventHandler(({ key, ctrlKey, altKey, metaKey }) => {
      const shortcut = metaKey || (ctrlKey && !altKey && key.length === 1 && !"ac".includes(key));
      return !shortcut && key !== "F11" && key !== "F12";
    });
    this.followSwipes();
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
    const room = [this.element.clientWidth, this.element.clientHeight];
    const count = (fontSize) => this.cell(fontSize).map((length, axis) => Math.floor(room[axis] / length));
    const largestFont = (grid) => {
      // The font's cell is about 0.6 by 1.16 of its size.
      let fontSize = Math.max(4, Math.floor(Math.min(room[0] / grid[0] / 0.6, room[1] / grid[1] / 1.16)));
      while (fontSize > 4 && count(fontSize).some((cells, axis) => cells < grid[axis])) fontSize--;
      return fontSize;
    };
    const { GRIDS, NARROWEST, SMALLEST_FONT } = TerminalScreen;
    let fontSize = largestFont(GRIDS[this.zoom]);
    if (fontSize < SMALLEST_FONT && this.zoom === 0) fontSize = Math.min(SMALLEST_FONT, largestFont(NARROWEST));
    this.terminal.resize(...count(fontSize));
  }

  zoomTo(zoom) {
    this.zoom = zoom;
    this.fit();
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

  // A touch screen shows its keyboard only while there is a box to type in.
  offerKeyboard(wanted) {
    this.terminal.textarea.inputMode = wanted ? "text" : "none";
  }
}
