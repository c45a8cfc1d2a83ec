"""What an author does with the bank, one module each. Each takes values and returns frozen ones, for a door to word."""
