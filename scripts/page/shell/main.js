// Joins the page's buttons and screen to the trainer: see hamming_tui/ui/browser/tab.py. No rule of the trainer is here.
async function main() {
  const SAVED = "/saved";
  const BROUGHT = "/brought";
  const SHEET_WORDS = {
    empty: "No answers yet.",
    waiting: "You have answers that are not downloaded yet.",
    downloaded: "All your answers are downloaded. Give that file to your teacher.",
  };
  const byId = (id) => document.getElementById(id);
  const events = [];
  let tab, timer, busy = true, shown = {}, toldNotSaving = false;

  function send(...event) {
    events.push(event);
    run();
  }

  byId("bar").hidden = false;
  byId("bar").inert = true;
  const opening = [parts.python(), TerminalScreen.open(byId("screen"), send), SavedFolder.open()];
  const [python, screen, database] = await Promise.all(opening);
  cover.progress(1);
  const files = python.FS;
  const saved = new SavedFolder(database, files, SAVED);
  const ownQuiz = document.body.dataset.quiz ? `/quiz/${document.body.dataset.quiz}` : "";
  if (ownQuiz) {
    files.mkdir("/quiz");
    files.writeFile(ownQuiz, await parts.bytes("quiz"));
  }

  // Where this tab is, kept for a reload. A new tab starts afresh, since it may be another student's.
  function place(value) {
    try {
      if (value) sessionStorage.setItem(location.pathname, JSON.stringify(value));
      return JSON.parse(sessionStorage.getItem(location.pathname)) ?? {};
    } catch {
      return {};
    }
  }

  async function run() {
    if (busy) return;
    busy = true;
    clearTimeout(timer);
    try {
      do {
        show(await saved.during(() => JSON.parse(tab.step(JSON.stringify(events.splice(0))))));
        if (saved.trouble && !toldNotSaving) events.push(["not_saving", saved.trouble]);
        toldNotSaving = Boolean(saved.trouble);
      } while (events.length);
      if (shown.wait !== null) timer = setTimeout(run, 1000 * shown.wait);
    } catch (error) {
      console.error(error);
      show({ ...shown, output: "", requests: [], ended: "failed", place: {} });
    }
    busy = false;
  }

  function show(state) {
    const before = shown;
    shown = state;
    if (state.output) screen.terminal.write(state.output, () => shown.ended || cover.lift());
    if (JSON.stringify(state.place) !== JSON.stringify(before.place)) place(state.place);
    if (state.typing !== before.typing) screen.offerKeyboard(state.typing);
    if (state.sheet !== before.sheet) {
      byId("download").hidden = !state.sheet;
      byId("sheet").textContent = SHEET_WORDS[state.sheet] ?? "";
      byId("bar").classList.toggle("waiting", state.sheet === "waiting");
    }
    for (const [request, path] of state.requests) request === "choose" ? byId("quiz-file").click() : download(path);
    if (state.ended !== before.ended) for (const id of ["open", "import"]) byId(id).disabled = Boolean(state.ended);
    if (state.ended) end(state);
    else document.body.classList.toggle("light", !state.dark);
  }

  function end({ ended, sheet }) {
    const lines = [
      ended === "quit" ? "You have closed the trainer." : "Something went wrong, and the trainer had to stop.",
      saved.trouble ? "Your progress is not saved. Export it before you close this tab." : "Your progress is saved in this browser.",
      sheet === "waiting" ? "Before you go, choose “Download my answers” below." : "",
    ];
    cover.say(lines.join("\n"), true);
  }

  function download(path) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([files.readFile(path)], { type: "application/octet-stream" }));
    link.download = path.split("/").pop();
    link.click();
  }

  async function bring(purpose, file) {
    if (!file || shown.ended) return;
    // No file that the trainer reads is this large, so it can refuse one from its start alone.
    const bytes = await file.slice(0, 2 ** 28).arrayBuffer().catch(() => null);
    // A folder has no bytes. The trainer then says that it cannot read it.
    if (bytes) files.writeFile(file.name, new Uint8Array(bytes));
    send(purpose, file.name);
    screen.terminal.focus();
  }

  function start() {
    events.length = 0;
    send("start", screen.size, shown.place ?? place());
    screen.terminal.focus();
  }

  function zoomBy(steps) {
    screen.zoomTo(screen.zoom + steps);
    byId("larger").disabled = screen.zoom === 0;
    byId("smaller").disabled = screen.zoom === TerminalScreen.GRIDS.length - 1;
  }

  const buttons = {
    download: () => send("download"),
    open: () => byId("quiz-file").click(),
    export: () => send("export"),
    import: () => byId("progress-file").click(),
    smaller: () => zoomBy(1),
    larger: () => zoomBy(-1),
    about: () => byId("licences").showModal(),
    again: start,
  };
  for (const [id, action] of Object.entries(buttons)) byId(id).onclick = action;
  for (const [id, purpose] of [["quiz-file", "open"], ["progress-file", "import"]]) {
    byId(id).onchange = ({ target }) => bring(purpose, target.files[0]).then(() => (target.value = ""));
  }
  // Keys belong to the trainer wherever the last click fell, so each button has a shortcut with Ctrl.
  const refocus = () => byId("licences").open || (shown.ended ? byId("again") : screen.terminal).focus();
  addEventListener("click", refocus);
  byId("licences").onclose = refocus;
  addEventListener("keydown", (event) => {
    const button = [...byId("bar").children].find(({ dataset }) => dataset.key?.includes(event.key.toLowerCase()));
    if (!button || event.altKey || event.shiftKey && event.key !== "+" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    button.click();
  });
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover" && !shown.ended);
      const file = type === "drop" && event.dataTransfer.files[0];
      if (file) bring(/\.json$/i.test(file.name) ? "import" : "open", file);
    });
  }
  // Another tab may have downloaded the sheet, or added to it.
  addEventListener("focus", run);
  addEventListener("beforeunload", (event) => shown.sheet === "waiting" && event.preventDefault());

  files.mkdir(BROUGHT);
  files.chdir(BROUGHT);
  // No file that the user brings may be taken for a module. The app turns garbage collection on again.
  python.runPython("import gc, sys; gc.disable(); sys.path.remove('')");
  tab = python.pyimport("hamming_tui.ui.browser.tab").Tab(SAVED, ownQuiz);
  byId("bar").inert = busy = false;
  start();
}

if (cover.supported) main().catch(cover.failToLoad);
