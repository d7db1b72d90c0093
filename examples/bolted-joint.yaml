# Four bolts that join a channel to a cleat, under a pull, a shear and a moment.
title: Eaves tie to cleat
code: as4600
material:
  yield_strength: 350 MPa
  tensile_strength: 420 MPa
bolt:
  diameter: 12 mm
  grade: "8.8"
  washers: both
  sheet_thickness: 2.4 mm
  end_distance: 40 mm
  edge_distance: 35 mm
  pitch: 60 mm
  gauge: 70 mm
  in_line: 2
  lines: 2
bolted_to:
  thickness: 6 mm
  end_distance: 25 mm
  yield_strength: 275 MPa
  tensile_strength: 410 MPa
fastener_group:
  of: bolts
  positions: [[0, 0], [60, 0], [0, 70], [60, 70]]
actions:
  group_shear_x: 24 kN
  group_shear_y: 6 kN
  group_moment: 0.6 kNm
