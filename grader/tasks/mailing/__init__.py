"""The use cases of giving each student their own paper, link or feedback."""
