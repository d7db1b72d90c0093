# A rack upright with no holes, drawn by the corners of its mid-line.
title: Rack upright
code: as4600
section:
  shape: custom
  points: [[85, 70], [60, 70], [60, 90], [0, 90], [0, 0], [60, 0], [60, 20], [85, 20]]
  base_thickness: 2.0 mm
  inside_radius: 3 mm
material:
  yield_strength: 450 MPa
  tensile_strength: 480 MPa
member:
  effective_length_x: 1.5 m
  effective_length_y: 1.2 m
  effective_length_twist: 1.2 m
  effective_length_lateral: 1.2 m
actions:
  compression: 80 kN
