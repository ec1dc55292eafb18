// What is asked in the browser's own inputs: the name, and the answers of plain text. The words come from the trainer.
const byId = (id) => document.getElementById(id);
const withText = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

function download(files, path) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([files.readFile(path)], { type: "application/octet-stream" }));
  link.download = path.split("/").pop();
  link.click();
}

// Enter does what the button does, unless it is being held or ends a word that is being composed.
function enterPresses(input, button) {
  input.addEventListener("keydown", (event) => {
    const isComposing = event.isComposing || event.keyCode === 229;
    if (event.key !== "Enter" || isComposing) return;
    event.preventDefault();
    if (!event.repeat) button.click();
  });
}

class NameForm {
  constructor(send) {
    this.element = byId("who");
    this.input = byId("name");
    enterPresses(this.input, byId("name-given"));
    byId("name-given").onclick = () => send("name", this.input.value);
    byId("name-cancelled").onclick = () => send("name", null);
    this.element.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.isComposing) send("name", null);
    });
  }

  show(form) {
    if (JSON.stringify(form) === this.shown) return;
    this.shown = JSON.stringify(form);
    this.element.hidden = !form;
    if (!form) {
      this.input.value = "";
      return;
    }
    Object.assign(byId("homework"), { textContent: form.homework, hidden: !form.homework });
    byId("name-warnings").replaceChildren(...form.warnings.map((text) => withText("p", text)));
    byId("name-notes").replaceChildren(...form.notes.map((text) => withText("p", text)));
    byId("name-problem").textContent = form.problem;
  }
}

class PlainText {
  constructor(send) {
    this.element = byId("plain");
    this.input = byId("answer");
    enterPresses(this.input, byId("submit"));
    byId("submit").onclick = (event) => {
      const isSecondClick = event.detail > 1 && !this.input.value;
      if (!isSecondClick) send("type", this.input.value);
      this.input.value = "";
      this.input.focus();
    };
    byId("plain-quiz").onclick = () => send("page", "quiz");
    byId("plain-drill").onclick = () => send("page", "drill");
    byId("plain-learner").onclick = () => send("ask_name");
  }

  // Where the keys belong: in the input or, once nothing more is asked, at the last heading.
  get focusTarget() {
    return byId("asking").hidden ? byId("said").querySelector("h2:last-of-type") ?? byId("plain-quiz") : this.input;
  }

  show(plain) {
    this.element.hidden = !plain;
    const log = byId("said");
    if (!plain || plain.afresh) {
      log.replaceChildren();
      this.input.value = "";
    }
    if (!plain) return;
    byId("plain-quiz").setAttribute("aria-pressed", plain.page === "quiz");
    byId("plain-drill").setAttribute("aria-pressed", plain.page === "drill");
    byId("asking").hidden = plain.prompt === null;
    if (byId("prompt").textContent !== (plain.prompt ?? "")) byId("prompt").textContent = plain.prompt;
    plain.said.forEach((line, index) => {
      if (!line) return;
      const isHeading = plain.said[index - 1] === "";
      log.append(isHeading ? Object.assign(withText("h2", line), { tabIndex: -1 }) : withText("p", line));
    });
    if (plain.said.length) this.element.scrollTop = this.element.scrollHeight;
  }
}
