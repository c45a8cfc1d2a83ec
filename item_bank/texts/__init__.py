"""Texts in two languages, with maths and the numbers of a variant."""
