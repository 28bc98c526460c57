"""The application factory."""

import gzip
import logging
from datetime import timedelta
from typing import TYPE_CHECKING

from flask import Flask, Response, jsonify, request
from flask.sessions import SecureCookieSessionInterface
from flask_socketio import SocketIO
from werkzeug.exceptions import HTTPException
from werkzeug.middleware.proxy_fix import ProxyFix

from game.text import Refused
from server import live, malformed, routes, sockets
from server.config import Config
from server.hub import Hub, hub
from server.network import is_own_origin
from server.packets import JsonPacket
from server.presence import Presence, SharedPresence
from server.refusals import UNEXPECTED, refusal_body, status_of
from server.routes import pages
from server.routes.bodies import LARGEST_REQUEST
from server.websocket import LARGEST_MESSAGE

if TYPE_CHECKING:
    from server.relay import Relay

log = logging.getLogger(__name__)

_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self' {socket}; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)


class _Cookies(SecureCookieSessionInterface):
    def get_cookie_secure(self, app: Flask) -> bool:
        return _is_https()


def create_app(config: Config) -> Flask:
    config.create_data_dir()
    app = Flask(__name__, static_folder=None, template_folder=pages.TEMPLATES)
    relay = _relay(config)
    presence = SharedPresence(relay) if relay else Presence()
    socketio = _socket_server(app, config, relay)

    def emit(event: str, payload: live.Payload, rooms: list[str]) -> None:
        socketio.server.emit(event, payload, to=rooms)

    shared = app.extensions["macrogame"] = Hub(config, emit, presence)
    shared.database.migrate()
    if relay:
        relay.open(shared.audience, shared.secret, on_return=presence.renew)
    app.session_interface = _Cookies()
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_env.policies["json.dumps_kwargs"] = {}  # the order of declarations is the order on the screen
    app.config.update(
        SECRET_KEY=shared.secret,
        SESSION_COOKIE_NAME="macrogame",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_REFRESH_EACH_REQUEST=False,
        PERMANENT_SESSION_LIFETIME=timedelta(days=30),
        MAX_CONTENT_LENGTH=LARGEST_REQUEST,
    )
    if config.proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=config.proxies, x_proto=0)  # type: ignore[method-assign]
    app.before_request(_refuse_foreign_pages)
    app.after_request(_finish)
    app.register_error_handler(Exception, _explain)
    routes.attach(app)
    sockets.attach(app, socketio)
    return app


def _relay(config: Config) -> "Relay | None":
    if not config.redis_url:
        return None
    from server.relay import Relay

    return Relay(config.redis_url)


def _socket_server(app: Flask, config: Config, relay: "Relay | None") -> SocketIO:
    socketio = SocketIO(
        app,
        async_mode="gevent",
        async_handlers=False,  # one socket's requests are handled in the order in which they were sent
        serializer=JsonPacket,
        manage_session=False,
        client_manager=relay,
        max_http_buffer_size=LARGEST_MESSAGE,
        cors_allowed_origins=lambda origin, environ=None: is_own_origin(config, origin, environ or {}),
    )
    malformed.guard(socketio.server)
    return socketio


def _refuse_foreign_pages() -> None:
    """Against cross-site request forgery. Browsers name the origin of every request that changes something."""
    if request.method in ("GET", "HEAD", "OPTIONS"):
        return
    origin = request.headers.get("Origin")
    foreign = not is_own_origin(hub().config, origin, request.environ) if origin else False
    if foreign or request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site"):
        raise Refused(
            "foreign_origin", "This request came from another site. Behind a proxy, start the server with --public-url."
        )


def _finish(response: Response) -> Response:
    response.headers.update(_HEADERS)
    # Older Safari does not count a page's own WebSocket as 'self'.
    host = "".join(c for c in request.headers.get("Host", "") if c.isascii() and (c.isalnum() or c in ".:-"))
    response.headers["Content-Security-Policy"] = _POLICY.format(socket=f"{'wss' if _is_https() else 'ws'}://{host}")
    response.headers.setdefault("Cache-Control", "no-store")
    squeezable = response.mimetype in ("application/json", "text/html") and not response.content_encoding
    if squeezable and request.accept_encodings["gzip"] and 1000 < (response.content_length or 0) < 2_000_000:
        response.set_data(gzip.compress(response.get_data(), compresslevel=3))
        response.content_encoding = "gzip"
        response.vary.add("Accept-Encoding")
    return response


def _explain(error: Exception) -> tuple[Response | str, int]:
    if isinstance(error, Refused):
        refusal = error
    elif not isinstance(error, HTTPException):
        log.exception("A request to %s failed.", request.url_rule)
        refusal = UNEXPECTED
    elif error.code == 404:
        refusal = Refused("not_found", "There is nothing at this address.")
    elif error.code == 405:
        refusal = Refused("method_not_allowed", "This address does not take that method.")
    else:
        refusal = Refused("invalid", "The request could not be understood.")
    if refusal.code == "not_found" and not request.path.startswith(("/api/", "/static/")):
        return pages.page("play"), 404
    return jsonify(refusal_body(refusal)), status_of(refusal)


def _is_https() -> bool:
    public = hub().config.public_url or ""
    return (
        request.is_secure or request.headers.get("X-Forwarded-Proto") == "https" or public == f"https://{request.host}"
    )
