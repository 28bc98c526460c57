"""WebSockets send whole messages, and end properly."""

import json
import random
import socket
import subprocess
import sys
from contextlib import ExitStack

import pytest
import requests
import websocket
from websockets.extensions.permessage_deflate import ClientPerMessageDeflateFactory, PerMessageDeflate
from websockets.frames import Opcode
from websockets.protocol import Protocol, Side
from websockets.sync.client import connect

from server.packets import RESULTS
from server.websocket import text_frame
from tests.live import PATIENCE, ROOT, eventually
from tests.raw_socket import RawSocket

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
if sys.argv[2:]:
    sockets.server.eio.ping_interval = sockets.server.eio.ping_timeout = float(sys.argv[2])
server.run(ready=lambda: print(server.config.port, flush=True))
"""


def test_large_messages_reach_a_slow_reader_whole_and_hold_up_nobody_else(tmp_path):
    def narrow_phone():
        narrow = [(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)]
        phone = websocket.create_connection(url, timeout=PATIENCE, sockopt=narrow, skip_utf8_validation=True)
        phone.recv()
        phone.send("40")
        phone.recv()
        return phone

    with subprocess.Popen([sys.executable, "-c", SERVER, tmp_path], cwd=ROOT, stdout=subprocess.PIPE) as process:
        try:
            url = f"ws://127.0.0.1:{int(process.stdout.readline())}/socket.io/?EIO=4&transport=websocket"
            slow, quick = narrow_phone(), narrow_phone()
            slow.send('421["repeat","a",300000]')
            slow.send('422["repeat","b",300000]')
            slow.sock.recv(1, socket.MSG_PEEK)
            slow.ping()  # whose answer must not land in the middle of a message

            quick.send('421["repeat","c",1]')
            assert quick.recv() == '431["c"]'
            assert [json.loads(slow.recv()[3:]) for _ in range(2)] == [["a" * 300_000], ["b" * 300_000]]
        finally:
            process.kill()


@pytest.mark.parametrize("terms", [{}, {"server_max_window_bits": 9}, {"server_no_context_takeover": True}])
def test_teammates_who_compress_on_any_terms_read_the_same_state(server, lecturer, terms):
    game = lecturer.create()
    url = f"ws://127.0.0.1:{server.port}/socket.io/?EIO=4&transport=websocket"

    def first_results(phone):
        return next(json.loads(packet[2:])[1]["results"] for packet in phone if '"published":1' in packet)

    with ExitStack() as stack:
        phones = []
        for name, offer in {"Ann": {}, "Bob": terms}.items():
            phone = stack.enter_context(connect(url, extensions=[ClientPerMessageDeflateFactory(**offer)], proxy=None))
            assert phone.protocol.extensions
            phone.recv(PATIENCE)
            phone.send("40" + json.dumps(game.knock(name=name, country="A").json()))
            next(packet for packet in phone if packet.startswith("40"))
            phones.append(phone)
        game.do("/start")
        game.do("/close-round", round=1)
        stored = game.get("/worlds/1/history").json()["reports"][1]
        assert [first_results(phone) for phone in phones] == [stored, stored]


@pytest.mark.parametrize("window_bits", [None, 9, 15])
@pytest.mark.parametrize("length", [1, 125, 126, 65_535, 65_536, 300_000])
def test_another_library_reads_our_frames(length, window_bits):
    plain = random.Random(length).randbytes(length).hex()[:length]
    messages = [plain, f"é{plain}{RESULTS}{plain}😀{RESULTS}", RESULTS + plain, plain]
    client = Protocol(Side.CLIENT, max_size=None)
    client.extensions = [PerMessageDeflate(False, False, window_bits, 15)] if window_bits else []
    client.receive_data(b"".join(text_frame(message, window_bits) for message in messages))
    assert [(frame.opcode, bytes(frame.data).decode()) for frame in client.events_received()] == [
        (Opcode.TEXT, message) for message in messages
    ]


def test_a_phone_that_answers_no_ping_is_dropped(tmp_path):
    command = [sys.executable, "-c", SERVER, tmp_path, "0.2"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) as process:
        try:
            address = f"127.0.0.1:{int(process.stdout.readline())}/socket.io/?EIO=4&transport="
            phone = websocket.create_connection(f"ws://{address}websocket", timeout=PATIENCE)
            assert [packet[0] for packet in iter(phone.recv, "")] == ["0", "2"]  # a greeting and one ping

            sid = json.loads(requests.get(f"http://{address}polling", timeout=PATIENCE).text[1:])["sid"]
            eventually(lambda: not requests.get(f"http://{address}polling&sid={sid}", timeout=PATIENCE).ok, "a refusal")
        finally:
            process.kill()


def test_the_server_hangs_up_once_a_websocket_is_closed(server, lecturer):
    phone = RawSocket.admitted(server.url, {"token": lecturer.create().knock(name="Ann").json()["token"]})
    phone.socket.send_close()
    assert b"HTTP" not in phone.socket.sock.makefile("rb").read()


def test_a_phone_that_drops_its_upgrade_halfway_goes_on_polling(server, lecturer):
    polling = f"{server.url}/socket.io/?EIO=4&transport=polling"
    sid = json.loads(requests.get(polling, timeout=PATIENCE).text[1:])["sid"]
    address = f"ws://127.0.0.1:{server.port}/socket.io/?EIO=4&transport=websocket&sid={sid}"
    upgrade = websocket.create_connection(address, timeout=PATIENCE)
    probe = websocket.ABNF.create_frame("2probe", websocket.ABNF.OPCODE_TEXT)
    farewell = websocket.ABNF.create_frame(b"\x03\xe9", websocket.ABNF.OPCODE_CLOSE)
    upgrade.sock.sendall(probe.format() + farewell.format())
    upgrade.sock.makefile("rb").read()
    upgrade.shutdown()

    admission = "40" + json.dumps(lecturer.create().knock(name="Ann").json())
    assert requests.post(f"{polling}&sid={sid}", data=admission, timeout=PATIENCE).ok
    eventually(lambda: '40{"sid"' in requests.get(f"{polling}&sid={sid}", timeout=PATIENCE).text, "the admission")
