"""One student's version of an item: drawing it, and presenting it."""
