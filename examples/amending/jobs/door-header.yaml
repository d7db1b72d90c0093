# A door header in high shear at its support.
title: Door header, at its support
code: hk2011
section: {shape: lipped_channel, depth: 150 mm, width: 50 mm, lip: 15 mm, base_thickness: 2.0 mm, inside_radius: 3 mm}
material: {yield_strength: 280 MPa, tensile_strength: 360 MPa}
member: {effective_length_lateral: restrained}
actions: {moment_x: 1 kNm, shear: 40 kN}
