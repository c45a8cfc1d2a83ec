"""Beams, trusses and sections. From its description, each defines ordinary steps, draws itself and explains them."""
