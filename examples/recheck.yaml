# A joist designed to BS 5950-5, to recheck under the Hong Kong code.
# To see what changes, and why:
#   coldcalc compare examples/recheck.yaml --code hk2011 -o comparison.html
title: Mezzanine joist, rechecked
code: bs5950-5
section:
  shape: lipped_channel
  depth: 203 mm
  width: 76 mm
  lip: 20 mm
  base_thickness: 1.9 mm
  inside_radius: 5 mm
material:
  yield_strength: 450 MPa
  tensile_strength: 480 MPa
member:
  effective_length_lateral: {top: restrained, bottom: 2.4 m}
bearing:
  length: 100 mm
  position: end
  loading: one_flange
actions:
  moment_x: 7.5 kNm
  shear: 6.25 kN
  bearing: 6.25 kN
