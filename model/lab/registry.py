"""Finds the lab's models: every package under `model` whose module `lab` has a tuple MODELS."""

import pkgutil
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from importlib.util import find_spec

import model
from model.lab.bad_input import NoSuchModel
from model.lab.interface import LabModel
from model.typed import quoted


@cache
def models() -> Mapping[str, LabModel]:
    """By name, in the order in which to list them."""
    labs = [f"model.{found.name}.lab" for found in pkgutil.iter_modules(model.__path__) if found.ispkg]
    listed: list[LabModel] = [each for lab in labs if find_spec(lab) for each in import_module(lab).MODELS]
    by_name = {each.about.name: each for each in sorted(listed, key=lambda each: each.about.rank)}
    if len(by_name) < len(listed):
        raise ImportError(f"Two lab models share a name: {sorted(each.about.name for each in listed)}")
    return by_name


def find(name: str) -> LabModel:
    if name not in models():
        raise NoSuchModel(
            "model", "There is no model “{name}”. The models are {known}.", name=quoted(name), known=", ".join(models())
        )
    return models()[name]
