import pytest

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
def pieces():
    return build.pieces_of(build.trainer_parts())


@pytest.fixture(scope="session")
def plain_page(pieces, tmp_path_factory):
    return build.build(tmp_path_factory.mktemp("stick"), pieces=pieces)


@pytest.fixture(scope="session")
def week3(tmp_path_factory):
    path = tmp_path_factory.mktemp("teacher") / "week3.yaml"
    path.write_text(WEEK_3)
    return path


@pytest.fixture(scope="session")
def week3_page(pieces, week3):
    return build.build(week3.parent, week3, pieces)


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
