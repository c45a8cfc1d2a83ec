pass_mark: 5
rounding: 0.1
exams:
  - {exam: exam.yaml, weight: 70%, minimum: 3}
  - {exam: homework.yaml, weight: 30%}
excused: {homework.yaml: [20553]}
