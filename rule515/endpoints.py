"""`endpoints.json`: where the sandbox that runs on a data directory is listening."""

import fcntl
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, fields
from pathlib import Path

ENDPOINTS_FILE = "endpoints.json"
TOKEN_FILE = "token"


@dataclass(frozen=True)
class Endpoints:
    """Holds no secret. The `mqtt_` fields are None when the feed is off."""

    pid: int
    host: str  # an address to connect to, also when the sandbox listens on every interface
    fix_port: int
    fix_comp_id: str
    fix_tls: bool
    http_port: int
    http_url: str
    mqtt_host: str | None
    mqtt_port: int | None
    mqtt_url: str | None
    mqtt_prefix: str | None
    clock: str

    @classmethod
    def read(cls, data_dir: Path | str) -> "Endpoints | None":
        """None unless a sandbox is running there."""
        try:
            with open(Path(data_dir, ENDPOINTS_FILE), "rb") as file:
                try:
                    fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
                except BlockingIOError:
                    found = json.load(file)
                    return cls(**{field.name: found[field.name] for field in fields(cls)})
        except (FileNotFoundError, NotADirectoryError):
            pass
        return None

    @contextmanager
    def published(self, data_dir: Path) -> Iterator[None]:
        """Keep the file in place, and locked: one that a killed process left has no lock."""
        path = data_dir / ENDPOINTS_FILE
        draft = path.with_suffix(".tmp")
        with open(draft, "w") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            print(json.dumps(asdict(self), indent=2), file=file, flush=True)
            draft.replace(path)
            try:
                yield
            finally:
                path.unlink(missing_ok=True)


def find_token(data_dir: Path | str) -> str:
    """The control API's token: RULE515_TOKEN, else the one that the sandbox made, else none."""
    if token := os.environ.get("RULE515_TOKEN"):
        return token
    try:
        return Path(data_dir, TOKEN_FILE).read_text().strip()
    except OSError:
        return ""
