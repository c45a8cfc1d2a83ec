"""The rules of handing in online, with no file, database or clock."""
