"""The rules. Everything here is pure: the time and any randomness come in as arguments."""
