# A stud in a lined wall, after an hour of the standard fire on one side.
# The temperatures are only an illustration.
title: Load-bearing stud in fire
code: as4600
section:
  shape: lipped_channel
  depth: 90 mm
  width: 40 mm
  lip: 12 mm
  base_thickness: 1.15 mm
  inside_radius: 2 mm
material:
  grade: G500
member:
  effective_length_x: 3 m
  effective_length_y: 600 mm
  effective_length_twist: 600 mm
  effective_length_lateral: 600 mm
actions:                       # of the combination for fire
  compression: 10 kN
fire:
  rating: 60 min
  method: capacity
  part_of: wall
  height: 3 m
  heating_from: test
  as_tested: true
  tested_thickness: 1.15 mm
  heating:                     # time, hot flange, cold flange
    - [30 min, 210 degC, 100 degC]
    - [50 min, 400 degC, 170 degC]
    - [70 min, 560 degC, 270 degC]
