"""Mail to students: its settings, its messages, and the way to the server. Nothing here knows the database."""
