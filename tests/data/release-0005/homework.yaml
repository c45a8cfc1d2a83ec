id: homework
title: Homework of a made-up class
seed: made up
banks: items
questions: [every, glued-beam]
hand_in: {opens: 2020-01-15 09:00, closes: 2020-01-15 11:00, timezone: Europe/Madrid}
