"""The Short-Span Trail Bridge Standard, suspended type. Sections cited are those of its handbook, Vol. I."""
