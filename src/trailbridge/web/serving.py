"""Starts the page on a loopback port, until it is interrupted."""

import errno
import gc
import logging
import socket
import threading
import webbrowser
from contextlib import closing
from pathlib import Path
from urllib.parse import urlencode

from waitress.server import create_server

from trailbridge.core import bridgefile
from trailbridge.core.errors import InputError
from trailbridge.core.textfile import MEGABYTE
from trailbridge.survey.files import LIMIT_MB
from trailbridge.web.app import create_app
from trailbridge.web.desk import Desk
from trailbridge.web.jobs import Jobs

HOST, FIRST_PORT = "127.0.0.1", 8750
_PORTS_TRIED = 100
_THREADS = 8  # a browser opens six connections


def listening(port: int | None) -> socket.socket:
    for each in range(FIRST_PORT, FIRST_PORT + _PORTS_TRIED) if port is None else [port]:
        try:
            return socket.create_server((HOST, each))
        except OSError as error:
            cause = "is in use" if error.errno == errno.EADDRINUSE else f"cannot be used ({error.strerror})"
    mend = (
        "Choose one with --port." if port is None else "Choose another, or leave out --port for a free one."
    )
    raise InputError(f"port {each} {cause}. {mend}")


def serve(place: Path, port: int | None, in_a_browser: bool) -> None:
    """`place` is a bridge file, or a folder of them."""
    bridge = None if place.is_dir() else place
    desk = Desk(bridge.parent if bridge else place)
    if bridge:
        bridgefile.read_bytes(bridge)
        desk.opened(bridge.name)
    # It warns whenever a request has to wait for a thread.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with listening(port) as own, closing(Jobs()) as jobs:
        port = own.getsockname()[1]
        server = create_server(
            create_app(desk, jobs, port),
            sockets=[own],
            threads=_THREADS,
            max_request_body_size=(LIMIT_MB + 1) * MEGABYTE,
        )
        address = f"http://{HOST}:{port}/" + (f"?{urlencode({'bridge': bridge.name})}" if bridge else "")
        print(f"The page is at {address}\nIt keeps to {desk.folder}. Press Ctrl+C to stop.", flush=True)
        if in_a_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        gc.freeze()  # or a drag would now and then wait while every module is searched for garbage
        server.run()
