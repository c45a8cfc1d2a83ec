"""Testing, against the issued keys, that each column holds the answers to the part that it was taken for."""
