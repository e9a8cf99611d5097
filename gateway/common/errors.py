"""The error that is the user's to mend."""


class UsageError(Exception):
    """Bad usage or input. The command line prints it as one line and exits with 2."""


def printable(text: str) -> str:
    """Text as one line that cannot drive a terminal: control characters become escapes."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def quoted(value: object, most: int = 60) -> str:
    """A user's value as an error message shows it."""
    text = printable(str(value))
    if len(text) > most:
        text = f"{text[:most]}..."
    return f'"{text}"' if isinstance(value, str) else text
