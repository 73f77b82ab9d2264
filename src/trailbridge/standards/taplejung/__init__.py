"""The improved local bridge of "Traditional Suspension Bridges in Taplejung District"."""
