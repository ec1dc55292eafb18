"""The keys that set the convention: for a file, a section or one exercise."""

from hamming_tui.engine.code import fixed_code
from hamming_tui.engine.convention import CHOICES, DEFAULT, Convention
from hamming_tui.engine.layout import LAYOUT_KEYS
from hamming_tui.engine.naming import notation_note
from hamming_tui.quizfile.yaml_fields import Fields, keyword
from hamming_tui.quizfile.yaml_tree import Node
from hamming_tui.text.errors import InputError

CONVENTION_KEYS = (*CHOICES, *LAYOUT_KEYS)
_NONE = dict.fromkeys(("none", "no", "false", "off"), "none")


def read_convention(fields: Fields, inherited: Convention | None) -> Convention | None:
    """None if a setting here or further out is at fault, since words cannot be judged against a guess."""
    if not any(key in fields for key in CONVENTION_KEYS):
        return inherited
    choices = {
        key: fields.choice(key, CHOICES[key], _NONE if key == "secded" else None) for key in CHOICES if key in fields
    }
    convention = inherited or DEFAULT
    given = [key for key in LAYOUT_KEYS if key in fields]
    try:
        if given:
            convention = convention.with_layout(**_layout_keys(fields, given, convention))
        convention = convention.with_choices({key: value for key, value in choices.items() if value})
        fixed_code(convention)  # Refuses a layout that gives no code.
    except InputError as error:
        fields.fault(fields.lines[given[0]] if given else fields.line, str(error))
        return None
    return convention if inherited is not None and all(choices.values()) else None


def notation_warning(convention: Convention) -> str | None:
    """Such as for names that contradict the positions, where a student may answer by either."""
    code = fixed_code(convention)
    return notation_note(code) if code else None


def _layout_keys(fields: Fields, given: list[str], inherited: Convention) -> dict[str, str]:
    """Equations or a matrix replace all of the layout further out. `layout` alone only renames its bits."""
    texts = {key: _text(key, fields.nodes[key]) for key in given}
    return inherited.layout_keys | texts if given == ["layout"] else texts


def _text(key: str, node: Node) -> str:
    if node.kind == "text" and node.text:
        return _NONE.get(keyword(node.text), node.text)
    items = node.children if node.kind == "list" else []
    rows = [item.children if item.kind == "list" else [item] for item in items]
    if not rows or any(cell.kind != "text" for row in rows for cell in row):
        raise InputError(f"'{key}' takes text or a list." if node.kind == "map" or rows else f"'{key}' has no value.")
    texts = [" ".join(cell.text for cell in row) for row in rows]
    # YAML cuts [1,0,1; 0,1,1] at its commas, so those are put back. Otherwise each item is a row.
    was_cut = any(";" in text for text in texts)
    return ",".join(texts) if was_cut else "\n".join(texts)
