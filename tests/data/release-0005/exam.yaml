id: sample
title: Sample
seed: s
banks: items
questions: [every, fixed-bar]
answer_sheet: true
