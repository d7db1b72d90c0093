# A side rail as offered: thinner and narrower than specified, in a stronger steel.
title: Side rail, as offered
code: as4600
section: {shape: lipped_channel, depth: 200 mm, width: 65 mm, lip: 20 mm, base_thickness: 1.6 mm, inside_radius: 3 mm}
material: {yield_strength: 450 MPa, tensile_strength: 480 MPa}
member: {effective_length_lateral: 2.5 m}
actions: {moment_x: 10 kNm, shear: 8 kN}
