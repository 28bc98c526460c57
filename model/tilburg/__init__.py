"""The Tilburg four-country model. docs/model.md derives it; equation numbers are the 1985 paper's.

Arrays have the shape (worlds, country), or (worlds, country, partner) for anything bilateral.
Rates are fractions. Only instruments, shocks as declared, and reported figures are in percent.
"""
