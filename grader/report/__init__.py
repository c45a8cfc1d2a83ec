"""The class report: statistics, fairness and copy evidence. It only reads marks."""
