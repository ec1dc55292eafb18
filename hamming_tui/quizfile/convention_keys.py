"""The keys that set the convention: for a file, a section or one exercise."""

from dataclasses import replace

from hamming_tui.engine.code import fixed_code
from hamming_tui.engine.convention import CHOICES, DEFAULT, SETTINGS, Convention
from hamming_tui.quizfile.yaml_fields import Fields, keyword

CONVENTION_KEYS = SETTINGS
_NONE = dict.fromkeys(("none", "no", "false", "off"), "none")


def read_convention(fields: Fields, inherited: Convention | None) -> Convention | None:
    """None if a setting here or further out is at fault, since words cannot be judged against a guess."""
    if not any(key in fields for key in CONVENTION_KEYS):
        return inherited
    convention, sound = inherited or DEFAULT, inherited is not None
    for key in (key for key in CHOICES if key in fields):
        if value := fields.choice(key, CHOICES[key], _NONE if key == "secded" else None):
            convention = convention.with_choices({key: value})
        else:
            sound = False
    if "checks" in fields:
        laid_out = fields.read("checks", lambda text: _with_checks(convention, text), lists=True)
        return laid_out if sound else None
    return convention if sound else None


def _with_checks(convention: Convention, text: str) -> Convention:
    changed = replace(convention, checks=None if keyword(text) in _NONE else text)
    fixed_code(changed)  # Refuses a layout past the limit.
    return changed
