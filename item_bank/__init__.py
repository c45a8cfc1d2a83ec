"""What a question is: its file, its formulas, its variants and the marking of its answers.

An item's Python may use what `figures` and the modules of `mechanics` list in `__all__`. All else is internal.
"""
