"""A numeric answer, from the inside out: its arithmetic, that with its unit, and the whole cell with its remarks."""
