"""Pages to print: self-contained HTML, made from the templates beside this file."""

from collections.abc import Sequence
from importlib import resources
from pathlib import Path

from hamming_tui.disk.writing import make_folder, require_replaceable, write_atomically
from hamming_tui.text.phrases import counted, in_figures

WORKSHEET_PAGES = ("worksheets.html", "key.html", "working.html")
_SIGNATURE = b'<meta name="generator" content="hamming-tui">'


def write_pages(folder: Path, templates: Sequence[str], names: Sequence[str] = (), **values: object) -> list[Path]:
    """With no `names`, each page has its template's. None is written if any would replace a file of the user's own."""
    from jinja2 import Environment, FunctionLoader, StrictUndefined

    environment = Environment(
        loader=FunctionLoader(_template),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "counted": counted,
        "each_in": _each_in,
        "number": in_figures,
        "whole": lambda value: in_figures(value, 0),
    }
    make_folder(folder)
    paths = [folder / name for name in names or templates]
    for path in paths:
        require_replaceable(path, _SIGNATURE, "a page that hamming-tui wrote")
    for path, template in zip(paths, templates, strict=True):
        write_atomically(path, environment.get_template(template).render(values))
    return paths


def _each_in(texts: Sequence[str], tag: str) -> str:
    """Each text as an element. They are escaped all at once, which saves a tenth of the time of marking a class."""
    from markupsafe import Markup, escape

    if not texts:
        return ""
    escaped = str(escape("\0".join(texts)))  # No text that is read from a file has this character.
    return Markup(f"<{tag}>" + escaped.replace("\0", f"</{tag}><{tag}>") + f"</{tag}>")


def _template(name: str) -> str:
    return resources.files("hamming_tui.classroom").joinpath(f"templates/{name}").read_text("utf-8")
