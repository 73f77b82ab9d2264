"""Survey files and the ground. Lists of bars and rates, and registers, use the same readers."""
