"""The economics. Nothing here knows of games or servers."""
