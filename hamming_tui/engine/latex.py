"""Mathematics that was pasted from LaTeX or from a program, reduced to what a reader would see."""

import re

_REPLACEMENTS = (
    # Line ends come first, so that their second backslash never starts a command.
    (r"\\\\(?:\[[0-9.]+[a-z]{2}\])?|\\cr\b", "\n"),
    (r"\\begin *\{(?:array|tabular|alignat\*?|alignedat)\} *\{(?:[^{}]|\{[^{}]*\})*\}", " "),
    (r"\\(?:begin|end) *\{[A-Za-z]+\*?\}(?:\{[clr|]+\}|\[[clr|]+\])?", " "),
    (r"\\(?:tag|label|color|textcolor|hspace) *\{[^{}]*\}", " "),
    (r"\\(?:math[a-z]+|text[a-z]*|boldsymbol|bm|vec|underline) *\{((?:[^{}]|\{[^{}]*\})*)\}", r"\1"),
    (r"\\(?:left|right)\b\.?|\\(?:[pb]?matrix|[Bb]igg?[lr]?|displaystyle|mathbf|bf|vec|hline|nonumber|notag)\b", " "),
    (r"\\(?:q?quad|vdots|mid|vert|vline)(?![A-Za-z])|\\[][(),;:! ]|[$&~]", " "),
    (r"\\([{}_])", r"\1"),
    (r"\\[pb]?mod *\{? *2\}?", " mod 2"),
    (r"\\oplus", "+"),
    (r"\\equiv", "="),
    (r"\\(?:top|intercal)", "T"),
    (r"\\times", "×"),
    (r"\\in(?![a-z])", "∈"),
    (r"\\cdot\b", "*"),
)


def without_comments(text: str) -> str:
    """A comment starts with a word, so `% 2` and a `//` between two rows of bits are none.

    >>> without_comments("p = (a + b) % 2  # the first check")
    'p = (a + b) % 2  '
    """
    # A one-line box puts a semicolon at the end of each pasted line, so that ends a comment too.
    return re.sub(r"(?://|--|[#%]) ?[A-Za-z][^\r\n;=]{0,200}(?=[\r\n;]|$)", "", text)


def without_latex(text: str) -> str:
    r"""
    >>> without_latex(r"\left[\mathbf{r}_1 \oplus r_2\right]").strip()
    '[r_1 + r_2 ]'
    """
    # A single $ is no LaTeX: it may be a slip of the hand, or the sign of hex.
    if "\\" in text or text.count("$") > 1:
        for pattern, plain in _REPLACEMENTS:
            text = re.sub(pattern, plain, text)
    return text
