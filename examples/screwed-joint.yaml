# Six screws that join a flat strap to a stud.
# The strap's pull passes 10 mm from the centre of the group.
title: Strap brace to stud
code: hk2011
material:
  yield_strength: 350 MPa
  tensile_strength: 420 MPa
screw:
  diameter: 5.5 mm
  head_sheet_thickness: 1.0 mm
  base_sheet_thickness: 1.5 mm
  washer_diameter: 11 mm
  end_distance: 20 mm
  edge_distance: 20 mm
  gauge: 40 mm
  in_line: 3
  tested_shear: 8 kN
fastener_group:
  of: screws
  positions: [[0, 0], [25, 0], [50, 0], [0, 40], [25, 40], [50, 40]]
actions:
  group_shear_x: 9 kN
  group_moment: 0.09 kNm
