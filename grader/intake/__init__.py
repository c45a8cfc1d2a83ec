"""What comes in: rosters become students, and answers files become submissions."""
