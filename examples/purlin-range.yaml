# A single-span purlin with two rows of bridging.
# For a load-span table of a whole range:
#   coldcalc table examples/purlin-range.yaml --catalogue examples/catalogue.csv --spans 3m:7.5m:0.5m -o purlins.pdf
# The catalogue gives each section's sizes. The table finds the imposed load and the uplift, so their figures here
# only say which tables to make, and in what unit. `select` takes them as they stand.
title: Lipped channel purlins, single span
code: hk2011
section: {shape: lipped_channel, depth: 200, width: 70, lip: 20, base_thickness: 1.8, inside_radius: 3}
material:
  grade: S350G
member:
  effective_length_lateral: {top: restrained}
beam:
  spans: [6 m]
  bridging: 2
  supports: cleats
  spacing: 1.5 m
  loads:
    dead: 0.15 kPa   # with the purlin's own weight
    imposed: 0.75 kPa
    wind: -1.0 kPa
service:
  use: purlin_or_rail
  span_ratio: 200
