"""From answers to marks, and from marks to scores. Nothing here touches a file, a database or a clock."""
