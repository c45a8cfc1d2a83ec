"""Spreadsheets in, marks stored, scores out."""
