"""What the Lab's pages share: the row of views under the tabs, and the key that goes through them."""

from hamming_tui.session.session import Session
from hamming_tui.tutor.lab_views import VIEWS
from hamming_tui.ui.pages.page import Page, key
from hamming_tui.ui.widgets.tabs import Tabs


class ViewPage(Page):
    TAB = "lab"
    BINDINGS = [
        key("v", "next_view(1)", meaning="Next view: Lines, Regions, Square, Matrix, Message. Shift+v goes back."),
        key("V", "next_view(-1)"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.lab = session.lab
        self._is_message = self.lab.view == "message"

    def show(self, *notices: str) -> None:
        self._tabs.show_views(VIEWS, self.lab.view)
        super().show(*notices)

    async def follow_view(self) -> None:
        """The Message view has a page of its own, since its keys differ."""
        wants_message = self.lab.view == "message"
        if wants_message == self._is_message:
            self.show()
        else:
            await self.action_open("lab")

    async def action_view(self, view: str) -> None:
        self.lab.look_at(view)
        await self.follow_view()

    async def action_next_view(self, by: int) -> None:
        await self.action_view(VIEWS[(VIEWS.index(self.lab.view) + by) % len(VIEWS)])

    def on_tabs_view_chosen(self, chosen: Tabs.ViewChosen) -> None:
        self.act_later(f"view('{chosen.view}')")

    def act_later(self, action: str) -> None:
        """For a click that may change the page. The app runs it, since a page cannot wait for its own removal."""

        async def act() -> None:
            if self.is_active:
                await self.app.run_action(action, self)

        self.app.call_later(act)
