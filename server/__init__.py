"""The web server, its storage and the command line."""
