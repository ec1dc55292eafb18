"""Every import that the app can make, those inside functions included, read from its source."""

import ast

# No screen opens a workbook, and no browser is Windows. The functions that import these never run in the page.
NEVER_IMPORTED = ("openpyxl", "ctypes")
# The app uses only some of these packages' modules. It may load any other module by name.
_PARTLY_USED = ("hamming_tui.__main__", "hamming_tui.cli", "hamming_tui.classroom")


def statements(files):
    """`files` gives each file's name and bytes. Returns the statements, each with a module that has it."""
    ours = {
        _module(name): text for name, text in files.items() if name.startswith("hamming_tui/") and name[-3:] == ".py"
    }
    found = {f"import {module}": "the app" for module in ours if not module.startswith(_PARTLY_USED)}
    waiting, seen = [statement.split()[1] for statement in found], set()
    while waiting:
        if (module := waiting.pop()) in seen or module not in ours:
            continue
        seen.add(module)
        for node in _imports(ast.parse(ours[module])):
            names = [
                f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
                for alias in node.names
            ]
            if not names[0].startswith(NEVER_IMPORTED):
                found[ast.unparse(node)] = module
                waiting += [*names, *(name.rpartition(".")[0] for name in names)]
    return found


def _module(file_name):
    return file_name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _imports(node):
    if isinstance(node, ast.Import | ast.ImportFrom):
        yield node
    elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from _imports(child)
