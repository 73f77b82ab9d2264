"""The sheets of a rod suspension set."""
