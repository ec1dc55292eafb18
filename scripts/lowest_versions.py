"""Prints the lowest version that pyproject.toml allows of each run-time dependency, as constraints for pip."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
for requirement in project["dependencies"]:
    if not (found := re.match(r"([\w-]+)>=([\d.]+)", requirement)):
        raise SystemExit(f"pyproject.toml gives no lowest version in {requirement!r}.")
    print(f"{found[1]}=={found[2]}")
