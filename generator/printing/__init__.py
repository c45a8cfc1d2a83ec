"""An exam's PDFs, in three stages.

1. `plan.py` says which there should be, each as a job (`jobs.py`), and `rooms.py` in what order they are joined.
2. `pool.py` prints the jobs, on several processes.
3. `folder.py` holds the files, and replaces none of the teacher's (`overwriting.py`).
"""
