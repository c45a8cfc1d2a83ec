"""What a question is: its file, its formulas, its variants and the marking of its answers."""
