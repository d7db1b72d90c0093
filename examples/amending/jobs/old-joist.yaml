# A floor joist designed to BS 5950-5.
title: Joist of the old wing
code: bs5950-5
section: {shape: lipped_channel, depth: 150 mm, width: 50 mm, lip: 15 mm, base_thickness: 2.0 mm, inside_radius: 3 mm}
material: {yield_strength: 280 MPa, tensile_strength: 360 MPa}
member: {effective_length_lateral: restrained}
actions: {moment_x: 4 kNm, shear: 8 kN}
