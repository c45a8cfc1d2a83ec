"""Finding the table in a CSV file or a workbook, and what each of its columns holds."""
