"""Papers, solutions and quizzes as HTML."""
