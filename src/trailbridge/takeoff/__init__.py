"""What is counted, cut, carried and priced: bars, steel parts, earthworks and materials."""
