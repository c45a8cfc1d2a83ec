"""The use cases of a whole course folder: its grades, its backup, its next year, and one student's data."""
