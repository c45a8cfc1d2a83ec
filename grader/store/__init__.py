"""The course database. Its rows never leave this folder: it takes and gives the values of `grader.values`."""
