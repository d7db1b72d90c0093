title: Lapped purlin
code: as4600
section: {shape: lipped_zed, depth: 200, width: 70, lip: 18, nominal_thickness: 1.94, coating: 0.04, inside_radius: 3}
material: {yield_strength: 450, tensile_strength: 480}
member:
  effective_length_lateral: {top: restrained}
beam:
  spans: [6 m, 6 m]
  lap: 900 mm
  bridging: 2
  supports: cleats
  spacing: 1.2 m
  loads: {dead: 0.15 kPa, imposed: 0.25 kPa, wind: [-0.8 kPa, 0.2 kPa]}
  point_loads:
    - {at: 3 m, dead: 0.5 kN, bearing: 50 mm}
  in_service:
    - {dead: 1, wind: 0.7}
    - {imposed: 1}
service: {span_ratio: 150}
