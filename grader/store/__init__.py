"""The course database."""
