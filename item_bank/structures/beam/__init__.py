"""A straight beam of one stiffness, under loads across it."""
