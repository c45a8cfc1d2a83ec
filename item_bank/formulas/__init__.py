"""Formulas: parsed to a tree, checked for dimension, evaluated and typeset."""
