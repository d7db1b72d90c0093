# A joist with a folded web, by the direct strength method.
# Its buckling moments are found by finite strips.
title: Mezzanine joist
code: as4600
options:
  method: direct_strength
section:
  shape: sigma
  depth: 200 mm
  width: 62 mm
  lip: 20 mm
  outer_web: 45 mm
  inner_web: 80 mm
  recess: 16 mm
  base_thickness: 1.6 mm
  inside_radius: 2 mm
material:
  yield_strength: 450 MPa
  tensile_strength: 480 MPa
member:
  effective_length_lateral: 1.5 m
actions:
  moment_x: 9 kNm
  shear: 8 kN
