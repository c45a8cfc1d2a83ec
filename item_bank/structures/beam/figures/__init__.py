"""The figures of a beam."""
