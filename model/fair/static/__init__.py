"""The static-equilibrium model of chapter 7. Equation numbers are those of Table 7-2."""
