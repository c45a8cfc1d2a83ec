"""Marking a question as a whole: each part against its key, then follow-through, then diagnosis."""
