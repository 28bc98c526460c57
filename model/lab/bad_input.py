"""How the lab turns a request down."""

from model.errors import InvalidSettings
from model.text import Text


class BadInput(InvalidSettings):
    """A request that names no model, control or experiment, or gives a control a value that it cannot take."""

    def __init__(self, name: str, template: str, /, **values: float | str | Text) -> None:
        self.name = name
        super().__init__(template, **values)


class NoSuchModel(BadInput):
    pass
