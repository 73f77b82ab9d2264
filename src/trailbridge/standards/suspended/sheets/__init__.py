"""The sheets, and parts of sheets, that suspended bridges share."""
