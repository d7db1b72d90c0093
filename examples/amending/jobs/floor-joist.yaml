# A floor joist whose top flange is held by the floor.
title: Floor joist
code: hk2011
section: {shape: lipped_channel, depth: 150 mm, width: 50 mm, lip: 15 mm, base_thickness: 2.0 mm, inside_radius: 3 mm}
material: {yield_strength: 280 MPa, tensile_strength: 360 MPa}
member: {effective_length_lateral: restrained}
actions: {moment_x: 6.3 kNm, shear: 8 kN}
