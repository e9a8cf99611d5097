"""The words of the finding that a client has rejected one of our messages."""

from typing import Final

from rule515.gateway.fix.dictionary import named, value_name
from rule515.gateway.fix.orders.parsing import Fields, whole
from rule515.gateway.fix.versions import Version

_LONGEST_TEXT: Final = 200
# The values of SessionRejectReason (373) that a dictionary causes.
_OF_A_DICTIONARY: Final = frozenset({"", "0", "1", "2", "3", "5", "11", "13", "14", "15", "16"})


def client_reject_text(fields: Fields, version: Version, plain: bool) -> str:
    """For a Reject (3) or a BusinessMessageReject (j)."""
    text = f"it rejected our message {whole(fields.get('45')) or 'of no number'}"
    if name := value_name(35, fields.get("372", "")):
        text += f" ({name})"
    if tag := whole(fields.get("371")):
        text += f" for {named(tag)}"
    text += f": {fields.get('58', 'no text')[:_LONGEST_TEXT]}"
    if fields.get("35") == "j" and fields.get("380") == "3":
        return f"{text}. Give the client a handler for that message type"
    is_dictionary = fields.get("373", "") in _OF_A_DICTIONARY and (tag or "373" in fields)
    if not is_dictionary and fields.get("380") != "5":
        return text
    command = f"rule515 dictionary --fix-version {version.name}"
    if plain:
        return f"{text}. Load QuickFIX's stock dictionary, or ours from `{command}`"
    return (
        f"{text}. Load our dictionary from `{command}`, or use a plain session"
        ' (dialect = "plain"), such as BROKER8'
    )
