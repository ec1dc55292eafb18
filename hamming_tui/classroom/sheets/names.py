"""Who a row is about: the one reader of names, ids and emails, for rosters and answer sheets alike."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from hamming_tui.disk.tables import cell_text
from hamming_tui.text.user_text import match_key, student_name

# Headings are matched as `plain_words` gives them. Within each pattern list, the earlier is preferred.
_OWNER = "(?:(?:student|pupil|learner|candidate)(?: s)? )?"
_FULL = (
    f"{_OWNER}full ?name|(student|pupil|learner|candidate)(?: s)? ?name|vollstandiger name|nom complet|nombre completo",
    "(first |given |fore)?(name )?(and )?(last |family |sur)name|(last |family |sur)(name )?(and )?(first |fore)name",
    "last first|name (und )?vorname|vor (und )?nachname|vorname (und )?(nach)?name|nachname (und )?vorname",
    "nom (et )?prenom|prenom (et )?nom|nombres? (y )?apellidos?( s)?|apellidos? (y )?nombres?",
)
_FIRST = (
    f"{_OWNER}(first ?names?|given ?names?|forenames?|first|vorname|prenom|voornaam)",
    "(preferred|chosen) (first name|forename)|rufname",
    "legal (first name|forename)",
)
_LAST = (
    f"{_OWNER}(last ?name|family ?name|surname|last|nachname|familienname|nom de famille|apellidos?( s)?|achternaam)",
    "(preferred|chosen) (last name|surname)|primer apellido|apellido (1|paterno)",
    "legal (last name|surname)",
)
_SECOND_LAST = ("segundo apellido|apellido (2|materno)",)
_BARE = ("name|nom|nombres?( s)?|naam", "preferred name|known as")
"""The whole name; but beside a first name or a surname, the other half."""
_OTHER = (
    "(student|pupil|learner|participant|candidate|respondent)s?|names|(display|legal) name",
    "(schuler|teilnehmer)( ?in(nen)?)?|(nom de l )?(eleve|etudiant)s?|(nombre del )?(alumn[oa]|estudiante)(s| a)?",
    "name ?[0-9]|name of (the )?(student|pupil)",
)
_ID = (
    "(student|pupil|learner|candidate|admission|roll|id) ?(id|id number|number|no)|adno|upn|id nummer|matrikelnummer",
    "numero d (identification|etudiant)|numero de (id|identificacion)",
    "id",
    "sis (user )?id|(org ?defined|user) ?id|identifier|identifiant|identificador",
    "sis login id|user ?name|login",
)
_EMAIL = (
    f"{_OWNER}(school )?(e ?)?mail( ?add?resse?)?|(adresse )?(de )?(courriel|e ?mail)",
    "(direccion de )?correo( electronico)?",
)
_GROUP = ("class|form|(tutor |teaching |reg )?group|section|period|klasse|classe|clase|grupo|groupe|gruppe",)
_PARTICIPANT = re.compile(r"^(?:participante?|teilnehmer|deelnemer)\D{0,8}(?=[0-9]+$)", re.IGNORECASE)
"""Moodle's grading worksheet puts this before the number that is also in the names of its folders."""
_ASIDES = re.compile(r"^[0-9]{1,2}[.):] |\(.*?\)")
_ASKING = re.compile("^(please )?(what is |what s |enter |type |write )?(your |dein |ihr |votre |ton |tu )?")
MAXIMUM = (
    "(max(imum)? |total )?(points|marks)( possible| available)?|maximum( score| mark)?|max score|(marked )?out of"
    "|mogliche punkte|points possibles|puntos posibles"
)
"""What the row is called that gives each column's maximum."""
_SUMMARY = re.compile(
    "((class|overall|group|grand) )?(totals?|average|mean|median|sum|count)( (students|pupils|marks|score))?( [0-9]+)*"
    f"|{MAXIMUM}|(due )?date|minimum|[0-9]+ (students|pupils)"
    "|(sub)?total .*|.* (sub)?total|answer key|(correct|right|model) answers?|solutions?"
    "|summe|gesamt|(gesamt)?(durchschnitt|mittelwert)|moyenne( generale)?|promedio( general)?"
)


class Person(NamedTuple):
    name: str
    id: str = ""
    email: str = ""
    other_ids: tuple[str, ...] = ()
    """A platform may know one student by several numbers."""
    group: str = ""
    """Their class, which may be all that tells them from a namesake."""


class NameColumns:
    """The columns of a header that tell who a row is about. False if none holds a name."""

    def __init__(self, header: list[str]) -> None:
        headings = [_ASKING.sub("", plain_words(_ASIDES.sub("", cell[:80]))) for cell in header]

        def columns(patterns: tuple[str, ...]) -> list[int]:
            return [at for pattern in patterns for at, text in enumerate(headings) if re.fullmatch(pattern, text)]

        first, last, bare = columns(_FIRST), columns(_LAST), columns(_BARE)
        halves = []
        if first or last:
            halves = (first or bare)[:1] + (last or bare)[:1] + columns(_SECOND_LAST)
        full = [[at] for at in columns(_FULL) if at not in last]
        wholes = [[at] for at in bare + columns(_OTHER)]
        preferred_first = [*full, halves, *wholes] if len(halves) > 1 else [*full, *wholes, halves]
        self._names = [group for group in preferred_first if group]
        self._ids = columns(_ID)
        if _counts_responses(headings):
            self._ids.remove(0)
        self._emails = columns(_EMAIL)
        self.group = columns(_GROUP)[:1]
        self.is_certain = len(halves) > 1 or bool(self._names and (self._ids or self._emails))
        """One heading such as "Name" may be a label above the table. Two are its header."""
        self.of_names = sorted({at for group in (*self._names, first, last) for at in group})
        self.used = sorted({*self.of_names, *self._ids, *self._emails})

    def __bool__(self) -> bool:
        return bool(self._names)

    def person(self, cells: list[str]) -> Person:
        """The name is empty if the row gives none. Raises `InputError` for one that is too long."""
        text = {at: cell_text(cells[at]) if at < len(cells) else "" for at in (*self.used, *self.group)}
        names = [name for group in self._names if (name := _joined([text[at] for at in group if text[at]]))]
        # A column called "student" may hold numbers, with the names in another.
        name = next((name for name in names if not name.isdigit()), names[0] if names else "")
        ids = [_PARTICIPANT.sub("", text[at]).removesuffix(".0") for at in self._ids]
        email = next((text[at] for at in self._emails + self._ids if "@" in text[at]), "")
        group = "".join(text[at] for at in self.group)
        return Person(student_name(name), ids[0] if ids else "", email, tuple(filter(None, ids[1:])), group)


@lru_cache(maxsize=4096)
def plain_words(text: str) -> str:
    """The words in lower case, without accents or punctuation."""
    letters = (letter for letter in unicodedata.normalize("NFKD", match_key(text)) if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", "".join(letters)))


def name_key(name: str) -> str:
    """Equal for "One, Alpha" and "alpha one". Accents count, as they do for a student's random words."""
    surname, _, rest = name.partition(",")
    return match_key(f"{rest} {surname}")


@lru_cache(maxsize=64)
def is_summary(name: str) -> bool:
    """Whether this stands in the name column of a row that is about the class, such as "Total" or "Points Possible"."""
    return bool(_SUMMARY.fullmatch(plain_words(name)))


def _joined(parts: list[str]) -> str:
    """Beside a surname, a column called "Name" may hold the whole name after all."""
    for part in parts:
        words = f" {part.replace(',', '')} "
        if " " in part and all(f" {other} " in words for other in parts if other != part):
            return part
    return " ".join(parts)


def _counts_responses(headings: list[str]) -> bool:
    """In Microsoft Forms, the first column is called ID, but is no student's id."""
    start_times = ("start time", "startzeit", "heure de debut", "hora de inicio")
    return len(headings) > 4 and headings[0] == "id" and headings[1] in start_times
