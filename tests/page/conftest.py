import pytest

from hamming_tui.classroom.handouts.homework_page import write_homework_page
from scripts.page import build
from tests.page.visitor import Visitor, chromium, new_profile

WEEK_3 = """\
title: Week 3
exercises:
  - size: 8
  - encode: 1011
  - correct: 011100101110
  - random: encode
    id: own
    data_bits: 8
"""


@pytest.fixture(scope="session")
def plain_page(tmp_path_factory):
    return build.build(tmp_path_factory.mktemp("stick"))


@pytest.fixture(scope="session")
def page_for(plain_page):
    """Makes the homework page of an exercise file, beside it."""

    def make(quiz):
        write_homework_page(quiz, plain_page, quiz.with_suffix(".html"))
        return quiz.with_suffix(".html")

    return make


@pytest.fixture(scope="session")
def week3(tmp_path_factory):
    path = tmp_path_factory.mktemp("teacher") / "week3.yaml"
    path.write_text(WEEK_3)
    return path


@pytest.fixture(scope="session")
def week3_page(page_for, week3):
    return page_for(week3)


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser):
    """Opens a page in a new tab of one profile. No tab may report an error, or ask for anything but its own parts."""
    profiles, visitors = [], []

    def open_tab(page, before="", **options):
        if not profiles:
            profiles.append(new_profile(browser, **options))
        if before:
            profiles[0].add_init_script(before)
        visitors.append(Visitor(profiles[0], page))
        return visitors[-1]

    yield open_tab
    for visitor in visitors:
        assert visitor.errors == []
        assert {address for address in visitor.requests if not address.startswith("blob:")} == {visitor.tab.url}
    for profile in profiles:
        profile.close()
