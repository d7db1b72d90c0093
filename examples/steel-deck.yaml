# A steel deck on two spans, while the concrete is wet.
# Forces and capacities are for a metre's width.
title: Steel deck under wet concrete
code: hk2011
section:
  shape: trapezoidal_sheet
  depth: 60 mm
  pitch: 200 mm
  crest: 90 mm
  trough: 60 mm
  nominal_thickness: 1.2 mm
  coating: 0.04 mm
  inside_radius: 3 mm
material:
  yield_strength: 350 MPa
  tensile_strength: 420 MPa
beam:
  spans: [2.5 m, 2.5 m]
  loads:
    dead: 2.85 kPa        # the wet concrete and the sheet
    imposed: 1.5 kPa      # workers and heaped concrete, on either span or both
  end_bearing: 75 mm
  in_service:
    - {dead: 1}           # the sag that stays in the slab
bearing:
  length: 125 mm
service:
  use: formwork
