"""Use cases. Each loads what it needs, calls a rule and saves, inside one transaction on one game."""
