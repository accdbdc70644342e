"""Start real servers on loopback, for the load benchmark and the tests."""

import json
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

import psutil

from xdgdict.resources import SERVER

NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
# It has too many orders for any time limit.
ENDLESS = {
    "grammar": "english",
    "text": "the dog sees the bird" + " in the garden" * 8,
    "solver": "python-constraint",
}


class Call(NamedTuple):
    method: str
    url: str
    body: bytes | None = None


def call(path: str, arguments: dict[str, Any], method: str = "POST") -> Call:
    if method == "POST":
        return Call(method, path, json.dumps(arguments).encode())
    query = {name: value for name, value in arguments.items() if f"{{{name}}}" not in path}
    filled = re.sub(r"\{(\w+)\}", lambda name: quote(arguments[name[1]], safe=""), path)
    return Call(method, f"{filled}?{urlencode(query)}")


@dataclass(frozen=True)
class Service:
    process: psutil.Popen
    port: int
    log: Path

    def connect(self) -> HTTPConnection:
        return HTTPConnection("127.0.0.1", self.port, timeout=60)

    def ask(self, request: Call) -> tuple[int, Any]:
        with closing(self.connect()) as connection:
            connection.request(*request)
            response = connection.getresponse()
            return response.status, json.load(response)

    def front(self) -> psutil.Process:
        """It has a thread for each request."""
        return max(self.process.children(), key=psutil.Process.num_threads)

    def workers(self) -> list[psutil.Process]:
        front = self.front()
        return [child for child in self.process.children() if child != front]

    def cpu_seconds(self) -> tuple[float, float]:
        """Of the front, and of the workers, dead ones included."""
        living = sum(sum(worker.cpu_times()[:2]) for worker in self.workers())
        return sum(self.front().cpu_times()[:2]), living + sum(self.process.cpu_times()[2:4])

    def megabytes(self) -> float:
        """PSS, which counts a shared page once. Only Linux has it."""
        total = 0
        with suppress(psutil.NoSuchProcess):
            for process in [self.process, *self.process.children()]:
                with suppress(psutil.NoSuchProcess):
                    total += process.memory_full_info().pss
        return total / 1e6


@contextmanager
def replica(port: int, *options: str) -> Iterator[Service]:
    """`xdgdict serve`, once it is ready. Port 0 picks a free one."""
    command = [sys.executable, "-m", "xdgdict", "serve", "--port", str(port), *options]
    with tempfile.TemporaryDirectory() as folder, _running(command, Path(folder)) as (process, log):
        while not (found := re.search(r"http://127\.0\.0\.1:(\d+)\n", log.read_text())):
            _wait_for(process, log)
        yield Service(process, int(found[1]), log)


@contextmanager
def nginx(port: int, replicas: Sequence[Service]) -> Iterator[Service]:
    """The shipped configuration, with only its ports and its log's folder changed."""
    if not port:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
    ports = iter([*(each.port for each in replicas), port])
    site = (SERVER / "deploy" / "nginx.conf").read_text()
    site = re.sub(r"(?<=127\.0\.0\.1:)\d+", lambda _: str(next(ports)), site)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    folders = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)  # as root, nginx runs its workers as another user
        (folder / "nginx.conf").write_text(
            f"daemon off; pid pid; events {{}} http {{ {folders}\n{site} }}".replace(
                "/var/log/nginx", name
            )
        )
        command = [NGINX or "nginx", "-p", name, "-c", "nginx.conf", "-e", "stderr"]
        with _running(command, folder) as (process, log):
            while not (folder / "pid").exists():
                _wait_for(process, log)
            yield Service(process, port, folder / "xdgdict.log")


@contextmanager
def _running(command: list[str], folder: Path) -> Iterator[tuple[psutil.Popen, Path]]:
    with (folder / "log").open("w") as log:
        process = psutil.Popen(command, stdin=subprocess.DEVNULL, stderr=log)
    try:
        yield process, folder / "log"
    finally:
        with suppress(psutil.NoSuchProcess):
            process.terminate()
        process.wait()


def _wait_for(process: psutil.Popen, log: Path) -> None:
    if process.poll() is not None:
        raise RuntimeError(f"the server did not start:\n{log.read_text()}")
    time.sleep(0.05)
