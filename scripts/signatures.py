"""Write the signatures of ControlClient into the manual: python -m scripts.signatures."""

import inspect
import re
from pathlib import Path

from rule515 import ControlClient

PAGE = Path(__file__).resolve().parent.parent / "docs/python.md"
_BLOCK = re.compile(r"(?<=```signatures\n).*?(?=```)", re.DOTALL)


def page() -> str:
    lines = []
    for name, method in vars(ControlClient).items():
        if inspect.isfunction(method) and not name.startswith("_"):
            _, *rest = inspect.signature(method).parameters.values()
            bare = inspect.Signature([each.replace(annotation=each.empty) for each in rest])
            lines.append(f"{name}{bare}\n")
    return _BLOCK.sub(lambda _: "".join(lines), PAGE.read_text())


if __name__ == "__main__":
    PAGE.write_text(page())
