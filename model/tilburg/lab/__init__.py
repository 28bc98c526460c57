"""The Tilburg model in the lab."""

from model.lab.interface import About, LabModel
from model.tilburg.lab.controls import CONTROLS
from model.tilburg.lab.display import findings
from model.tilburg.lab.experiments import EXPERIMENTS

_ABOUT = About(
    name="tilburg",
    title="Four linked economies: the game's model",
    description="Change a policy or let a shock strike, and follow the acting country and its neighbours. "
    "Set Keynesian, classical and synthesis economies side by side, or a peg against a float.",
    credit="After a 1985 discussion paper of Tilburg University's section of International Economics.",
    caveats=(
        "The paper gives the structure and prints no results. Most parameter values, the exchange-rate equations "
        "and the equations of the Keynesian and classical variants are ours.",
    ),
    experiments=EXPERIMENTS,
    controls=CONTROLS,
    rank=10,
)

MODELS = (LabModel(_ABOUT, findings),)
