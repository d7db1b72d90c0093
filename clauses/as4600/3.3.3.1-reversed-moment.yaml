- clause: 3.3.3.1
  name: reversed_beam
  title: Member moment capacity about x, in the other sense
  takes:
    side:  {is: element, means: the compressed side}
    M_s:   {unit: kNm, means: nominal section moment capacity}
    phi_b: {means: capacity factor}
  uses: {l: lateral_length.l, f_c: curve.f_c}
  steps:
    curve:    {apply: lateral_curve, with: {Z_f: side.Z_f, M_o: elastic_moment.M_o}}
    Z_c:
      means: at the critical stress
      apply: bent_section
      with: {side: side, f: f_c, first_yield: false, ideal_lip: false}
    analysed: {apply: analysed_beam, with: {side: side}}
    M_b:
      unit: kNm
      means: nominal member moment capacity
      least_of:
        section: {formula: M_s}
        lateral:
          when: not geometry.per_metre and not (given(cladding) and M_x_star < 0) and l > 0 and f_c < f_y
          formula: Z_c * f_c
        distortional:
          when: kind.may_distort and (geometry.lipped or geometry.family != "hat" or l > 0) and analysed.distorts
          formula: analysed.M_b
    R_d: {clause: 3.3.1, unit: kNm, means: design member moment capacity, formula: phi_b * M_b}
  gives: R_d
  examples:
    - given: &buckles {side: sides.top, M_s: 20 kNm, phi_b: 0.9, l: 3 m, f_c: 200 MPa, Z_c: 40000 mm^3,
                       kind.may_distort: false}
      job: &cee
        section: &section {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
      expect: {R_d: 7.200 kNm}
      from: the definition
    - given: {side: sides.top, M_s: 20 kNm, phi_b: 0.9, l: 0 m, kind.may_distort: false}
      job: *cee
      expect: {R_d: 18.00 kNm}
      from: the definition
    - given: *buckles
      job: {section: *section, material: *G450, cladding: {fixing: screwed}, actions: {moment_x: 1 kNm}}
      expect: {R_d: 7.200 kNm}
      from: the definition
    - given: *buckles
      job: {section: *section, material: *G450, cladding: {fixing: screwed}, actions: {moment_x: -1 kNm}}
      expect: {R_d: 18.00 kNm}
      from: the definition
    - given: {side: sides.bottom, M_s: 2 kNm, phi_b: 0.9, l: 0 m}
      job:
        section: {shape: hat, depth: 80, width: 70, brim: 25, base_thickness: 1.2, inside_radius: 2}
        material: *G450
      expect: {R_d: 1.800 kNm}
      from: the definition
