"""The frozen values that the stages of the work hand to each other."""
