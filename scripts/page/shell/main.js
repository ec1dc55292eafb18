// Joins the page's buttons and screen to the trainer: see hamming_tui/ui/browser/tab.py. No rule of the trainer is here.
async function main() {
  const SAVED = "/saved";
  const BROUGHT = "/brought";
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
  const nameForm = new NameForm(send);
  const plainText = new PlainText(send);
  const bar = new Bar(screen, {
    download: () => send("download"),
    copy: () => send("copy"),
    confirm: () => {
      send("confirm");
      refocus(); // The button is about to go.
    },
    "plain-text": () => start(place.kept, !place.kept.isPlain),
    open: () => byId("quiz-file").click(),
    export: () => send("export"),
    import: () => byId("progress-file").click(),
    again: () => start(place.kept, place.kept.isPlain),
  });
  const requests = { choose: () => byId("quiz-file").click(), download: (path) => download(files, path), copy };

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
      show({ sheet: shown.sheet, at_risk: shown.at_risk, requests: [], ended: "failed", place: {} });
    }
    busy = false;
  }

  function show(state) {
    const before = shown;
    shown = state;
    const isText = Boolean(state.plain || state.name);
    if (state.output) screen.terminal.write(state.output, () => shown.ended || uncover());
    place.moveTo(state.place);
    if (state.typing !== before.typing) screen.offerKeyboard(state.typing);
    bar.show(state);
    nameForm.show(state.name);
    plainText.show(state.plain);
    byId("screen").classList.toggle("covered", isText);
    plainText.element.classList.toggle("covered", Boolean(state.name));
    for (const [request, value] of state.requests) requests[request](value);
    if (state.ended) return end(state);
    document.body.classList.toggle("light", !state.dark);
    if (isText) uncover();
    const hasMoved = Boolean(state.name) !== Boolean(before.name) || Boolean(state.plain) !== Boolean(before.plain);
    if (hasMoved || state.plain?.afresh || state.plain?.prompt !== before.plain?.prompt) refocus();
  }

  function uncover() {
    if (byId("cover").hidden) return;
    cover.lift();
    refocus();
  }

  function refocus() {
    if (document.querySelector("dialog[open]")) return;
    if (shown.ended) byId("again").focus();
    else if (shown.name) nameForm.input.focus();
    else if (shown.plain) plainText.focusTarget.focus();
    else screen.terminal.focus();
  }

  function end({ ended, sheet }) {
    const lines = [
      ended === "quit" ? "You have closed the trainer." : "Something went wrong, and the trainer had to stop.",
      saved.trouble ? "Your progress is not saved. Export it before you close this tab." : "Your progress is saved in this browser.",
      sheet?.stage === "waiting" ? "Before you go, choose “Download my answers” below." : "",
    ];
    cover.say(lines.join("\n"), true);
  }

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      byId("by-hand").close();
      send("clipboard_took_it");
    } catch {
      byId("answers-text").value = text;
      if (!byId("by-hand").open) byId("by-hand").showModal();
      byId("answers-text").select();
    }
  }

  async function bring(purpose, file) {
    if (!file || shown.ended) return;
    // No file that the trainer reads is this large, so it can refuse one from its start alone.
    const bytes = await file.slice(0, 2 ** 28).arrayBuffer().catch(() => null);
    // A folder has no bytes. The trainer then says that it cannot read it.
    if (bytes) files.writeFile(file.name, new Uint8Array(bytes));
    send(purpose, file.name);
    refocus();
  }

  function start(where = {}, isPlain = false) {
    place.keep({ isPlain });
    if (shown.place && !shown.ended) events.push(["close"]);
    send("start", screen.size, where, isPlain);
    if (!isPlain) screen.terminal.focus();
  }

  for (const [id, purpose] of [["quiz-file", "open"], ["progress-file", "import"]]) {
    byId(id).onchange = ({ target }) => bring(purpose, target.files[0]).then(() => (target.value = ""));
  }
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover" && !shown.ended);
      const file = type === "drop" && event.dataTransfer.files[0];
      if (file) bring(/\.json$/i.test(file.name) ? "import" : "open", file);
    });
  }
  // Safari lets a page copy only at the instant of a tap, and the first tap had to wait for the sheet.
  byId("copy-again").onclick = () => copy(byId("answers-text").value);
  // The terminal keeps the keys wherever a click fell. In ordinary HTML the focus stays where its reader put it.
  addEventListener("click", () => shown.plain || shown.name || refocus());
  for (const id of ["licences", "by-hand"]) byId(id).onclose = refocus;
  // Another tab may have downloaded the sheet, or added to it.
  addEventListener("focus", () => send("focus"));
  addEventListener("beforeunload", (event) => shown.at_risk && event.preventDefault());
  // The Back button may bring the page back as it was left, and to the next student.
  addEventListener("pageshow", ({ persisted }) => persisted && start());

  files.mkdir(BROUGHT);
  files.chdir(BROUGHT);
  // No file that the user brings may be taken for a module. The app turns garbage collection on again.
  python.runPython("import gc, sys; gc.disable(); sys.path.remove('')");
  tab = python.pyimport("hamming_tui.ui.browser.tab").Tab(SAVED, ownQuiz, window.top !== window);
  events.length = 0;
  byId("bar").inert = busy = false;
  start(place.kept, place.kept.isPlain);
  dispatchEvent(new CustomEvent("trainer-started", { detail: python }));
}

if (cover.supported) main().catch(cover.failToLoad);
