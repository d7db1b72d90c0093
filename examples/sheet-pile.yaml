# A cantilever wall of cold-formed Z piles, 8 mm thick.
# One pitch is a pair of piles, whose interlocks lie in the flanges.
# Actions and capacities are for a metre of wall. Only the Hong Kong code has rules for sheet piles.
title: Sheet pile wall to a 3 m excavation
code: hk2011
section:
  shape: trapezoidal_sheet
  depth: 320 mm
  pitch: 1000 mm
  crest: 250 mm
  trough: 250 mm
  base_thickness: 8 mm
  inside_radius: 16 mm
material:
  yield_strength: 355 MPa
  tensile_strength: 430 MPa
sheet_pile:
  grade: S355MC
  interlock_radius: 8 mm
actions:
  moment_x: 180 kNm/m
  shear: 140 kN/m
