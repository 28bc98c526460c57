"""Text that people type, made fit to keep and to repeat."""

import unicodedata

_JOINERS = "\u200c\u200d"  # invisible, but Persian spelling and many emoji need them


def tidy(typed: str) -> str:
    """One line, without stray spaces or the invisible characters that could disguise or corrupt it."""
    spaced = " ".join(unicodedata.normalize("NFC", typed).split())
    if spaced.isprintable():
        return spaced
    return " ".join("".join(filter(_is_kept, spaced)).split()).strip(_JOINERS + " ")


def _is_kept(character: str) -> bool:
    unseen = unicodedata.category(character) in ("Cc", "Cf", "Cs") or character in "\ufffe\uffff"
    return character in _JOINERS or not unseen


def quoted(typed: object) -> str:
    """Someone's input, made safe and short enough to repeat in a message."""
    try:
        shown = tidy(str(typed)[:200])
    except ValueError:  # Python declines to write out a huge integer
        return "…"
    return shown if len(shown) <= 40 else shown[:39] + "…"
