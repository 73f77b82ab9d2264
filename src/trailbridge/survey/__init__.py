"""Survey files and the ground profile."""
