"""What to say about a key that an exercise file does not have."""

import difflib
from collections.abc import Collection

_MEANT = {
    "correct": "decode repair fix check word received question codeword",
    "expect": "answer answers solution result expected correct_answer",
    "exercises": "questions problems tasks items quiz",
    "note": "hint hints tip text comment notes description prompt instruction instructions explanation title",
    "instructions": "description intro introduction note notes text rubric",
    "title": "name heading topic",
    "id": "name label number",
    "marks": "points mark score weight",
    "count": "repeat times how_many",
    "data_bits": "length data_length",
    "numbered_from": "order direction numbering bit_order endian",
    "secded": "extended overall overall_parity",
    "level": "difficulty help",
}
"""Other words for a key. By spelling alone, `decode` would be nearest to `encode`, the opposite task."""
_FOR_A_TASK = ("type", "task", "kind", "mode", "data")
_FOR_A_COMMENT = ("author", "teacher", "date", "due", "deadline", "class", "course", "school", "subject", "year")
_LIKENESS = 0.7


def advice_on(word: str, known: Collection[str]) -> str:
    meant = [key for key, words in _MEANT.items() if key in known and word in words.split()]
    if meant:
        return f"The nearest is '{meant[0]}'."
    if word in _FOR_A_TASK:
        return "Write the task itself as the key, with its bits, as in '- encode: 1011'."
    if word in _FOR_A_COMMENT:
        return "To keep it as a comment, put # in front of it."
    if alike := difflib.get_close_matches(word[:40], known, n=1, cutoff=_LIKENESS):
        return f"The nearest is '{alike[0]}'."
    return f"Put # in front of it to make it a comment, or use one of these keys: {', '.join(known)}."
