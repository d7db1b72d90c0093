# A load-bearing stud with service slots and noggings, under wind and the floor above.
title: Wall stud, ground floor
code: as4600
section:
  shape: lipped_channel
  depth: 92 mm
  width: 41 mm
  lip: 12 mm
  base_thickness: 1.2 mm
  inside_radius: 2 mm
material:
  yield_strength: 300 MPa
  tensile_strength: 340 MPa
holes:
  shape: slot
  depth: 38 mm
  length: 100 mm
  spacing: 600 mm
  end_distance: 400 mm
  bearing_distance: 370 mm
member:                   # if you change beam.spans, change these three too
  effective_length_x: 2.7 m
  # The noggings hold the stud at mid-height.
  effective_length_y: 1.35 m
  effective_length_twist: 1.35 m
beam:
  spans: 2.7 m
  bridging: 1
  spacing: 600 mm
  loads:
    wind: 1.0 kPa         # at the ultimate speed, as AS/NZS takes it
  in_service:
    - {wind: 0.67}
loads:
  dead:    {compression: 3.5 kN}
  imposed: {compression: 4 kN}
bearing:                  # on the flange of the track
  length: 30 mm
  fastened: true
service:
  span_ratio: 240
