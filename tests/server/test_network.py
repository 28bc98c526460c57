"""The address in the QR code is one that phones can reach, or a warning says why not."""

from pathlib import Path

import ifaddr
import pytest

from server.config import Config
from server.network import JoinAddress, join_address

CONSOLE = "http://localhost:8000"
OFFLINE = {"lo": ["127.0.0.1", ("::1", 0, 0)], "eth0": ["169.254.7.7"]}


@pytest.fixture
def address(monkeypatch):
    def on(adapters, seen_at=CONSOLE, host="0.0.0.0", **options):
        found = [ifaddr.Adapter(name, name, [ifaddr.IP(ip, 24, name) for ip in ips]) for name, ips in adapters.items()]
        monkeypatch.setattr(ifaddr, "get_adapters", lambda: found)
        return join_address(Config(Path(), host=host, **options), seen_at)

    return on


@pytest.mark.parametrize("seen_at", [CONSOLE, "http://127.0.0.1:8000", "http://[::1]:8000", "http://0.0.0.0:8000"])
def test_a_console_on_localhost_shows_the_computers_address_on_the_network(address, seen_at):
    assert address(OFFLINE | {"wlan0": ["192.0.2.7"]}, seen_at) == JoinAddress(url="http://192.0.2.7:8000")


@pytest.mark.parametrize("virtual", ["docker0", "utun3", "vEthernet (WSL)", "Hyper-V Virtual Ethernet Adapter"])
def test_a_real_adapter_comes_before_a_virtual_one(address, virtual):
    assert address({virtual: ["198.51.100.1"], "Wi-Fi": ["192.0.2.7"]}) == JoinAddress(
        url="http://192.0.2.7:8000", others=("http://198.51.100.1:8000",)
    )


def test_a_computer_on_no_network_gets_a_warning(address):
    assert address(OFFLINE).warning == "no_network"


def test_a_server_that_listens_only_to_itself_gets_a_warning(address):
    assert address({"wlan0": ["192.0.2.7"]}, host="127.0.0.1").warning == "loopback"


def test_an_address_that_is_known_to_work_is_preferred(address):
    adapters, public = {"wlan0": ["192.0.2.7"]}, "https://game.example.edu"
    assert address(adapters, public_url=public).url == public
    assert address(adapters, seen_at=public, host="127.0.0.1") == JoinAddress(url=public)
    assert address(adapters, host="198.51.100.1").url == "http://198.51.100.1:8000"


def test_the_console_of_a_real_server_on_loopback_carries_the_warning(server, lecturer):
    game = lecturer.create()
    assert game.console()["join"]["warning"] == "loopback"
    assert f"{server.url}/join/{game.code}" in game.get("/qr.svg").text
