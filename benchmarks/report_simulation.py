"""How often the report finds what was planted in simulated classes, and how often it cries wolf."""

import numpy as np

from tests.grader.report.choosing import QUESTIONS, share_doubted
from tests.grader.report.simulated import honest_class, plant_copiers, plant_unfairness

CLASSES = 1000


def main():
    random = np.random.default_rng(1)
    accused = sum(bool(honest_class(random).copies()) for _ in range(CLASSES))
    print(f"copying: {accused} of {CLASSES} honest classes show a flag")
    for parts in (4, 6, 9):
        found = directed = planted = 0
        for _ in range(CLASSES // 10):
            group = honest_class(random)
            pairs = plant_copiers(group, random, count=10, parts=parts)
            flagged = {(copy.student, copy.source) for copy in group.copies()}
            planted += len(pairs)
            directed += len(pairs & flagged)
            found += sum(pair in flagged or pair[::-1] in flagged for pair in pairs)
        print(f"  {parts} parts copied: {found} of {planted} pairs found, {directed} with the right student as copier")
    for students in (40, 300):
        alarms = sum(bool(honest_class(random, students, fair=True).effects()) for _ in range(CLASSES))
        found = 0
        for _ in range(CLASSES // 5):
            group = honest_class(random, students, fair=True)
            plant_unfairness(group, random)
            if any((each.draw.subject, each.draw.name) == ("0", "0") for each in group.effects()):
                found += 1
        print(f"fairness, {students} students: {alarms} of {CLASSES} fair classes flagged", end="; ")
        print(f"a planted effect found in {found} of {CLASSES // 5}")
    random = np.random.default_rng(1)
    for name, question in QUESTIONS.items():
        shares = [f"{share_doubted(random, question, size, CLASSES):.1%} of {size}" for size in (15, 30, 100, 600)]
        print(f"key doubted, {name}, in classes: {', '.join(shares)}")


if __name__ == "__main__":
    main()
