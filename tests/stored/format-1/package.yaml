title: Wall
code: bs5950-5
office: {firm: Example Office}
sections:
  C100: {shape: lipped_channel, depth: 100, width: 50, lip: 15, base_thickness: 1.6, inside_radius: 2}
materials:
  S350: {yield_strength: 350 MPa, tensile_strength: 420 MPa}
material: S350
members:
  S1:
    title: Stud
    section: C100
    member: {effective_length_x: 2.7 m, effective_length_y: 1.35 m, effective_length_twist: 1.35 m}
    loads:
      dead:    {compression: 4 kN}
      imposed: {compression: 6 kN}
  B1:
    title: Bolt
    bolt: {diameter: 12, grade: "8.8", sheet_thickness: 1.6, end_distance: 40, edge_distance: 30, washers: both}
    actions: {bolt_shear: 4 kN}
