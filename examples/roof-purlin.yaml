# A simply supported purlin between rows of bridging, under gravity load.
title: Roof purlin, grid C
code: hk2011
project:
  name: Example warehouse
  number: "0001"
  member: P1
  revision: A
section:
  shape: lipped_channel
  depth: 200 mm
  width: 65 mm
  lip: 18 mm
  base_thickness: 1.6 mm
  inside_radius: 3 mm
material:
  yield_strength: 350 MPa
  tensile_strength: 420 MPa
member:
  effective_length_lateral: 2 m
actions:
  moment_x: 7.2 kNm
  shear: 4.8 kN
