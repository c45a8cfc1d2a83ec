"""Course grades: the file that says how exams add up, the adding, and the exports."""
