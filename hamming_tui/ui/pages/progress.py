"""Progress: where the learner stands, with each line leading to what would help."""

from collections.abc import Iterable
from dataclasses import replace

from rich.text import Text
from textual.widget import Widget
from textual.widgets.option_list import Option

from hamming_tui.progress.history import History
from hamming_tui.progress.overview import Overview, overview
from hamming_tui.session.session import Session
from hamming_tui.tasks.registry import MISTAKES, SKILLS
from hamming_tui.text.phrases import counted
from hamming_tui.tutor.lessons.course import lessons
from hamming_tui.tutor.mastery import Standing
from hamming_tui.ui.dialogs.pick import Entry, Pick
from hamming_tui.ui.drawing.spans import Span
from hamming_tui.ui.pages.page import Page, key
from hamming_tui.ui.palette import style_for
from hamming_tui.ui.terminal import NARROW
from hamming_tui.ui.widgets.banner import LEAST_SCREEN_HEIGHT, Banner
from hamming_tui.ui.widgets.menu import Menu
from hamming_tui.ui.widgets.painted import press
from hamming_tui.ui.widgets.prose import Paragraph


def _bar_width(screen_width: int) -> int:
    if screen_width < 76:
        return 8 if screen_width < NARROW else 10
    return 24 if screen_width < 120 else screen_width - 76


class ProgressPage(Page):
    DEFAULT_CSS = "ProgressPage OptionList { height: 1fr; max-height: 1fr; }"
    TAB = "progress"
    AUTO_FOCUS = "OptionList"
    HELP = (
        "Each bar is an average of your latest first attempts, in quizzes and drills. A skill is mastered at 90%, "
        "once you have also got its hard cases right without help. It stays mastered unless it falls below 50%. "
        "Choose a skill to drill it, or a mistake to open its lesson. To carry your progress to another computer, use "
        "'hamming-tui progress --export FILE' here and '--import FILE' there. In a browser, use the buttons below."
    )
    BINDINGS = [
        key("enter", "follow", "Open", "Drill the chosen skill, or open the chosen lesson or quiz. The arrows choose."),
        key("up", "choose(-1)"),
        key("down", "choose(1)"),
        key("f6", "switch_learner", "Switch learner", name="F6"),
        key("delete", "reset", "Forget my progress", "Forget this learner's answers. Asks first.", "del"),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._banner, self._list = Banner(), Menu("last")

    def contents(self) -> Iterable[Widget]:
        return self._banner, self._list

    def draw(self) -> None:
        seen = overview(self.session.learner)
        who = f"{self.session.learner.name or 'Guest'}: {counted(seen.profile.answers, 'answer')}"
        self.heading.show(Paragraph(who, "accent strong"), Paragraph(seen.profile.advice(), "strong"))
        mastered = [standing.mastered for standing in seen.profile.counting.values()]
        self._banner.show(
            Span("Ready", "good") if all(mastered) else Span(f"{sum(mastered)} of {len(mastered)} mastered", "accent")
        )
        self._list.set_options(self._options(seen))
        advised = seen.profile.next_skill() or next(iter(SKILLS))
        self._list.highlighted = self._list.get_option_index(f"drill {advised}")

    def _text(self, *pieces: tuple[str, str]) -> Text:
        return Text.assemble(*((text, style_for(self.app.theme, tones)) for text, tones in pieces))

    def _options(self, seen: Overview) -> Iterable[Option]:
        def title(text: str) -> Option:
            return Option(self._text((text, "faint")), disabled=True)

        course = {lesson.id: number for number, lesson in enumerate(lessons(self.session.convention), 1)}
        yield title("Skills (choose one to drill it)")
        for name, standing in seen.profile.skills.items():
            if self.app.size.height >= LEAST_SCREEN_HEIGHT:
                yield title(" ")
            yield Option(self._skill(name, standing), f"drill {name}")
        if seen.mistakes:
            yield title("\nYour mistakes (choose one for its lesson)")
        for name, count in seen.mistakes:
            detail = f"  {counted(count, 'answer')}, lesson {course[MISTAKES[name].lesson]}"
            yield Option(self._text((f" {MISTAKES[name].name}", ""), (detail, "faint")), f"mistake {name}")
        yield title("\nLessons and quizzes")
        yield Option(Text(f" Lessons: {len(course.keys() & seen.lessons)} of {len(course)} done."), "open learn")
        for number, quiz in enumerate(seen.quizzes or ["Quiz: not started."]):
            yield Option(Text(f" {quiz}"), f"open quiz {number}")

    def _skill(self, name: str, standing: Standing) -> Text:
        screen = self.app.size.width
        width = _bar_width(screen)
        filled = round(standing.mastery * width)
        before_verdict = "\n   " if screen < NARROW else "  "
        return self._text(
            (f" {SKILLS[name].title:23}", ""),
            ("■" * filled, "good" if standing.mastered else "accent"),
            ("·" * (width - filled), "line"),
            (f" {standing.mastery:4.0%}{before_verdict}", ""),
            (standing.verdict(SKILLS[name]), "good" if standing.mastered else "faint"),
        )

    def action_choose(self, by: int) -> None:
        self._list.step(by)

    def on_option_list_option_selected(self) -> None:
        press(self.app, "enter")

    async def action_follow(self) -> None:
        option = self._list.highlighted_option
        if option is None or option.id is None:
            return
        kind, name, *_ = option.id.split()
        if kind == "drill":
            self.session.new_round(replace(self.session.plan, skill=name, seed=None))
            await self.action_open("drill")
        elif kind == "mistake":
            self.session.lesson(MISTAKES[name].lesson)
            await self.action_open("learn")
        else:
            await self.action_open(name)

    async def action_reset(self) -> None:
        question = f"Forget all the progress of {self.session.learner.name or 'the guest'}? This cannot be undone."
        await self.app.push_screen(
            Pick(question, [Entry("No, keep it", False), Entry("Yes, forget it", True)]), self._reset
        )

    def _reset(self, confirmed: bool | None) -> None:
        if confirmed:
            History(self.session.learner).reset()
            self.session.reload_work()
            self.show()
