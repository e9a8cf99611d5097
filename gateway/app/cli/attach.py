"""What commands share: finding or starting a sandbox, and writing their results."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import click
import httpx

from rule515.control import ControlClient, ControlError
from rule515.endpoints import Endpoints, find_token
from rule515.gateway.common.errors import UsageError
from rule515.sandbox import Sandbox, SandboxError

F = TypeVar("F", bound=Callable[..., Any])


def data_dir_option(command: F) -> F:
    return click.option(
        "--data-dir",
        type=Path,
        default=".rule515",
        envvar="RULE515_DATA_DIR",
        metavar="DIR",
        help="The sandbox's data directory. [.rule515]",
    )(command)


@contextmanager
def control_of(data_dir: Path, url: str | None) -> Iterator[ControlClient]:
    """By its URL, or else by its data directory."""
    if url is None:
        endpoints = Endpoints.read(data_dir)
        if endpoints is None:
            raise UsageError(
                f"no sandbox is running on {data_dir}; start one with `rule515 serve`,"
                " or give --data-dir or --url"
            )
        url = endpoints.http_url
    try:
        with ControlClient(url, find_token(data_dir)) as control:
            yield control
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise UsageError(f"the sandbox at {url} does not answer: {error}") from None
    except ControlError as error:
        raise UsageError(str(error)) from None


@contextmanager
def own_sandbox(*flags: str, config: Path | None) -> Iterator[ControlClient]:
    try:
        with (
            Sandbox(*flags, config=config) as sandbox,
            control_of(sandbox.data_dir, None) as control,
        ):
            yield control
    except SandboxError as error:
        raise UsageError(str(error).strip().rpartition("rule515: ")[2]) from None


def write_file(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}") from None
