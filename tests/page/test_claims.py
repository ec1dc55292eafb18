"""The page says only what it knows of a download, and never guesses who is working."""

from pathlib import Path

from playwright.sync_api import expect

from tests.page.visitor import PATIENCE_MS
from tests.support.commands import run_json

REFUSE_ONCE = """Clipboard.prototype.writeText = async () => {
    Clipboard.prototype.writeText = async (text) => (window.copied = text);
    throw new DOMException("", "NotAllowedError");
}"""
NOTE_PERSIST = "StorageManager.prototype.persist = async () => (window.askedToKeep = true)"


def test_a_blocked_download_is_not_called_done_and_the_answers_can_be_copied(visit, week3, week3_page):
    student = visit(week3_page, NOTE_PERSIST, accept_downloads=False, permissions=["clipboard-read", "clipboard-write"])
    student.give_name("One")
    student.sheet_status("Download them before you stop")
    student.answer("4")
    student.wait_for("Question 2")
    assert student.tab.evaluate("window.askedToKeep")
    student.button("Download my answers").click()
    student.sheet_status(r"^Look for one-\S+\.csv in your browser's downloads. It answers 1 of 4 questions")
    student.button("Copy my answers").click()
    student.sheet_status("^Copied.*1 of 4 questions")
    Path("pasted.txt").write_text(student.tab.evaluate("navigator.clipboard.readText()"))
    assert run_json("mark", week3, "pasted.txt")["answers"][0]["right"]

    student.tab.reload()
    assert student.warnings == ["beforeunload"]
    student.button("I have it").click()
    student.sheet_status("^Give your teacher")
    student.tab.reload()
    assert student.warnings == ["beforeunload"]


def test_a_frame_that_can_neither_save_nor_download_says_so_first(browser, week3, week3_page):
    platform = week3_page.with_name("platform.html")
    platform.write_text('<iframe sandbox="allow-scripts" src="week3.html" width="1200" height="600"></iframe>')
    with browser.new_context(offline=True) as profile:
        profile.set_default_timeout(PATIENCE_MS)
        tab = profile.new_page()
        tab.goto(platform.as_uri())
        frame = tab.frame_locator("iframe")
        frame.get_by_text("This frame cannot save, and may block downloads").wait_for()
        frame.get_by_role("textbox", name="Your name").fill("One")
        frame.get_by_role("button", name="Start", exact=True).click()
        frame.get_by_text("Question 1").wait_for()
        tab.keyboard.type("4\n")
        frame.get_by_role("button", name="Copy my answers").click()
        text = frame.get_by_role("textbox", name="Your answers")
        Path("pasted.txt").write_text(text.evaluate("(box) => box.value.slice(box.selectionStart, box.selectionEnd)"))
        assert run_json("mark", week3, "pasted.txt")["answers"][0]["right"]
        assert "Copied" not in frame.locator("#sheet").inner_text()
        frame.get_by_role("button", name="Close").click()
        expect(text).to_be_hidden()


def test_where_the_first_try_at_copying_is_refused_a_second_may_work(visit, week3_page):
    student = visit(week3_page, REFUSE_ONCE)
    student.give_name("One")
    student.answer("4")
    student.button("Copy my answers").click()
    student.button("Try again").click()
    student.sheet_status("^Copied")
    assert student.tab.evaluate("window.copied").startswith("student,exercise,")
    expect(student.button("Try again")).to_be_hidden()


def test_only_a_reload_keeps_the_name(visit, week3_page):
    student = visit(week3_page)
    student.give_name("One")
    student.answer("4")
    student.wait_for("Question 2")
    student.press("F6")
    student.tab.get_by_text("The answers of One to Week 3 may not be downloaded").wait_for()
    student.press("Escape")

    address = student.tab.url
    student.tab.goto("about:blank")
    student.tab.goto(address)
    student.give_name("Two")
    student.tab.goto("about:blank")
    student.tab.go_back()
    student.give_name("One", then="Question 2")
    # A browser may also keep the whole page as it was left.
    student.tab.evaluate("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))")
    student.give_name("Three")


def test_a_name_is_taken_whole_while_it_is_still_being_composed(visit, week3, week3_page, tmp_path):
    student = visit(week3_page)
    keyboard = student.tab.context.new_cdp_session(student.tab)

    def compose(text):
        keyboard.send("Input.imeSetComposition", {"text": text, "selectionStart": len(text), "selectionEnd": len(text)})

    student.wait_for_name_form()
    student.tab.keyboard.type("jos")
    compose("´")
    student.tab.keyboard.insert_text("é")
    student.tab.keyboard.type(" علی\u200cرضا ")
    compose("Garcia")
    student.button("Start").click()
    student.wait_for("Question 1")
    student.answer("4")
    marked = run_json("mark", week3, student.download("Download my answers", tmp_path))
    assert marked["answers"][0]["student"] == "josé علی\u200cرضا Garcia"


def test_neither_a_double_click_on_start_nor_a_held_enter_reaches_the_question(visit, page_for):
    Path("one.yaml").write_text("- correct: 011100101110")
    student = visit(page_for(Path("one.yaml").absolute()))
    student.wait_for_name_form()
    student.tab.keyboard.type("One")
    student.tab.keyboard.down("Enter")
    student.wait_for("No error")
    student.tab.keyboard.down("Enter")
    student.tab.keyboard.up("Enter")

    # No window puts Start over an answer for certain, so the two clicks are made here, at one instant and place.
    double_click = """([clientX, clientY]) => ["#name-given", ".xterm-screen"].forEach((where) => {
        const click = { bubbles: true, clientX, clientY };
        document.querySelector(where).dispatchEvent(new MouseEvent("mousedown", { ...click, buttons: 1 }));
        document.querySelector(where).dispatchEvent(new MouseEvent("mouseup", click));
    })"""
    student.tab.evaluate(double_click, student.point_at("No error"))
    student.press("h")
    student.wait_for("Hint 1.*No error")
