"""What goes out: scores, keys and sheets to fill in."""
