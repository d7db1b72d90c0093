# A wall stud in compression alone.
title: Wall stud
code: hk2011
section: {shape: lipped_channel, depth: 100 mm, width: 50 mm, lip: 15 mm, base_thickness: 1.2 mm, inside_radius: 3 mm}
material: {yield_strength: 280 MPa, tensile_strength: 360 MPa}
member: {effective_length_x: 2.7 m, effective_length_y: 1.35 m, effective_length_twist: 1.35 m}
actions: {compression: 15 kN}
