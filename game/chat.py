"""Who hears what. A channel is named by the letters of its countries: `A`, `AC` or `ABCD`."""

from collections.abc import Iterable

from game.settings import Options
from game.text import Refused
from model.tilburg.countries import COUNTRIES, Country


def channel_of(speaker: Country, listeners: Iterable[Country], options: Options, muted: bool) -> str:
    if not options.chat:
        raise Refused("chat_off", "The lecturer has switched off the chat.")
    if muted:
        raise Refused("muted", "The lecturer has muted you.")
    channel = "".join(sorted({speaker, *listeners}))
    if len(channel) not in (1, 2, len(COUNTRIES)):
        raise Refused("invalid", "Write to your own team, to one other country, or to everyone.")
    return channel
