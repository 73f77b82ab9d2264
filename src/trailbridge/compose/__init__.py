"""Templates and their filling: fields, slots, the frame, and the order of sheets."""
