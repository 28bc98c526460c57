"""Brainard and Tobin's model in the lab."""

from model.pitfalls.lab import cycles, impulses, income

MODELS = (impulses.STATIC, impulses.DYNAMIC, cycles.MODEL, income.MODEL)
