"""Practice: problems, hints and progress, and the site and the terminal that show them."""
