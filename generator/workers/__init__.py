"""Calls that run in other processes. `parent.py` starts and feeds them, and `child.py` is what they run.

`multiprocessing` will not do. Unless it forks, which Windows cannot, each of its workers first runs the user's
script again. Ours are fresh interpreters that import only what a call needs.
"""
