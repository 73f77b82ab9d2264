"""The rod suspension bridges of "Designing a Series of Suspension Footbridges"."""
