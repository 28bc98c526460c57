"""The lab's work. Each job returns the finished body of an answer, which leaves the server only to send it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from game.text import Refused
from model.lab import registry
from model.lab.bad_input import BadInput, NoSuchModel
from server.files.sheets import to_csv
from server.lab.views import LabDescription, LabEntry, LabIndex, LabRun


@contextmanager
def refusing_bad_input() -> Iterator[None]:
    try:
        yield
    except BadInput as error:
        code = "not_found" if isinstance(error, NoSuchModel) else "invalid"
        raise Refused(code, error.text.template, **error.text.values) from None


def index() -> bytes:
    abouts = (model.about for model in registry.models().values())
    entries = (LabEntry(name=a.name, title=a.title, description=a.description, credit=a.credit) for a in abouts)
    return LabIndex(models=tuple(entries)).model_dump_json().encode()


def describe(name: str) -> bytes:
    with refusing_bad_input():
        return LabDescription(about=registry.find(name).about).model_dump_json().encode()


def run(name: str, given: Mapping[str, str]) -> bytes:
    with refusing_bad_input():
        result = registry.find(name).run(given)
    view = LabRun(experiment=result.experiment, breakdowns=result.breakdowns, sections=result.sections)
    return view.model_dump_json().encode()


def export(name: str, given: Mapping[str, str]) -> bytes:
    with refusing_bad_input():
        flat = registry.find(name).run(given).flat
    return to_csv([flat.columns, *flat.rows]).encode()
