"""Students with only a phone, with a screen reader, or who need large text."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.page.visitor import PATIENCE_MS, PHONE
from tests.support.commands import run_json

FINGER = 24
NAME = "Zoë O'Neil"
HOMEWORK = """\
title: Week 5
exercises:
  - correct: 011100101110
  - detect: 0110011
  - detect: 011100101110
  - size: 8
  - encode: 1011
  - random: encode
    id: own
    data_bits: 8
"""
BUTTON_BOXES = """() => [...document.querySelectorAll("button")]
    .filter((button) => button.checkVisibility({ visibilityProperty: true }))
    .map((button) => button.getBoundingClientRect().toJSON())"""


@pytest.fixture(scope="module")
def homework(tmp_path_factory):
    path = tmp_path_factory.mktemp("teacher") / "week5.yaml"
    path.write_text(HOMEWORK)
    return path


@pytest.fixture(scope="module")
def homework_page(page_for, homework):
    return page_for(homework)


def own_codeword(homework):
    return run_json("validate", homework, "--student", NAME)["exercises"][-1]["answer"]["codeword"]


def assert_full_marks(homework, sheet):
    marked = run_json("mark", homework, sheet)
    assert [(mark["student"], mark["right"]) for mark in marked["answers"]] == [(NAME, True)] * 6


def assert_buttons_can_be_tapped(student):
    window = student.tab.viewport_size
    boxes = student.tab.evaluate(BUTTON_BOXES)
    assert boxes and all(min(box["width"], box["height"]) >= FINGER for box in boxes)
    assert all(box["right"] <= window["width"] and box["bottom"] <= window["height"] for box in boxes)


class Fingers:
    """Touch alone, with a person's pause between two taps on one spot."""

    def __init__(self, student):
        self.student = student

    def tap_at(self, x, y):
        self.student.tab.touchscreen.tap(x, y)
        self.student.tab.wait_for_timeout(600)

    def tap(self, pattern):
        self.tap_at(*self.student.point_at(pattern))

    def tap_keypad(self, digits):
        for digit in digits:
            self.tap_at(*self.student.point_at(f"(?<= ){digit}(?= )", in_line=r" 0  +1 .*"))

    def own_row(self):
        """The student's word is the last line that holds nothing but its label, bits and empty places."""
        only_bits = re.compile(r" *(yours)?([ \[\]]+[01_]){7,}[ \]]*")
        return max(row for row, line in enumerate(self.student.lines) if only_bits.fullmatch(line))

    def bits(self):
        return "".join(re.findall("[01_]", self.student.lines[self.own_row()]))

    def tap_bit(self, position, off_centre=0):
        row, before = self.own_row(), self.student.lines
        column = list(re.finditer("[01_]", before[row]))[position - 1].start()
        x, y = self.student.middle_of(column, row)
        self.tap_at(x + off_centre, y + off_centre)
        self.student.wait_for_change(before)

    def fill(self, codeword):
        for position, bit in enumerate(codeword, 1):
            while self.bits()[position - 1] != bit:
                self.tap_bit(position)


def test_a_whole_homework_by_touch_alone_on_a_phone(visit, homework, homework_page, tmp_path):
    student = visit(homework_page, **PHONE)
    fingers = Fingers(student)
    student.tab.get_by_role("textbox", name="Your name").tap()
    expect(student.tab.locator("#homework")).to_be_visible()
    student.tab.keyboard.insert_text(NAME)
    assert_buttons_can_be_tapped(student)
    student.button("Start").tap()
    student.wait_for("Question 1.*Submit")

    # Both corners of a square of 24 pixels around a bit belong to that bit.
    fingers.tap_bit(10, -(FINGER / 2 - 0.5))
    assert fingers.bits() == "011100101010"
    fingers.tap_bit(10, FINGER / 2 - 0.5)
    assert fingers.bits() == "011100101110"
    fingers.tap_bit(10)
    fingers.tap("Submit")
    fingers.tap_keypad("10011010")
    fingers.tap("Submit")

    student.sheet_status("not downloaded")
    assert_buttons_can_be_tapped(student)
    assert student.tab.locator("#bar").bounding_box()["height"] < 844 / 10
    assert student.tab.evaluate("sheet.scrollWidth <= sheet.clientWidth && sheet.scrollHeight <= sheet.clientHeight")
    assert student.font_size >= 14

    fingers.tap("enter Next")
    fingers.tap("No error")
    # The second half of a double tap lands on the next question, and must not answer it.
    student.tab.touchscreen.tap(*(next_button := student.point_at("enter Next")))
    fingers.tap_at(*next_button)
    student.wait_for("Question 3.*No error")
    fingers.tap("Has an error")
    fingers.tap("enter Next")
    fingers.tap_keypad("4")
    fingers.tap("Submit")
    for number, codeword in ((5, "0110011"), (6, own_codeword(homework))):
        fingers.tap("enter Next")
        student.wait_for(f"Question {number}.*Submit")
        fingers.fill(codeword)
        fingers.tap("Submit")
    fingers.tap("enter Next")
    student.wait_for("Score: 6 of 6")
    assert_full_marks(homework, student.download("Download my answers", tmp_path, by="tap"))

    expect(student.button("Export progress")).to_be_hidden()
    student.button("More").tap()
    expect(student.button("Export progress")).to_be_visible()
    assert_buttons_can_be_tapped(student)


def test_a_phone_on_its_side_takes_a_name_and_shows_the_question(visit, homework_page):
    # The keyboard leaves this much of the window.
    student = visit(homework_page, **PHONE | {"viewport": {"width": 844, "height": 170}})
    student.wait_for_name_form()
    expect(student.tab.get_by_role("textbox", name="Your name")).to_be_in_viewport(ratio=1)
    student.enter(NAME)
    student.tab.set_viewport_size({"width": 844, "height": 390})
    student.wait_for(f"{NAME}.*011100101110.*yours.*Submit")
    assert student.cell_size[1] >= FINGER


def test_a_whole_homework_through_the_accessibility_tree_alone(visit, homework, homework_page, tmp_path):
    student = visit(homework_page)
    tab = student.tab
    student.wait_for_name_form()
    student.button("Plain text").press("Enter")
    expect(student.button("Plain text")).to_have_attribute("aria-pressed", "true", timeout=PATIENCE_MS)
    student.wait_for_name_form()
    student.enter(NAME)

    def answer(question, *parts):
        """The question is read from the tree, and each part goes into the box that has the focus."""
        expect(tab.get_by_role("log")).to_contain_text(question, timeout=PATIENCE_MS)
        assert question in tab.get_by_role("main").aria_snapshot()
        for label, text in parts:
            expect(tab.get_by_role("textbox", name=re.compile(label))).to_be_focused(timeout=PATIENCE_MS)
            student.enter(text)

    answer("011100101110", ("repair", "bit 10"), ("data", "10011010"))
    answer("Question 2 of 6", ("", "ok"))
    tab.get_by_role("heading", name="Question 3 of 6").wait_for()
    tab.reload()
    answer("Question 3 of 6", ("", "error"))
    answer("Question 4 of 6", ("", "4"))
    answer("1011", ("codeword", "0110011"))
    answer("Question 6 of 6", ("codeword", own_codeword(homework)))
    expect(tab.get_by_role("heading", name="6 right")).to_be_focused(timeout=PATIENCE_MS)
    assert tab.get_by_role("textbox").count() == 0
    assert_full_marks(homework, student.download("Download my answers", tmp_path))

    student.button("Drill").press("Enter")
    answer("Question 1 of 10", ("", "hint"))
    answer("Hint:")
    student.press("Control+p")
    student.wait_for(f"{NAME}.*Question 1 of 10")


@pytest.mark.parametrize(("width", "height"), [(1366, 650), (1920, 1080)])
def test_the_text_grows_with_the_browsers_zoom_and_with_its_own_button(visit, homework_page, width, height):
    """To a page, zoom is a smaller window with larger pixels."""
    student = visit(homework_page, viewport={"width": width, "height": height})
    student.give_name(NAME)
    on_the_glass = [student.font_size]
    student.button("Larger text").click()
    assert student.font_size > on_the_glass[0]
    student.button("Smaller text").click()

    for zoom in (2, 3):
        student.tab.set_viewport_size({"width": width // zoom, "height": height // zoom})
        student.tab.wait_for_function("() => document.querySelector('.xterm').offsetWidth <= innerWidth")
        student.wait_for("011100101110.*yours.*Submit.*Quit")
        on_the_glass.append(zoom * student.font_size)
    assert on_the_glass[1] > 1.15 * on_the_glass[0] and on_the_glass[2] > 1.15 * on_the_glass[1]
    assert student.tab.locator(".too-small").count() == 0
    assert_buttons_can_be_tapped(student)
    student.click("No error")
    student.wait_for("data")


def test_a_title_and_a_name_stay_text_in_plain_text(visit, page_for):
    Path("odd.yaml").write_text("title: <img src=x>\nexercises:\n- size: 4")
    student = visit(page_for(Path("odd.yaml").absolute()))
    student.give_name("<b>One</b>")
    student.button("Plain text").click()
    student.tab.get_by_role("heading", name="Question 1 of 1: <img src=x>").wait_for()
    student.button("Switch learner").click()
    student.tab.get_by_text("On this computer: <b>One</b>").wait_for()
    assert student.tab.locator("img, b").count() == 0
