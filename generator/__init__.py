"""From an exam file to papers, and from papers to HTML and PDF."""
