"""From an exam file to frozen papers: drawing them, recording them, and comparing them with today's files."""
