"""What the lab's page is sent."""

from game.records import Record
from model.lab.blocks import Section
from model.lab.interface import About
from model.lab.results import Breakdown


class LabEntry(Record):
    name: str
    title: str
    description: str
    credit: str


class LabIndex(Record):
    models: tuple[LabEntry, ...]


class LabDescription(Record):
    about: About


class LabRun(Record):
    experiment: int | None  # the numbered experiment that the settings amount to
    breakdowns: tuple[Breakdown, ...]
    sections: tuple[Section, ...]
