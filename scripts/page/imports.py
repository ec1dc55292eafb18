"""Which of the trainer's modules each part of the page needs, and every import that they can make.

Both are read from the source, so imports inside functions count too.
"""

import ast

TEACHER_SCREEN = ("hamming_tui.ui.teacher", "hamming_tui.ui.browser.teacher")
# The app loads its pages and the kinds of question by name, so all of these count as used.
_LOADED_BY_NAME = ("hamming_tui.ui.", "hamming_tui.tasks.")
# No browser is Windows, so the functions that import this never run in the page.
_NEVER_IN_THE_PAGE = ("ctypes",)
_NEVER_FOR_STUDENTS = (*_NEVER_IN_THE_PAGE, *TEACHER_SCREEN)


def module_of(file_name):
    return file_name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def of_students(files):
    """`files` gives each file's name and bytes. Returns the modules used, and their import statements."""
    ours = _ours(files)
    first = [module for module in ours if module.startswith(_LOADED_BY_NAME) and not module.startswith(TEACHER_SCREEN)]
    return _follow(first, ours, _NEVER_FOR_STUDENTS)


def of_teachers(files):
    ours = _ours(files)
    return _follow([module for module in ours if module.startswith(TEACHER_SCREEN)], ours, _NEVER_IN_THE_PAGE)


def _ours(files):
    names = [name for name in files if name.startswith("hamming_tui/") and name.endswith(".py")]
    return {module_of(name): files[name] for name in names}


def _follow(first, ours, never):
    """Each statement is given with a module that has it."""
    statements = {f"import {module}": "the app" for module in first}
    waiting, used = list(first), set()
    while waiting:
        module = waiting.pop()
        if module in used or not module.startswith("hamming_tui"):
            continue
        package, _, _ = module.rpartition(".")
        waiting.append(package)
        if module not in ours:
            continue
        used.add(module)
        for node in _imports(ast.parse(ours[module])):
            names = _imported_names(node)
            if not names[0].startswith(never):
                statements[ast.unparse(node)] = module
                waiting += names
    return used, statements


def _imported_names(node):
    if isinstance(node, ast.ImportFrom):
        return [f"{node.module}.{alias.name}" for alias in node.names]
    return [alias.name for alias in node.names]


def _imports(node):
    if isinstance(node, ast.Import | ast.ImportFrom):
        yield node
    elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from _imports(child)
