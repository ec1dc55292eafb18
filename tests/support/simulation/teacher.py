"""A teacher who knows what happened in the class, and answers each review truthfully. No score guides a choice."""

import re

from hamming_tui.classroom.marking.hand_marks import give_by_hand
from hamming_tui.classroom.reviews.decisions import Decisions
from hamming_tui.classroom.sheets.fingerprints import paper_code
from hamming_tui.text.phrases import listing


class Teacher:
    def __init__(self, course, people):
        self.decisions = Decisions()
        self._course, self._people = course, people
        self._exercises = course.quiz.file.exercises
        self._ids = [exercise.id for exercise in self._exercises.for_student("")]
        self._papers = []
        if course.remembers_hand_out:
            self.decisions.handed_out = [course.printed(student) for student in course.students]

    def settle_one(self, reviews, papers):
        """Single answers come last, since a mark by hand lapses when another attempt is chosen."""
        review = min(reviews, key=lambda each: each.kind == "cell")
        print(review.id, review.text)
        self._papers = papers
        choice = getattr(self, f"_{review.kind.replace('-', '_')}")(review)
        if choice is not None:
            offered = {each.id: each.text for each in review.choices}
            assert choice in offered, f"The truth, {choice}, is not among {offered}: {review.text}"
            self.decisions.decide(review, choice)

    def students_on(self, paper):
        """Those whose paper this is. There should be just one."""
        if paper.student.on_roster:
            return {self._course.students[self._people.index(paper.student.person)]}
        return {work.student for entry in paper.student.entries for work in self._works_in(entry.location)}

    def _works_in(self, *texts):
        """Those whose places are named, in the order of the texts."""
        found = []
        for text in texts:
            for work in self._course.works:
                for file, line in work.places:
                    if re.search(rf"{re.escape(file)}.*, line {line or '[0-9]+'}\b", text):
                        found.append(work)
        return list(dict.fromkeys(found))

    def _waiting(self, review):
        """Each paper and mark that the review holds up, with the work behind it."""
        for paper in self._papers:
            for mark in paper.all_marks:
                if any(doubt.review is review for doubt in mark.doubts):
                    for work in self._works_in(*(row.location for row in mark.rows)):
                        yield paper, mark, work

    def _now(self, origin):
        """The number, from 1, that an exercise of the hand-out has in the file now."""
        return self._course.origins.index(origin) + 1 if origin in self._course.origins else None

    def _who(self, review):
        work = self._works_in(review.evidence[0])[0]
        student = work.student
        for choice in review.choices:
            name, _, tag = choice.text.partition(" (")
            if ", of " in choice.text:
                is_meant = self._works_in(choice.text)[0].student is student
            else:
                is_meant = name in (student.name, student.surname_first) and (not tag or str(student.number) in tag)
            if is_meant:
                return choice.id
        return f"the student {student.name}" if self._course.roster else "another"

    def _columns(self, review):
        if "/other" in review.evidence[0]:
            return "leave-out"
        if self._course.route != "moodle quiz":
            return "each"
        moves = []
        for heading, use in self._course.columns.items():
            number = self._now(use[0]) if use else None
            if number is None:
                moves.append(f"{heading!r} is left out")
            elif use[1] or heading != f"Response {self._ids[number - 1]}":
                moves.append(f"{heading!r} is {'the data of ' if use[1] else ''}{self._ids[number - 1]}")
        fitting = (choice.id for choice in review.choices if moves and choice.text.endswith(f": {listing(moves)}"))
        return next(fitting, "each")

    def _column(self, review):
        heading = self._course.header[int(re.search("column ([0-9]+)", review.text)[1]) - 1]
        use = self._course.columns.get(heading)
        if use and (number := self._now(use[0])):
            return f"ex-{number}-data" if use[1] else f"ex-{number}"
        return "none"

    def _id(self, review):
        ids = [exercise.id for exercise in self._course.handed_out.file.exercises.for_student("")]
        if "under no heading" in review.text:
            return self._column(review).replace("none", "leave-out")
        number = self._now(next(at for at, name in enumerate(ids) if repr(name) in review.text))
        return f"ex-{number}" if number else "leave-out"

    def _numbers(self, review):
        changes = self._course.renumberings
        return changes[0] if len(changes) == 1 else "no"

    def _title(self, review):
        return "leave-out"

    def _other_quiz(self, review):
        return "each" if any(work.is_for_this_quiz for work in self._works_in(*review.evidence)) else "leave-out"

    def _changed(self, review):
        """Nobody has marks for a question that was added later."""
        is_foreign = [not work.is_for_this_quiz for _, _, work in self._waiting(review)]
        return "leave-out" if is_foreign and all(is_foreign) else "no-marks"

    def _spelling(self, review):
        course = self._course
        ways = {
            "roster": lambda work: course.listed(work.student) if course.roster else work.name,
            "typed": lambda work: work.name,
            "surname-comma": lambda work: work.student.surname_first,
            "surname-last": lambda work: work.student.name,
        }
        on_paper = [work for work in course.works if not work.is_on_screen]
        for choice in review.choices:
            if choice.id in ways and all(ways[choice.id](work) == work.spelling for work in on_paper):
                return choice.id
        return "each"

    def _words(self, review):
        """A spelling that marking could not have known is written into the decisions, as the manual says."""
        work = self._works_in(review.evidence[0])[0]
        code = paper_code(self._exercises.for_student(work.spelling)).lower()
        if all(choice.id != code for choice in review.choices) and work.spelling not in self.decisions.handed_out:
            self.decisions.handed_out.append(work.spelling)
            return None
        return code

    def _lost_zeros(self, review):
        return "likely"

    def _rounded(self, review):
        return "each"

    def _formula(self, review):
        return "each"

    def _cell(self, review):
        """Where the answer is lost, the teacher looks at the student's paper, and gives its mark by hand."""
        course, lost, meant = self._course, [], None
        for paper, mark, work in list(self._waiting(review)):
            index = self._ids.index(mark.exercise)
            meant = None if course.origins[index] is None else work.meant[course.origins[index]]
            if course.origins[index] in work.lost:
                lost.append(work)
                if work is course.counting_work(work.student):
                    marks = course.shares(work)[index] * course.quiz.slots[index].marks
                    give_by_hand(self.decisions, paper, mark.exercise, float(marks))
                    return None
        if lost:
            return "no-marks"  # These attempts do not count.
        assert meant, f"Nobody answered this: {review.text}"
        for choice in review.choices:
            words = choice.text.rpartition(", which earns")[0]
            value, _, data = words.removeprefix("As ").partition(", with ")
            is_bits = meant.data.isdigit()
            is_left_alone = meant.spellings[0] == "ok" and value in review.evidence[0].split()
            if (value in meant.spellings or is_left_alone) and (not is_bits or data == f"the data {meant.data}"):
                return choice.id
        return f"{meant.spellings[0]} {meant.data}"

    def _attempts(self, review):
        works = [work for work in self._course.works if work.is_for_this_quiz]
        could_be_namesakes = len({work.name for work in works}) < len({work.student for work in works})
        has_lost_answers = self._course.attempt == "best" and any(work.lost for work in works)
        return "each" if could_be_namesakes or has_lost_answers else self._course.attempt

    def _attempt(self, review):
        works = {choice.id: work for choice in review.choices for work in self._works_in(choice.text)}
        if len({work.student for work in works.values()}) > 1:
            return "apart"
        counting = (name for name, work in works.items() if work is self._course.counting_work(work.student))
        return next(counting, "an attempt that is not listed")
