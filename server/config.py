"""Where a server keeps its data, and how it is reached."""

import os
import secrets
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from game.text import Refused


@dataclass(frozen=True)
class Config:
    data_dir: Path
    host: str = "127.0.0.1"
    port: int = 8000
    public_url: str | None = None
    proxies: int = 0  # how many trusted proxies stand in front
    database_url: str | None = field(default=None, repr=False)
    redis_url: str | None = field(default=None, repr=False)
    secret_key: str | None = field(default=None, repr=False)

    @property
    def sqlite_file(self) -> Path:
        return self.data_dir / "macrogame.sqlite3"

    @property
    def password_file(self) -> Path:
        return self.data_dir / "password.txt"

    def create_data_dir(self) -> None:
        self.data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)

    def secret(self) -> str:
        """The key behind lecturers' cookies and teams' PINs. It is made on first start, unless one is given."""
        file = self.data_dir / "secret.key"
        if not self.secret_key and not file.exists():
            write_private(file, secrets.token_hex(32), keep_existing=True)
        key = self.secret_key or file.read_text().strip()
        if len(key) < 32:
            source = "MACROGAME_SECRET_KEY" if self.secret_key else str(file)
            raise Refused(
                "weak_secret", "The secret in {source} is too short. Remove it to have one made.", source=source
            )
        return key


def write_private(file: Path, content: str, keep_existing: bool = False) -> None:
    """Only the owner can read it, and a crash leaves either all of it or none."""
    draft = file.with_name(f"{file.name}.{os.getpid()}.part")
    with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w") as stream:
        stream.write(content + "\n")
        stream.flush()
        os.fsync(stream.fileno())
    if keep_existing:
        # Of several processes that start together, the first wins. Some file systems have no links.
        with suppress(OSError):
            os.link(draft, file)
        if file.exists():
            draft.unlink()
            return
    draft.replace(file)
