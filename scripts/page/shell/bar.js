// The buttons under the screen, their keys, and the line about the answer sheet.
class Bar {
  // Each step makes the text this many times larger.
  static GROWTH = 1.2;
  static MOST_STEPS = 4;

  // `actions` has what each button does, by its id.
  constructor(screen, actions) {
    Object.assign(this, { screen, element: byId("bar"), isPlain: false });
    const own = {
      smaller: () => this.resizeText(this.steps - 1),
      larger: () => this.resizeText(this.steps + 1),
      more: () => this.unfold(!this.element.classList.contains("unfolded")),
      about: () => byId("licences").showModal(),
    };
    for (const [id, action] of Object.entries({ ...actions, ...own })) byId(id).onclick = action;
    this.element.addEventListener("click", ({ target }) => {
      if (target.matches("button:not(#more, #smaller, #larger)")) this.unfold(false);
    });
    for (const button of document.querySelectorAll("button.close")) button.onclick = () => button.closest("dialog").close();
    addEventListener("keydown", (event) => this.takeShortcut(event));
    screen.onfit = () => this.offerSizes();
    this.steps = 0;
    if (place.kept.steps) this.resizeText(place.kept.steps);
    this.offerSizes();
  }

  // Keys belong to the trainer wherever the last click fell, so each button has a shortcut with Ctrl.
  takeShortcut(event) {
    const key = event.key?.toLowerCase();
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && (!event.shiftKey || key === "+");
    if (!isShortcut || document.querySelector("dialog[open]")) return;
    const button = [...this.element.querySelectorAll("[data-key]")].find(({ dataset }) => dataset.key.includes(key));
    if (!button) return;
    event.preventDefault();
    if (!button.hidden) button.click();
  }

  unfold(isUnfolded) {
    this.element.classList.toggle("unfolded", isUnfolded);
    byId("more").setAttribute("aria-expanded", isUnfolded);
  }

  resizeText(steps) {
    this.steps = steps;
    place.keep({ steps });
    this.screen.textSize = Bar.GROWTH ** steps;
    document.body.style.setProperty("--text-size", this.screen.textSize);
    this.screen.fit();
  }

  offerSizes() {
    byId("smaller").disabled = this.steps <= -Bar.MOST_STEPS;
    byId("larger").disabled = this.steps >= Bar.MOST_STEPS || !(this.isPlain || this.screen.canGrow);
  }

  show({ sheet, plain, ended }) {
    const wanted = JSON.stringify([sheet, Boolean(plain), ended]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    const isUnconfirmed = ["downloaded", "copied"].includes(sheet?.stage);
    for (const id of ["sheet", "download", "copy"]) byId(id).hidden = !sheet;
    if (byId("sheet").textContent !== sheet?.words) byId("sheet").textContent = sheet?.words ?? "";
    byId("confirm").hidden = !isUnconfirmed;
    this.element.classList.toggle("has-sheet", Boolean(sheet));
    this.element.classList.toggle("waiting", sheet?.stage === "waiting");
    this.element.classList.toggle("unconfirmed", isUnconfirmed);
    for (const id of ["open", "import"]) byId(id).disabled = Boolean(ended);
    this.isPlain = Boolean(plain);
    byId("plain-text").setAttribute("aria-pressed", this.isPlain);
    this.offerSizes();
  }
}
