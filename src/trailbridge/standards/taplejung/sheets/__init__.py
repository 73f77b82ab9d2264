"""The sheets of a Taplejung set."""
