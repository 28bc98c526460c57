"""WebSockets send whole messages, and end properly."""

import json
import socket
import subprocess
import sys

import websocket

from tests.live import PATIENCE, ROOT
from tests.phone import Phone

# The game's own messages are too small to fill a loopback socket, so this server has an event with a large answer.
SERVER = """
from gevent import monkey
monkey.patch_all()
import socket, sys
from pathlib import Path
from server.config import Config
from server.serving import Server

server = Server(Config(Path(sys.argv[1]), port=0))
server._listener.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 4096)
sockets = server._app.extensions["socketio"]
sockets.on_event("connect", lambda auth: None)
sockets.on_event("repeat", lambda text, times: text * times)
server.run(ready=lambda: print(server.config.port, flush=True))
"""


def test_large_messages_reach_a_slow_reader_whole_and_hold_up_nobody_else(tmp_path):
    def connect():
        narrow = [(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)]
        phone = websocket.create_connection(url, timeout=PATIENCE, sockopt=narrow, skip_utf8_validation=True)
        phone.recv()
        phone.send("40")
        phone.recv()
        return phone

    with subprocess.Popen([sys.executable, "-c", SERVER, tmp_path], cwd=ROOT, stdout=subprocess.PIPE) as process:
        try:
            url = f"ws://127.0.0.1:{int(process.stdout.readline())}/socket.io/?EIO=4&transport=websocket"
            slow, quick = connect(), connect()
            slow.send('421["repeat","a",300000]')
            slow.send('422["repeat","b",300000]')
            slow.sock.recv(1, socket.MSG_PEEK)
            slow.ping()  # whose answer must not land in the middle of a message

            quick.send('421["repeat","c",1]')
            assert quick.recv() == '431["c"]'
            assert [json.loads(slow.recv()[3:]) for _ in range(2)] == [["a" * 300_000], ["b" * 300_000]]
        finally:
            process.kill()


def test_the_server_hangs_up_once_a_websocket_is_closed(server, lecturer):
    phone = Phone(server.url, {"token": lecturer.create().knock(name="Ann").json()["token"]})
    phone.socket.send_close()
    assert b"HTTP" not in phone.socket.sock.makefile("rb").read()
