"""What is counted and weighed: bars, steel parts, earthworks and materials."""
