# A load-bearing wall stud under wind, with noggings at mid-height.
# For the greatest height of each section under each wind pressure:
#   coldcalc table examples/stud-range.yaml --catalogue examples/catalogue.csv --loads 0.5kPa:2kPa:0.5kPa -o studs.pdf
# The effective lengths keep their proportion to the height.
title: Load-bearing wall studs at 600 mm
code: as4600
section: {shape: lipped_channel, depth: 100, width: 50, lip: 15, base_thickness: 1.5, inside_radius: 3}
material:
  grade: G300
member:
  effective_length_x: 3 m
  effective_length_y: 1.5 m
  effective_length_twist: 1.5 m
beam:
  spans: [3 m]
  bridging: 1
  spacing: 600 mm
  loads:
    wind: 1.0 kPa
loads:
  dead: {compression: 3 kN}
  imposed: {compression: 2 kN}
bearing:
  length: 30 mm   # on the flange of the track
service:
  span_ratio: 360
