"""Practice, apart from how it is shown. The site and the terminal share it."""
