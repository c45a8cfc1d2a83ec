"""Training the model that reads cells. docs/reference/handwriting-model.md says how to run it, and credits the data."""
