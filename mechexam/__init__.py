"""A different, equally fair mechanics exam for every student.

The command line is the interface. In Python, only `item_bank.figures` and `item_bank.mechanics` are offered.
"""
