"""Brainard and Tobin's "Pitfalls" model (1968). docs/lab-pitfalls.md describes it.

Equation and table numbers are those of Cowles Foundation Discussion Paper 244.
Interest rates are in percent and reserve ratios are fractions. Nothing is clipped or bounded.
"""
