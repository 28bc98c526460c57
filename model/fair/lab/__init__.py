"""Fair's models in the lab."""

from model.fair.lab import dynamic, noncondensed, static, textbook

MODELS = (static.SECURITIES_ADJUST, static.TAX_ADJUSTS, dynamic.MODEL, noncondensed.MODEL, textbook.MODEL)
