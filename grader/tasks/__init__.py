"""The use cases of a course, one a module. Each takes values, and returns frozen ones for a door to word."""
