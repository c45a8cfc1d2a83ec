# Its students are made up.
id: bank
title: Every built-in item
seed: release 0.1 bank
questions:
  - biaxial-compression
  - bolt-pattern-moment
  - cam-profile-point
  - cast-iron-shaft
  - channel-two-bolts
  - cracked-plate
  - cruciform-column
  - ductile-or-brittle
  - fixed-beam-diagrams
  - four-bar-advantage
  - free-surface-stress
  - friction-ranking
  - glued-beam
  - impact-frame
  - lap-joint-net-section
  - mohr-arc-locus
  - mohr-envelope-states
  - mohr-plane-stress
  - most-loaded-bolt
  - pulley-shaft-fatigue
  - safety-factor-meaning
  - shaft-power-radius
  - stepped-shaft-torsion
  - strain-gauge-bridge
  - thin-wall-statements
  - thin-wall-torsion-ranking
  - tube-with-end-plates
  - tubular-pole
  - weld-throat-area
