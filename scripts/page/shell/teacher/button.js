// The button "For teachers". Only hamming-tui.html has this script, and all else of the teacher's is loaded on a press.
addEventListener("trainer-started", ({ detail: python }) => {
  const button = Object.assign(document.createElement("button"), { id: "teachers", textContent: "For teachers" });
  button.title = "Ctrl+M. Set a quiz, hand it out, collect the answers and mark them.";
  button.dataset.key = "m";
  byId("download").before(button);
  let loading;

  async function open() {
    try {
      loading ??= parts.module("teacher/screen.mjs").then(({ TeacherScreen }) => TeacherScreen.load(python));
      (await loading).open();
    } catch (error) {
      console.error(error);
      alert(`The teacher's screen could not start. Get a new copy of this file.\n${error}`);
    }
  }

  button.onclick = open;
  if (place.kept.isTeaching) open();
});
