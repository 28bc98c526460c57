"""The addresses at which a server is reached."""

import ipaddress
from typing import Any, Literal
from urllib.parse import urlsplit

import ifaddr

from game.records import Record
from server.config import Config

_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vbox", "virtual", "vethernet", "tun", "utun", "wg", "bridge")


class JoinAddress(Record):
    url: str
    others: tuple[str, ...] = ()  # on this computer's other networks
    # Why phones cannot reach it: the server listens to this computer only, or the computer is on no network.
    warning: Literal["loopback", "no_network"] | None = None


def join_address(config: Config, seen_at: str) -> JoinAddress:
    """Where phones should go, given the address at which the lecturer's browser sees the server."""
    seen = urlsplit(seen_at)
    here = f"{seen.scheme}://{seen.netloc}"
    if config.public_url:
        return JoinAddress(url=config.public_url)
    if not is_local(seen.hostname or ""):
        return JoinAddress(url=here)
    listens_everywhere = config.host in ("0.0.0.0", "::", "")
    if not listens_everywhere and is_local(config.host):
        return JoinAddress(url=here, warning="loopback")
    urls = [http_url(host, config.port) for host in (own_addresses() if listens_everywhere else [config.host])]
    return JoinAddress(url=urls[0], others=tuple(urls[1:])) if urls else JoinAddress(url=here, warning="no_network")


def http_url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def is_local(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")
    return address.is_loopback or address.is_unspecified


def own_addresses() -> list[str]:
    """This computer's IPv4 addresses, those of real adapters first."""
    found = [
        (adapter.nice_name.lower().startswith(_VIRTUAL) or "virtual" in adapter.nice_name.lower(), ip.ip)
        for adapter in ifaddr.get_adapters()
        for ip in adapter.ips
        if isinstance(ip.ip, str) and not is_local(ip.ip) and not ipaddress.ip_address(ip.ip).is_link_local
    ]
    return [address for _, address in sorted(found, key=lambda entry: entry[0])]


def is_own_origin(config: Config, origin: str | None, environ: dict[str, Any]) -> bool:
    """Whether a page at `origin` is one of ours. A foreign page cannot set the forwarding headers on a socket."""

    def forwarded(header: str, otherwise: str) -> str:
        return str(environ.get(header, otherwise)).split(",")[0].strip()

    scheme, host = environ.get("wsgi.url_scheme", "http"), environ.get("HTTP_HOST", "")
    behind_proxy = f"{forwarded('HTTP_X_FORWARDED_PROTO', scheme)}://{forwarded('HTTP_X_FORWARDED_HOST', host)}"
    return origin is not None and origin in (f"{scheme}://{host}", behind_proxy, config.public_url)
