// The teacher's screen: a second terminal over the trainer's, joined to hamming_tui/ui/browser/teacher.py.
const { Copier, chosen, dropped } = await parts.module("teacher/files.mjs");

// The teacher's work has a database of its own, so a student's page never loads it.
const DATABASE = "hamming-tui-teacher";
const SAVED = "/teaching";
const SCRATCH = "/teacher";
// The teacher's modules lie in the same packages as the trainer's, so they go into the same zip.
const ADD_LIBRARY = `
import os, sys, zipfile, zipimport
library = next(path for path in sys.path if path.endswith(".zip"))
with zipfile.ZipFile("${SCRATCH}/library.zip") as more, zipfile.ZipFile(library, "a") as whole:
    for member in more.infolist():
        whole.writestr(member.filename, more.read(member))
os.remove("${SCRATCH}/library.zip")
zipimport.zipimporter(library).invalidate_caches()
`;

export class TeacherScreen {
  static async load(python) {
    const opening = [parts.bytes("teacher/library.zip"), parts.bytes("teacher/screen.html"), SavedFolder.open(DATABASE)];
    const [library, markup, database] = await Promise.all(opening);
    python.FS.mkdirTree(SCRATCH);
    python.FS.writeFile(`${SCRATCH}/library.zip`, library);
    python.runPython(ADD_LIBRARY);
    const dialog = Object.assign(document.createElement("dialog"), { id: "teacher" });
    dialog.innerHTML = new TextDecoder().decode(markup);
    document.body.append(dialog);
    // A terminal must be in view to measure its letters.
    dialog.showModal();
    const teacher = new TeacherScreen(python, dialog, new SavedFolder(database, python.FS, SAVED));
    teacher.screen = await TerminalScreen.open(byId("teacher-screen"), (...event) => teacher.send(...event));
    teacher.screen.least = teacher.limits.least_size;
    return teacher;
  }

  constructor(python, dialog, saved) {
    Object.assign(this, { files: python.FS, dialog, saved, events: [], shown: {}, drops: 0 });
    this.isOpen = this.isBusy = false;
    // The pieces are text that no script changes, so they are the same as in the file.
    const pieces = () => parts.pieces().map((piece) => piece.outerHTML).join("");
    this.tab = python.pyimport("hamming_tui.ui.browser.teacher").TeacherTab(SAVED, SCRATCH, pieces);
    this.limits = JSON.parse(this.tab.limits());
    this.listen();
  }

  open() {
    if (this.isOpen) return;
    this.trainerIsLight = document.body.classList.contains("light");
    if (!this.dialog.open) this.dialog.showModal();
    place.keep({ isTeaching: true });
    this.screen.fit();
    this.isOpen = true;
    this.send("start", this.screen.size);
    this.screen.terminal.focus();
  }

  close() {
    this.isOpen = false;
    this.events.length = 0;
    place.keep({ isTeaching: false });
    // Whoever comes to the trainer next must not find names in the page.
    this.screen.terminal.reset();
    document.body.classList.toggle("light", this.trainerIsLight);
    this.dialog.close();
    // The trainer takes the keys back on any click.
    document.body.click();
  }

  listen() {
    const { dialog } = this;
    byId("teacher-data").onclick = () => this.send("data");
    byId("teacher-leave").onclick = () => this.send("leave");
    byId("teacher-files").onchange = ({ target }) => {
      if (target.files.length) this.bring("chosen", chosen(target.files)).then(() => (target.value = ""));
    };
    // The trainer lies underneath, and must not act on these too.
    for (const type of ["click", "keydown", "paste", "dragover", "dragleave", "drop"]) {
      dialog.addEventListener(type, (event) => event.stopPropagation());
    }
    dialog.addEventListener("click", () => this.screen.terminal.focus());
    for (const type of ["dragover", "dragleave", "drop"]) {
      dialog.addEventListener(type, (event) => {
        event.preventDefault();
        dialog.classList.toggle("dropping", type === "dragover");
        if (type === "drop") this.bring("dropped", dropped(event.dataTransfer));
      });
    }
    // A browser may close a dialog by itself, as it does for a phone's Back button.
    dialog.onclose = () => this.send("leave");
    addEventListener("focus", () => this.run());
    addEventListener("beforeunload", (event) => {
      if (this.saved.trouble && this.saved.paths(SAVED).length) event.preventDefault();
    });
  }

  async bring(how, items) {
    if (!items.length) return;
    const copier = new Copier(this.files, this.limits, `${SCRATCH}/drop-${++this.drops}`);
    this.send(how, await copier.copy(items));
    this.screen.terminal.focus();
  }

  send(...event) {
    if (!this.isOpen) return;
    this.events.push(event);
    this.run();
  }

  async run() {
    if (this.isBusy || !this.isOpen) return;
    this.isBusy = true;
    clearTimeout(this.timer);
    try {
      do {
        this.show(await this.saved.during(() => this.step()));
        this.knownStamps = JSON.stringify(this.saved.stamps);
      } while (this.events.length);
      if (this.shown.wait !== null) this.timer = setTimeout(() => this.run(), 1000 * this.shown.wait);
    } catch (error) {
      console.error(error);
      this.end("failed");
    }
    this.isBusy = false;
  }

  step() {
    let events = this.events.splice(0);
    const isRunning = events[0]?.[0] !== "start";
    if (isRunning && JSON.stringify(this.saved.stamps) !== this.knownStamps) {
      // Another tab has changed the work. Keys that were pressed meanwhile were meant for what is no longer there.
      events = [["leave"], ["start", this.screen.size], ...events.filter(([name]) => name !== "type")];
    }
    return JSON.parse(this.tab.step(JSON.stringify(events), this.saved.trouble ?? ""));
  }

  show(state) {
    const before = this.shown;
    this.shown = state;
    for (const [request, value] of state.requests) {
      if (request === "choose") this.choose(value);
      else this.download(value);
    }
    if (state.ended) return this.end(state.ended);
    if (state.output) this.screen.terminal.write(state.output);
    if (state.typing !== before.typing) this.screen.offerKeyboard(state.typing);
    document.body.classList.toggle("light", !state.dark);
    this.showStatus();
  }

  showStatus() {
    const { trouble } = this.saved;
    const status = byId("teacher-status");
    const words = trouble
      ? `Your work is not being saved: ${trouble}. Download it all before you close this tab.`
      : "This browser holds your quizzes, with your students' names and marks.";
    if (status.textContent !== words) status.textContent = words;
    status.classList.toggle("warning", Boolean(trouble));
  }

  end(how) {
    this.close();
    if (how !== "failed") return;
    const advice = this.saved.trouble ? "Your work stays only while this tab is open." : "Your work is saved.";
    alert(`Something went wrong, and the teacher's screen had to stop. ${advice} Choose “For teachers” to go on.`);
  }

  choose({ suffixes, many }) {
    Object.assign(byId("teacher-files"), { accept: suffixes.join(), multiple: many }).click();
  }

  download(path) {
    download(this.files, path);
    this.files.unlink(path);
  }
}
