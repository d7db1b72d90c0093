# The steel and sections of a roof truss, whose forces come from a table.
# It is a 12 m Howe truss with a 2 m rise, continuous chords and pinned webs. From this folder:
#   coldcalc batch forces.csv --job truss.yaml --members members.csv --case "ULS*" -o results.xlsx -o working.pdf
#
# forces.csv is laid out as SAP2000 exports it, but is model-computed by the stiffness method, with these loads:
# dead 0.6 kN/m on the top chord and 0.25 kN/m on the bottom one, imposed 0.9 kN/m, and wind suction 2.0 kN/m.
# The outer panels of the bottom chord fail when uplift puts them in compression.
title: Roof truss T1
code: hk2011
project: {name: Workshop, number: J-204}
material:
  yield_strength: 350 MPa
  tensile_strength: 420 MPa
sections:
  SHS80x2.0: {shape: rectangular_tube, depth: 80 mm, width: 80 mm, base_thickness: 2.0 mm, inside_radius: 2 mm}
  C100x1.4:  {shape: lipped_channel, depth: 100 mm, width: 50 mm, lip: 15 mm, base_thickness: 1.4 mm, inside_radius: 3 mm}
  C75x1.2:   {shape: lipped_channel, depth: 75 mm, width: 40 mm, lip: 12 mm, base_thickness: 1.2 mm, inside_radius: 2 mm}
