"""The sheets of an SSTB set."""
