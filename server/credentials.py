"""Codes, tokens, PINs and passwords. The database holds none of the last three in a usable form."""

import hashlib
import hmac
import secrets
from functools import lru_cache

_CODE_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"  # no vowels, so no words, and nothing that looks like a digit
_PASSWORD_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"


def new_code(length: int = 5) -> str:
    return "".join(secrets.choice(_CODE_LETTERS) for _ in range(length))


def tidy_code(typed: str) -> str:
    return "".join(c for c in typed[:40].upper() if c.isascii() and c.isalnum())


def new_token() -> str:
    return secrets.token_urlsafe(24)


def key_of(token: str) -> str:
    """Tokens are long and random, so a fast hash is enough."""
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


@lru_cache(maxsize=1024)
def pin_from(secret: str, seed: str) -> str:
    """A team must be able to read its PIN back, so it is derived from the server's secret instead of hashed."""
    return f"{int.from_bytes(hmac.digest(secret.encode(), b'pin' + seed.encode(), 'sha256')) % 10**6:06}"


def new_password() -> str:
    return "-".join("".join(secrets.choice(_PASSWORD_LETTERS) for _ in range(4)) for _ in range(3))
