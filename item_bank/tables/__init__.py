"""Tables of values: read from an item or a CSV file, printed on the paper, and searched for a row."""
