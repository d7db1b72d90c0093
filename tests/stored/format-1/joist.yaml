format: 1
title: Floor joist
code: hk2011
project: {name: Stored files, number: "0001", revision: A, date: 2026-12-25}
section: {shape: lipped_channel, depth: 150 mm, width: 50 mm, lip: 15 mm, base_thickness: 2.0 mm, inside_radius: 3 mm}
material: {yield_strength: 280 MPa, tensile_strength: 360 MPa}
member:
  effective_length_lateral: {top: restrained, bottom: 2 m}
bearing: {length: 100 mm, position: interior, loading: one_flange}
actions: {moment_x: 2 kNm, shear: 8 kN, bearing: 3 kN}
