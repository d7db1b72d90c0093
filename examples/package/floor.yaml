# A joist, a trimmer and a stud in one calculation package.
title: Mezzanine floor and walls
code: hk2011
office: office.yaml
project: {name: Example warehouse, number: "0001", revision: A, date: 2026-01-15}

sections:
  C200: {shape: lipped_channel, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
  C100: {shape: lipped_channel, depth: 100, width: 50, lip: 15, base_thickness: 1.6, inside_radius: 2}
materials:
  S350: {yield_strength: 350 MPa, tensile_strength: 420 MPa}

# What stands here serves each member that does not give its own.
material: S350

members:
  J1:
    title: Floor joist
    section: C200
    member: {effective_length_lateral: restrained}
    actions: {moment_x: 8.5 kNm, shear: 7 kN}
  T1:
    title: Trimmer at the stair
    section: C200
    member: {effective_length_lateral: 2.4 m}
    actions: {moment_x: 6 kNm, shear: 9 kN}
  S1:
    title: Wall stud
    section: C100
    member: {effective_length_x: 2.7 m, effective_length_y: 1.35 m, effective_length_twist: 1.35 m}
    actions: {compression: 25 kN}
