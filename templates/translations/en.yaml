pages:
  page: Page
  of: of
  name: Name
  student_id: Student ID
  paper_code: Paper code
  total: Total
  duration: "Time allowed: {duration}"
  minutes: "Time allowed: {duration} minutes"
  one_point: 1 point
  points: "{points} points"
  question: Question {number}
  working_space: Working for question {number}
  how_to_answer: Write each final answer in its box.
  how_to_answer_on_sheet: Write each final answer on the answer sheet at the end. Only that sheet is marked.
  numbers_on_sheet: Give each number in the unit that the sheet shows, with at least four significant figures.
  units_optional: A number is read in the unit that its box shows, unless you write another.
  units_required: Write the unit after every number; a number without its unit is wrong.
  how_to_write_numbers: >-
    Keep at least four significant figures, and use a decimal point with no thousands separator: 1250.5, or 3.2e-4.
  moodle_numbers: >-
    Type each number alone, in the unit shown after its box. Use a decimal point, the keyboard's minus, and no plus sign
    or thousands separator: -1250.5, or 3.2e-4.
  moodle_senses: "Plus means {plus}, and minus means {minus}."
  tolerance: Answers within {percent}% of the exact value are right, unless a part says otherwise.
  no_tolerance: Answers must be exact, unless a part says otherwise.
  penalty: In a single choice, a wrong letter costs {percent}% of its points, and a blank costs nothing.
  multiple_rule: Where several options may be right, wrong letters cancel right ones, so choosing all earns nothing.
  ranking_rule: A ranking earns partial credit if at least three pairs in four are in order.
  solution: Worked solution
  mistakes: Common mistakes
  rubric: How it is marked
  key: Answer key, for the teacher only
  spare: Spare paper
  sample_student: Sample student (made up)
  by_hand: marked by hand
  catalogue: Catalogue of items
  preview: Item preview
  feedback: Your marks and the worked solution
  grade: "Grade: {grade} out of {scale}"
  earned: "{total} of {most} points"
  kept: "Points kept from before a correction, so that your total does not fall: {points}."
  not_final: "This is not final: some answers are still to be marked by the teacher."
  your_answer: Your answer
  we_read: Read as
  your_writing: What you wrote
  check_our_reading: Each answer stands under your own writing. If we have misread it, tell your teacher.
  right_answer: Right answer
  points_heading: Points
  reason: Reason
  level_basic: Basic
  level_intermediate: Intermediate
  level_advanced: Advanced
  question_initial: Q
  parts_up_to: Parts a–{last}
  parts_listed: Parts {letters}
  withdrawn: Question {number} has been withdrawn, and does not count.
  sign_in: Sign-in list
  papers_in_room: "Students: {count}"
  seat: Seat
  signature: Signature
  answer_in: Answer in
  how_to_answer_aloud: Give each final answer with its label, in the way that you have agreed with your teacher.

sheet:
  title: Answer sheet {page} of {pages}
  numbers: "One digit, sign or decimal point in each cell:"
  power: "A power of ten is optional:"
  correcting: To change an answer, write all of it again in the cells on the right. Never write over a digit.
  crossing: "To choose, cross a box:"
  taking_back: "To take a cross back, fill its box:"
  pen: Use a pen or a soft pencil.
  correction: "Correction: if used, only this counts"
  your_id: Your student ID (its digits only)
  descending: 1 = greatest
  ascending: 1 = least
  answer_at: "Answer sheet:"
  in_unit: in
  review: Scanned answers to review
  review_lead: For the teacher only. The numbers are those of the list in the terminal.
  our_reading: Read as
  key: Key

sheet_hints:
  one_letter: Cross one box.
  all_letters: Cross the boxes of all the right options (one or more).
  descending: Under each letter write its place, with 1 for the greatest.
  ascending: Under each letter write its place, with 1 for the least.

statuses:
  correct: Right
  follow_through: Right method
  partial: Partly right
  wrong: Wrong
  blank: Blank
  unreadable: Unreadable
  ambiguous: Ambiguous
  pending: Pending

notes:
  # Under a question
  one_letter: Write one letter.
  all_letters: Write the letters of all the right options (one or more).
  descending: Write all the letters, from greatest to least.
  ascending: Write all the letters, from least to greatest.
  in_terms_of: In terms of
  one_word: Write a word, a name or a code.
  any_order: Write {count} numbers in any order, with semicolons between them. {tolerance}
  with_numbers: Write it with numbers, for
  with_numbers_in: Write it with numbers, with {variable} in {unit}, for
  tolerance_figures: It must be right to {count} significant figures.
  tolerance_figures_or: "{other} Being right to {count} significant figures is also enough."
  tolerance_exact: No tolerance applies.
  tolerance_relative: "Tolerance: ±{percent}%."
  tolerance_absolute: "Tolerance: ±{margin}{unit}."
  tolerance_relative_absolute: "Tolerance: ±{percent}% or ±{margin}{unit}, whichever is wider."

  # Beside a mark
  too_long: The answer is longer than {limit} characters.
  date: This looks like a date or a time. A spreadsheet may have made one of the answer; check the paper.
  not_a_number: This cannot be read as one number.
  unknown_unit: "'{unit}' is not a known unit."
  unclear_unit: "'{unit}' can be read as more than one unit."
  unit_missing: This exam requires the unit.
  no_unit_asked: "Wrong dimension: a pure number is asked, not a quantity in {unit}."
  wrong_dimension: "Wrong dimension: {unit} does not measure {quantity} ({asked})."
  two_numbers: This reads as {usual}, which is wrong, but may mean {other}, which is right.
  not_understood: "'{text}' is not understood, and may change the answer."
  several_values: More than one value is given, and they are not the same.
  signs_disagree: The signs and the senses that are given contradict each other.
  stray_dash: The size is right, but the dash may or may not be a minus sign.
  unknown_sense: "The size is right, but the question does not say whether '{sense}' is plus or minus."
  sign_or_size: "With '{sense}' this reads as negative, which is wrong. Its size alone is right."
  point_on_scale: This is wrong as a difference of temperatures, but right as a temperature on another scale.
  angle_apart: This is {degrees}° away from the right answer, which may be the same direction.
  letters_or_range: This reads as {first} and {last}, but may mean all from {first} to {last}, which earns more.
  cut_at_comma: With the next cell this reads {whole}, which is right. A decimal comma may have shifted the row.
  not_an_expression: This cannot be read as an expression.
  unknown_symbol: "'{symbol}' is not one of the allowed symbols: {allowed}."
  two_expressions: This reads as {usual}, which is wrong, but may mean {other}, which is right.
  gauge_or_absolute: Its mark depends on whether this pressure is gauge or absolute.
  not_a_word: This cannot be read as a word.
  nearly_the_word: This is not one of the accepted spellings, but may mean one.
  not_numbers: This cannot be read as {count} numbers. Put semicolons between them.
  numbers_run_together: Its mark depends on where one number ends and the next begins.
  numbers_found: "Right: {hits} of the {typed} numbers written, where {count} are asked."
  not_letters: This cannot be read as letters from {first} to {last}, each at most once.
  several_letters: Several letters are given where one is asked.
  not_a_ranking: A ranking needs all {count} letters, in one direction.
  signs_against_order: The letters are in the right order, but the signs between them say the opposite.
  pairs: "{right} of {all} pairs are in the right order."
  ticked: "Chosen: {hits} of the {right} right options, and {slips} of the {wrong} wrong ones."
  penalty: A wrong choice costs points.
  manual: To be marked by the teacher.
  scan_unsure: "The writing may also be {other}, which would change a mark."
  scan_or_blank: It may also be blank, which would change a mark.
  scan_depends: Its mark depends on how {label} is read.
  scan_spoiled: Something here is struck out, overwritten or not recognised.
  scan_malformed: The cells do not make a whole answer.
  scan_outside: There is writing outside the answer's cells or boxes.
  scan_faint: There is a mark too faint to trust.
  scan_hidden: The scan does not show the whole place of this answer.
  scan_taken_back: A box is filled in and none is crossed.
  scan_replaced: This scan has replaced the one that the teacher read.
  scans_differ: Two scans of this page show different answers.
  scan_in_frame: To be read by the teacher.
  scan_page_missing: This page of the answer sheet has not been scanned.
  no_column: The answers file had no entry for this part.
  follow_through: It follows from your own earlier answer ({carried}).
  no_follow_through: Follow-through was not tried, because the item has changed. A regrade would try it.
  trivial: It follows from an earlier wrong answer, but that value leaves nothing to work out here.
  mistake: "{say}"
  wrong_sign: The size is right, but the sign is wrong.
  too_large: The figures are right, but it is {factor} times too large. Check the units and the powers of ten.
  too_small: The figures are right, but it is {factor} times too small. Check the units and the powers of ten.
  other_unit: This number is right in the unit {unit}, but is read in {asked}.
  angle_mode: This is what a calculator gives in the wrong angle mode (degrees or radians).
  near_miss: Near, but outside the tolerance. You may have rounded too early.
  by_teacher: Marked by the teacher. {reason}
  answer_changed: "The answer has changed since then; it was '{was}'."
  scan_changed: Another scan of the answer has come since then.
  key_changed: The key has been corrected since then.
  mark_changed: The automatic mark has risen above that since then.
  void: This part was voided, and counts for nobody.
  credited: Everyone gets the points of this part.

  # What a unit measures
  length: a length
  area: an area
  volume: a volume or a section modulus
  second_moment: a second moment of area
  force: a force
  moment: a moment, a torque or an energy
  stress: a stress
  force_per_length: a force per length
  stress_intensity: a stress intensity
  power: a power
  mass: a mass
  time: a time
  speed: a speed
  voltage: a voltage
  angle: an angle
  other: what is asked
  letters_or_text: >-
    This may be the letters of several options, or the text of one. Write letters with commas between them.

practice:
  name: Mechanics practice
  lead: Fresh numbers every time, marked at once, with the reason when you slip.
  problems: Problems
  progress: My progress
  need_most: What I need most
  need_most_why: Picks what you have got wrong, or have not seen for longest.
  by_topic: Choose a topic
  by_item: Or choose a problem
  all_topics: All topics
  practise_topic: Practise this topic
  count: "Problems: {count}"
  worksheet: Worksheet with solutions (PDF)
  worksheet_title: Worksheet
  solutions: Solutions
  check: Check
  try_again: Try again
  hint: Hint
  rule_out: It is not {letter}.
  show_solution: Show the solution
  new_numbers: New numbers
  next: Next problem
  share: Link to these numbers
  copied: Link copied
  read_as: "Read as: {reading}"
  no_attempt: This costs no attempt.
  attempts: "Attempts: {count}"
  on_paper: Do this on paper, then compare it with the solution.
  tap_in_order: Or choose the options in that order.
  how_to_type: Use any unit. Answers within {percent}% are right.
  all_right: All right. Well done!
  after_solution: You have seen the solution, so answers here no longer add to your progress. Try new numbers.
  nothing_typed: Write an answer first.
  figure: Figure
  mastery: Mastery
  tried: "Problems tried: {count}"
  nothing_yet: Nothing here yet. Answer a problem, and your progress will show.
  mastery_rule: >-
    Mastery is your score on your last three tries at each problem. A part counts in full at the first attempt, half
    after a hint or a wrong answer, and not at all after the solution.
  anonymous: "No account: an anonymous cookie in this browser keeps your progress."
  home: Back to the problems
  error_400: This form is out of date, or cookies are off. Go back, reload the page and try again.
  error_404: There is no such page.
  error_413: That is too long to be an answer.
  error_429: The site is busy. Wait a few seconds and try again.
  error_500: This problem could not be shown. Please tell your teacher.
  commands: "Type an answer, or: hint, solution, skip, next, quit."
  word_hint: hint
  word_solution: solution
  word_skip: skip
  word_next: next
  word_quit: quit
  no_hints: There are no more hints for this part.
  go_on: Enter for another problem; or solution, or quit
  resuming: Going on with the problem that you left.
  saved: Your progress is saved in {path}.
  other_topics: Other topics

kinds:
  numbers: numbers
  function: function
  word: word
  number: number
  expression: expression
  choice: choice
  multiple: multiple
  ranking: ranking
  manual: manual

topics:
  statics: Statics
  forces: Forces
  equilibrium: Equilibrium
  trusses: Trusses and frames
  friction: Dry friction
  deflection: Deflections
  failure: Failure
  springs: Springs
  bearings: Bearings
  gears: Gears
  drives: Belts, brakes and clutches
  strength-of-materials: Strength of materials
  mechanics-of-materials: Mechanics of materials
  machine-design: Machine design
  axial: Axial load
  bending: Bending
  bolts: Bolts
  buckling: Buckling
  cams: Cams
  combined-loading: Combined loading
  concept: Concept questions
  diagrams: Shear and moment diagrams
  elasticity: Elasticity
  failure-criteria: Failure criteria
  fatigue: Fatigue
  fracture: Fracture
  impact: Impact
  indeterminate: Indeterminate problems
  joints: Joints
  materials: Materials
  measurement: Measurement
  mechanisms: Mechanisms
  mohr: Mohr's circles
  section-properties: Section properties
  shafts: Shafts
  shear: Shear
  stress: States of stress
  thin-wall: Thin walls
  torsion: Torsion
  tribology: Friction
  us-units: US units
  welds: Welds

ready_exams:
  statics-midterm: Statics, midterm
  statics-final: Statics, final
  mechanics-of-materials-midterm: Mechanics of materials, midterm
  mechanics-of-materials-final: Mechanics of materials, final
  strength-of-materials: Mechanics of materials, a test and two problems
  machine-design-midterm: Machine design, midterm
  machine-design-final: Machine design, final
  machine-design: Machine design, four questions and three problems

report:
  title: Class report
  private: for the teacher only
  act: What to act on
  nothing: Nothing stands out.
  nothing_but_few: >-
    Nothing stands out, but there are too few students, or too little spread in their marks, to tell much.
  suspect_option: >-
    The key of {part} may be wrong: {agreeing} of the {strong} strongest students answered “{answer}”. Check it, and
    regrade if so.
  suspect_multiple: >-
    The key of {part} may be wrong: {agreeing} of the {strong} strongest students gave {answer} times the key. Check
    it, and regrade if so.
  waiting: "Totals that are not final: {count}. Settle them in review."
  copies_found: "These students gave answers that fit another's paper: {students}. See the evidence under Copying."
  unfair_given: >-
    Success in {part} depended on the draw. With {given} = {values}, students earned {success}% of its points; the
    others earned {others}%.
  unfair_item: >-
    The items of a pool were not equally hard. Students who got {values} earned {success}% of its points; the others
    earned {others}%.
  backwards: In {part}, weaker students did better than stronger ones. Check its wording and its key.
  often_blank: "{percent}% left {part} blank. Time may have run out, or the topic is not known."
  common_mistake: "In {part}, {count} students made one mistake, which is worth going over: “{say}”"
  very_hard: "{part} was very hard: the class earned {percent}% of its points."
  grades: Grades, out of {scale}
  sat: sat ({absent} absent)
  mean: mean
  median: median
  deviation: standard deviation
  alpha: reliability (alpha)
  too_few: too few to tell
  histogram: The number of students in each band of grades.
  about_alpha: Alpha says how far the parts rank students alike; above 0.7 is usual for a full exam.
  parts: Parts
  about_parts: >-
    Difficulty is the share of its points that the class earned, so 1 is easy. Discrimination is its correlation with
    the rest of the exam; under 0.2 is weak. It needs ten students, whose marks differ.
  difficulty: Difficulty
  discrimination: Discrimination
  blank: Blank
  fairness: Fairness
  fair: >-
    No drawn given, case or pooled item changed success beyond chance, in {count} comparisons. A small effect would not
    show, nor a large one in a small class.
  unfair: Of {count} comparisons, those listed at the top of this report are beyond chance.
  fairness_too_few: "Too few to tell: this needs 20 students whose draws and marks differ."
  copying: Copying
  no_copies: >-
    No student's wrong numbers fit another's paper beyond chance. Copying of a few parts, or of letters, would not
    show.
  about_copies: >-
    These answers are wrong for the student's own paper, but fit another's. This is evidence, not proof: swapped
    papers, or a row typed under the wrong student, look the same. It changes no mark, and no student sees it.
  fits: fits the paper of
  chance: The chance that any honest pair in this class would match so well is under {odds}.
  one_in: 1 in {count}
  no_direction: The answers do not say who copied whom.
  typed_by: "{id} typed"
  key_of: Key of {id}
  answers: Options chosen and mistakes made
  about_answers: Each count is out of the papers that showed it. Texts are those of one paper.
  wrong_sign: Wrong sign
  unit_slip: A power of ten, or another unit
  angle_mode: Calculator in the wrong angle mode
  near_miss: Just outside the tolerance
  unfair_case: >-
    The cases of {item} were not equally hard. Students who got {values} earned {success}% of its points; the others
    earned {others}%.
  case: Item and case
  students: Students
  share_earned: Points earned
  group: Group

hand_in:
  back: Back
  keep_private: This link is yours alone. Whoever has it can see and change your work, so do not share it.
  opens_at: Hand-in opens on {opens}, and closes on {closes}.
  closes_at: Hand-in closes on {closes}.
  how_to_answer: >-
    Type each final answer in its box. It is saved as you type, and you can change it until hand-in closes.
  without_scripts: >-
    This browser does not save as you type. Press the button at the end to save, and do so before you send a photo.
  saving: Saving…
  saved: "✓ All saved"
  offline: "Not saved yet: no connection. Keep this page open, and it will try again."
  time_left: "{time} left"
  time_is_up: Time is up
  clear: Clear
  write_or_attach: Write your answer here, or attach photos of your working.
  attach_photo: Attach a photo
  send_photo: Send the photo
  sending_photo: Sending the photo…
  remove_photo: Remove
  your_photo: Your photo {number}
  see_receipt: Save and see my receipt
  receipt: Receipt
  we_hold: We hold your answers to {count} of {parts} parts.
  last_saved: "Last saved on {at}. Receipt code: {code}."
  may_still_change: "You need do nothing more: what we hold on {closes} is handed in. Until then you can change it."
  no_answer: No answer
  closed: Hand-in has closed.
  closed_with_nothing: Hand-in has closed, and nothing was handed in through this link.
  marks_to_come: Your marks will be here once your teacher releases them.
  no_marks: We hold no marks of yours for this exam. If you sat it, tell your teacher.
  query_this: Query this mark
  say_why: Tell your teacher why you think that it should change.
  send_query: Send the query
  you_asked: "You asked: {text}"
  query_waits: Your teacher has yet to answer.
  query_answered: Your teacher has looked at it again. {reply}
  no_such_link: This link does not work. Check that you have all of it, or ask your teacher for a new one.
  not_open: Hand-in is not open, so your last change was not saved.
  not_on_paper: That does not fit your paper, and was not saved. Load the page again.
  too_long: An answer is too long, so it was not saved. Shorten it.
  too_large: That is too large, and was not saved. A photo may have 15 MB at most.
  too_many_photos: A part may have six photos at most. Remove one first.
  no_picture: That file is not a photo that we can read. Send a JPEG or a PNG.
  no_query: This mark cannot be queried now. You may have sent your query already.
  busy: That was too much at once. Wait a few seconds, and try again.
  our_fault: Something went wrong here. What you had saved is safe. Try again in a moment.

mail:
  greeting_without_name: "Hello,"
  greeting: Hello {name},
  subject_papers: "{title}: your paper"
  subject_links: "{title}: your private link"
  subject_feedback: "{title}: your marks"
  about_papers: Your own paper for "{title}" is attached. Its numbers are yours alone.
  about_links: "This is your own link for \"{title}\". Keep it, since it will also show your marks:"
  about_feedback: Your marks for "{title}" are attached, with the worked solution of your paper.
  trial: "Trial: {subject}"
