"""A lab model: a description, and a function from settings to findings."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches

from model.lab.bad_input import BadInput
from model.lab.controls import Control, Role, Value
from model.lab.results import Findings, Result
from model.typed import quoted

EXPERIMENT = "experiment"  # the one name in a request that is not a control's


@dataclass(frozen=True)
class Experiment:
    number: int
    title: str
    values: dict[str, Value] = field(default_factory=dict)  # on top of the defaults
    help: str = ""  # what to see and why, in a sentence or two; true of exactly these values

    def __post_init__(self) -> None:
        values = {name: value if isinstance(value, str) else float(value) for name, value in self.values.items()}
        object.__setattr__(self, "values", values)


@dataclass(frozen=True)
class About:
    name: str
    title: str
    description: str
    credit: str
    caveats: tuple[str, ...]  # to stay on the screen with every result
    experiments: tuple[Experiment, ...]
    controls: tuple[Control, ...]
    opening: int = 1  # the experiment to show a visitor first
    rank: int = 100  # lower comes first in a list of models


@dataclass(frozen=True)
class Settings:
    """Checked values of all controls. One that does not apply has its default."""

    values: Mapping[str, Value]
    experiment: int | None
    changed: frozenset[Role]  # the roles in which some control is off its default

    def number(self, name: str) -> float:
        return float(self.values[name])

    def count(self, name: str) -> int:
        return int(self.values[name])

    def choice(self, name: str) -> str:
        return str(self.values[name])

    def numbers(self, names: Iterable[str]) -> dict[str, float]:
        return {name: self.number(name) for name in names}

    @property
    def tag(self) -> int | str:
        """For a flat table's experiment column."""
        return "custom" if self.experiment is None else self.experiment


@dataclass(frozen=True)
class LabModel:
    about: About
    compute: Callable[[Settings], Findings]

    def run(self, given: Mapping[str, object] | None = None) -> Result:
        """Defaults, then the values of the "experiment" if one is given, then the rest. Numbers may be strings.

        Raises BadInput. An economy without a solution is no error, but a result with a breakdown.
        """
        values = self._read(given or {})
        effective, defaults = self._effective(values), self._defaults()
        changed = frozenset(c.role for c in self.about.controls if effective[c.name] != c.default)
        settings = Settings(effective, self._recognise(effective), changed)
        findings = self.compute(settings)
        return Result(
            model=self.about.name,
            experiment=settings.experiment,
            values=values,
            link={name: value for name, value in values.items() if value != defaults[name]},
            breakdowns=tuple(findings.breakdowns),
            sections=tuple(section for section in findings.sections if section.blocks),
            flat=findings.flat,
        )

    def run_experiments(self, number: int | None = None) -> tuple[Result, ...]:
        """One experiment, or all of them. `results.joined` then gives the table that the paper prints."""
        numbers = [e.number for e in self.about.experiments] if number is None else [number]
        return tuple(self.run({EXPERIMENT: each}) for each in numbers)

    def _defaults(self) -> dict[str, Value]:
        return {control.name: control.default for control in self.about.controls}

    def _read(self, given: Mapping[str, object]) -> dict[str, Value]:
        controls = {control.name: control for control in self.about.controls}
        values = self._defaults()
        if EXPERIMENT in given:
            values |= self._experiment(given[EXPERIMENT]).values
        for name, value in given.items():
            if name in controls:
                values[name] = controls[name].read(value)
            elif name != EXPERIMENT:
                raise self._unknown(quoted(name))
        return values

    def _unknown(self, name: str) -> BadInput:
        by_symbol = [control.name for control in self.about.controls if control.symbol == name != ""]
        if alike := by_symbol or get_close_matches(name, [*self._defaults(), EXPERIMENT], n=1):
            return BadInput(
                name, "{model} has no setting “{name}”. Did you mean {alike}?",
                model=self.about.name, name=name, alike=alike[0],
            )  # fmt: skip
        return BadInput(name, "{model} has no setting “{name}”.", model=self.about.name, name=name)

    def _experiment(self, given: object) -> Experiment:
        experiments = self.about.experiments
        for experiment in experiments:
            if quoted(given) in (str(experiment.number), str(float(experiment.number))):
                return experiment
        raise BadInput(
            EXPERIMENT, "{model} has no experiment “{given}”. Its experiments are {first} to {last}.",
            model=self.about.name, given=quoted(given), first=experiments[0].number, last=experiments[-1].number,
        )  # fmt: skip

    def _effective(self, values: Mapping[str, Value]) -> dict[str, Value]:
        return {c.name: values[c.name] if c.applies(values) else c.default for c in self.about.controls}

    def _recognise(self, effective: Mapping[str, Value]) -> int | None:
        economic = [control.name for control in self.about.controls if control.role != "display"]
        for experiment in self.about.experiments:
            preset = self._effective(self._defaults() | experiment.values)
            if all(preset[name] == effective[name] for name in economic):
                return experiment.number
        return None
