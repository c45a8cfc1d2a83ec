"""Reading a user's files: their encodings, YAML, and the types of settings."""
