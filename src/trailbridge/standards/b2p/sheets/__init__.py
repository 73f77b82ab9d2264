"""The drawings of §2.8, and the sheets of a set."""
