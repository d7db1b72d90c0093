# A 2 mm strap, lapped on a gusset and held by two side welds.
# The actions are those on one weld. Try it with --code bs5950-5, or with `coldcalc compare`.
title: Bracing strap to gusset
code: as4600
material:
  yield_strength: 350 MPa
  tensile_strength: 420 MPa
weld:
  type: fillet
  sheet_thickness: 2 mm
  support_thickness: 6 mm
  support_yield_strength: 300 MPa
  support_tensile_strength: 430 MPa
  electrode: 42
  leg: 2 mm
  length: 70 mm
  lap: 75 mm
  lap_welds: 2
  side_spacing: 60 mm
  returned_ends: 1
  return_length: 5 mm
actions:
  weld_shear: 15 kN
