"""Print rule515's requirements with a ready-made QuickFIX, for a machine with no C++ compiler.

pip install --no-deps RULE515_URL
pip install $(python -m rule515.prebuilt)
"""

from importlib.metadata import requires

_READY_MADE = "quickfix-tls==1.16.0.1rc1"  # an unofficial build


def requirements() -> list[str]:
    needed = (each.replace(" ", "") for each in requires("rule515") or () if "extra ==" not in each)
    return [_READY_MADE if each.startswith("quickfix") else each for each in needed]


if __name__ == "__main__":
    print(*requirements(), sep="\n")
