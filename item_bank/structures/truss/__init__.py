"""A plane truss that statics alone can solve."""
