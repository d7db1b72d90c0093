- clause: 3.3.3.1
  name: member_x
  title: Member moment capacity about x
  serves: not kind.tube
  uses: {M_s: beam_section.M_s}
  limits:
    sense:
      when: not kind.alike_about_x and not geometry.per_metre and M_x_star == 0
      require: false
      otherwise: warning
      because: the job has no moment about x, so the member's buckling is worked with its top compressed, and not its bottom
    other_sense:
      # In a `beam` the other sense has points of its own.
      when: not given(beam) and not kind.alike_about_x and moment_shape.reverses
      require: reversed.holds
      otherwise: fail
      because: the moment about x reverses along the member, and exceeds the capacity in that sense
  steps:
    analysed:
      means: which flange is compressed
      cases:
        top_compressed:    {when: kind.alike_about_x or M_x_star >= 0, apply: analysed_beam, with: {side: sides.top}}
        bottom_compressed: {when: otherwise, apply: analysed_beam, with: {side: sides.bottom}}
    free_to_distort:
      means: whether a flange is free to distort
      formula: geometry.lipped or geometry.family != "hat" or lateral_length.l > 0
    M_b:
      unit: kNm
      means: nominal member moment capacity
      least_of:
        section:      {formula: M_s}
        lateral:      {when: not geometry.per_metre and not given(cladding), formula: lateral.M_b}
        with_sheets:  {when: not geometry.per_metre and given(cladding), formula: clad_beam.M_b}
        distortional: {when: kind.simple_lips, formula: distortional_beam.M_b}
        distortional_by_analysis:
          when: kind.may_distort and not kind.simple_lips and free_to_distort and analysed.distorts
          formula: analysed.M_b
    phi_b: {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor, formula: 0.90}
    R_d:   {clause: 3.3.1, unit: kNm, means: design member moment capacity, formula: phi_b * M_b}
    R_r:
      unit: kNm
      means: which flange the reversed moment compresses
      cases:
        bottom: {when: M_x_star >= 0, apply: reversed_beam, with: {side: sides.bottom, M_s: bending_x.bottom.M_s}}
        top:    {when: M_x_star < 0, apply: reversed_beam, with: {side: sides.top, M_s: bending_x.top.M_s}}
      with: {phi_b: phi_b}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_x_star, R: R_d, M_r: moment_shape.M_r, R_r: R_r}
  capacities: {member_moment_x: R_d}
  checks:
    member_moment_x: {equation: 3.3.1(2), require: abs(M_x_star) <= R_d}
  assumes:
    - when: not given(torsion)
      text: The load acts through the shear centre, or twist is prevented where it acts and at the supports.
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        member: &beam {effective_length_lateral: 3 m}
      expect: {R_d: 9.246 kNm}
      from: &text model-computed by a separate calculation from the standard's text
    - job: {section: *cee, material: *G450, member: {effective_length_lateral: restrained}}
      expect: {R_d: 12.69 kNm}
      from: *text
    - job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        material: *G450
        member: {effective_length_lateral: restrained}
      expect: {R_d: 3.501 kNm}
      from: *text
    - job:
        section: {shape: lipped_zed, depth: 203, width: 74, lip: 18, bottom_width: 79, base_thickness: 1.9, inside_radius: 5}
        material: *G450
        member: {effective_length_lateral: 3 m}
        actions: {moment_x: -1 kNm}
      expect: {R_d: 8.438 kNm, sense: true}
      from: *text
    - job:
        section: {shape: trapezoidal_sheet, depth: 50, pitch: 200, crest: 70, trough: 70, base_thickness: 0.9,
                  inside_radius: 3}
        material: *G450
      expect: {R_d: 5.219 kNm}
      from: *text
    - job:
        section: &brimmed {shape: hat, depth: 80, width: 70, brim: 25, base_thickness: 1.2, inside_radius: 2}
      expect: {sense: false}
      from: &limits the clause's limits
    - given: &unlike {bending_x.top.M_s: 2 kNm, bending_x.bottom.M_s: 1 kNm, lateral_length.l: 0 m}
      job: {section: *brimmed, material: *G450, actions: {moment_x: 1 kNm}}
      expect: {R_r: 0.9000 kNm, free_to_distort: false}
      from: the definition
    - given: *unlike
      job: {section: *brimmed, material: *G450, actions: {moment_x: -1 kNm}}
      expect: {R_r: 1.800 kNm}
      from: the definition
    - {given: {lateral_length.l: 1 m}, job: {section: *brimmed}, expect: {free_to_distort: true}, from: the definition}

- clause: 3.3.3.1
  name: member_moment
  title: Member moment capacity, in one sense
  takes:
    side:    {is: element, means: the compressed side}
    M_s:     {unit: kNm, means: nominal section moment capacity}
    elastic: {is: element, means: "the elastic buckling moment, and whether the member is free to buckle"}
  uses: {Z_f: side.Z_f, f_c: curve.f_c}
  steps:
    curve: {apply: lateral_curve, with: {Z_f: Z_f, M_o: elastic.M_o}}
    Z_c:
      means: at the critical stress
      apply: bent_section
      with: {side: side, f: f_c, first_yield: false, ideal_lip: false}
    M_b_lateral:
      unit: kNm
      means: nominal capacity for lateral buckling
      cases:
        buckles:    {equation: 3.3.3.2.1(1), when: f_c < f_y, formula: Z_c * f_c}
        full_yield: {when: f_c >= f_y, formula: M_s}
    distortion: {apply: distortional_curve, with: {Z_f: Z_f, f_od: lip_distortion.f_od}}
    analysed:   {apply: analysed_beam, with: {side: side}}
    M_b:
      unit: kNm
      means: nominal member moment capacity
      least_of:
        section: {formula: M_s}
        lateral: {when: not geometry.per_metre and elastic.buckles, formula: M_b_lateral}
        distortional:
          equation: 3.3.3.3(1)
          when: kind.simple_lips and not side.stiffened
          formula: Z_f * distortion.f_c
        distortional_by_analysis:
          when: kind.may_distort and not kind.simple_lips and analysed.distorts
          formula: analysed.M_b
  gives: M_b
  examples:
    - given: {side: sides.right, M_s: 4.39455 kNm, elastic: member_y.right}
      job:
        section: *cee
        material: *G450
        member: &span {effective_length_x: 3 m, effective_length_y: 3 m, effective_length_twist: 3 m}
      expect: {M_b: 2.780 kNm}
      from: *text
    - given: {side: sides.right, M_s: 4.39455 kNm, elastic: member_y.right}
      job:
        section: *cee
        material: *G450
        member: {effective_length_x: 9 m, effective_length_y: 3 m, effective_length_twist: 9 m}
      expect: {M_b: 0.7939 kNm}
      from: *text
    - given: {side: sides.right, M_s: 0.647283 kNm, elastic: member_y.right}
      job:
        section: *plain
        material: *G450
        member: {effective_length_x: restrained, effective_length_y: restrained, effective_length_twist: 6 m}
      expect: {M_b: 0.4238 kNm}
      from: *text
    - given: {side: sides.left, M_s: 4.47115 kNm, elastic: member_y.left}
      job:
        section: {shape: lipped_channel, depth: 60, width: 90, lip: 25, base_thickness: 1.5, inside_radius: 2}
        material: *G450
        member: {effective_length_x: 9 m, effective_length_y: 3 m, effective_length_twist: 9 m}
      expect: {M_b: 1.470 kNm}
      from: *text

- clause: 3.3.3.1
  name: member_y
  title: Member moment capacity about y
  serves: not kind.tube
  subject_to: [across_the_ribs, minor_load_height]
  limits:
    symmetric:
      require: kind.principal
      otherwise: no_rule
      because: Appendix D has no buckling moment about y for a section with no axis of symmetry along x or y
    other_sense:
      when: given(member.end_moment_ratio_y) and not kind.alike_about_y and member.end_moment_ratio_y < 0
      require: reversed.holds
      otherwise: fail
      because: the moment about y reverses along the member, and exceeds the capacity in that sense
  steps:
    right: {means: right side compressed, apply: minor_elastic_moment, with: {tips: true}}
    left:  {means: left side compressed, apply: minor_elastic_moment, with: {tips: false}}
    M_b_tips:
      means: right side compressed
      apply: member_moment
      with: {side: sides.right, M_s: bending_y.tips.M_s, elastic: right}
    M_b_left:
      means: left side compressed
      apply: member_moment
      with: {side: sides.left, M_s: bending_y.web.M_s, elastic: left}
    M_b_web:
      means: with the left side compressed
      cases:
        alike:  {when: kind.alike_about_y, use: M_b_tips}
        unlike: {when: not kind.alike_about_y, use: M_b_left}
    M_b:
      unit: kNm
      means: nominal member moment capacity, in the sense of the moment
      least_of:
        tips_compressed: {when: kind.alike_about_y or M_y_star >= 0, formula: M_b_tips}
        web_compressed:  {when: not kind.alike_about_y and M_y_star <= 0, formula: M_b_web}
    phi_b: {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor, formula: 0.90}
    R_d:   {clause: 3.3.1, unit: kNm, means: design member moment capacity, formula: phi_b * M_b}
    R_r:
      unit: kNm
      means: capacity in the other sense
      cases:
        positive_moment: {when: M_y_star >= 0, formula: phi_b * M_b_web}
        negative_moment: {when: M_y_star < 0, formula: phi_b * M_b_tips}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_y_star, R: R_d, M_r: -member.end_moment_ratio_y * abs(M_y_star), R_r: R_r}
  capacities: {member_moment_y: R_d}
  checks:
    member_moment_y: {equation: 3.3.1(2), require: abs(M_y_star) <= R_d}
  assumes: Any load along the flanges acts through the shear centre, or twist is prevented where it acts and at the supports.
  examples:
    - given: {M_y_star: -1.8 kNm, M_b_web: 2 kNm, M_b_tips: 1 kNm}
      job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio_y: -0.5}
      expect: {other_sense: true}
      from: the definition
    - given: {M_y_star: -1.8 kNm, M_b_web: 2 kNm, M_b_tips: 1 kNm}
      job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio_y: -0.51}
      expect: {other_sense: fail}
      from: the definition
    - {given: {M_y_star: 1 kNm, M_b_web: 2 kNm}, job: {section: *plain}, expect: {R_r: 1.800 kNm}, from: the definition}
    - job: {section: *cee, material: *G450, member: *span, actions: {moment_y: 1 kNm}}
      expect: {R_d: 2.502 kNm}
      from: *text
    - job: {section: *cee, material: *G450, member: *span, actions: {moment_y: -1 kNm}}
      expect: {R_d: 3.601 kNm}
      from: *text
    - job:
        section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: *G450
        member: *span
      expect: {R_d: no_rule}
      from: *limits
    - job:
        section: *cee
        material: *G450
        member: {effective_length_x: 3 m, effective_length_y: 3 m, effective_length_twist: 3 m, destabilizing_load: true}
        actions: {moment_y: 1 kNm}
      expect: {R_d: incomplete}
      from: *limits

- clause: 3.3.3.1
  name: minor_load_height
  title: Height of a load that bends the member about y
  limits:
    load_height:
      when: M_y_star != 0 and M_x_star == 0 and member.destabilizing_load
      require: member.effective_length_twist <= 0
      otherwise: incomplete
      because: the buckling moment about y does not allow for a destabilizing load
  examples:
    - job:
        member: {effective_length_twist: restrained, destabilizing_load: true}
        actions: {moment_y: 1 kNm}
      expect: {load_height: true}
      from: *limits

- clause: 3.3.3.2.1
  name: lateral_length
  title: Effective length for lateral buckling
  uses: {l_top: member.effective_length_lateral.top, l_bottom: member.effective_length_lateral.bottom}
  limits:
    clips:
      clause: 3.3.3.5
      when: given(cladding) and cladding.fixing == "clipped" and M_x_star >= 0
      require: l_top > 0
      otherwise: outside_limits
      because: a clip-fixed roof does not hold the top flange, which needs its length between braces or a tested factor
  steps:
    l:
      unit: mm
      means: effective length of the compressed flange (0 if it is restrained)
      greatest_of:
        top_flange:    {when: M_x_star >= 0, formula: l_top}
        bottom_flange: {when: M_x_star <= 0, formula: l_bottom}
  leaves:
    - {when: not given(restraint), text: "The lateral restraints, and the forces on them (4.3), have not been checked."}
  examples:
    - given: {l_top: 0 mm, l_bottom: 2 m, M_x_star: 1 kNm}
      expect: {l: 0}
      from: &source "the compressed flange, or with no moment the worse one"
    - {given: {l_top: 0 mm, l_bottom: 2 m, M_x_star: -1 kNm}, expect: {l: 2000 mm}, from: *source}
    - {given: {l_top: 0 mm, l_bottom: 2 m, M_x_star: 0 kNm}, expect: {l: 2000 mm}, from: *source}
    - given: {l_top: 0 mm, M_x_star: 0 kNm}
      job: &clips {cladding: {fixing: clipped}}
      expect: {clips: outside_limits}
      from: *limits
    - {given: {l_top: 0 mm, M_x_star: -1 kNm}, job: *clips, expect: {clips: true}, from: *limits}
    - {given: {l_top: 2 m, M_x_star: 1 kNm}, job: *clips, expect: {clips: true}, from: *limits}

- clause: 3.3.3.2.1
  name: lateral_curve
  title: Critical stress for lateral buckling
  takes:
    Z_f: {unit: mm^3, means: full section modulus at the extreme compression fibre}
    M_o: {unit: kNm, means: elastic buckling moment}
  steps:
    M_y:      {equation: 3.3.3.2.1(7), unit: kNm, means: yield moment of the full section, formula: Z_f * f_y}
    lambda_b: {equation: 3.3.3.2.1(6), means: slenderness for lateral buckling, formula: sqrt(M_y / M_o)}
    M_c:
      unit: kNm
      means: critical moment
      cases:
        stocky: {equation: 3.3.3.2.1(3), when: lambda_b <= 0.60, formula: M_y}
        inelastic:
          equation: 3.3.3.2.1(4)
          when: 0.60 < lambda_b < 1.336
          formula: 1.11 * M_y * (1 - 10 * lambda_b^2 / 36)
        elastic: {equation: 3.3.3.2.1(5), when: lambda_b >= 1.336, formula: M_y / lambda_b^2}
    f_c: {equation: 3.3.3.2.1(2), unit: MPa, means: critical stress, formula: M_c / Z_f}
  examples:
    - {given: {Z_f: 25000 mm^3, f_y: 400 MPa, M_o: 28 kNm}, expect: {f_c: 400.00 MPa}, from: *text}
    - {given: {Z_f: 25000 mm^3, f_y: 400 MPa, M_o: 27.5 kNm}, expect: {f_c: 399.15 MPa}, from: *text}
    - {given: {Z_f: 25000 mm^3, f_y: 400 MPa, M_o: 10 kNm}, expect: {f_c: 320.67 MPa}, from: *text}
    - {given: {Z_f: 25000 mm^3, f_y: 400 MPa, M_o: 5.65 kNm}, expect: {f_c: 225.71 MPa}, from: *text}
    - {given: {Z_f: 25000 mm^3, f_y: 400 MPa, M_o: 5.55 kNm}, expect: {f_c: 222.00 MPa}, from: *text}

- clause: 3.3.3.2.1
  name: lateral
  title: Lateral buckling
  uses: {l: lateral_length.l, M_s: bending_x.M_s, f_c: curve.f_c}
  steps:
    curve: {apply: lateral_curve, with: {Z_f: gross.Z_f, M_o: elastic_moment.M_o}}
    Z_c:   {means: at the critical stress, apply: major_modulus, with: {f_star: f_c, ideal_lip: false}}
    M_b:
      unit: kNm
      means: nominal capacity for lateral buckling
      jumps: M_s ends at first yield on either face, and Z_c is measured to the compressed one
      cases:
        buckles:    {equation: 3.3.3.2.1(1), when: l > 0 and f_c < f_y, formula: Z_c * f_c}
        full_yield: {when: l > 0 and f_c >= f_y, formula: M_s}
        restrained: {when: l <= 0, formula: M_s}
  notes:
    - {when: not given(cladding), text: Nothing is gained here from sheeting on the tension flange (3.3.3.4).}
  examples:
    - {job: {section: *cee, material: *G450, member: *beam}, expect: {M_b: 10.27 kNm}, from: *text}
    - {job: {section: *zed, material: *G450, member: *beam}, expect: {M_b: 5.991 kNm}, from: *text}

- clause: 3.3.3.2.2
  name: box_moment
  title: Elastic buckling moment of a closed box
  takes:
    C_b: {means: coefficient for the moment diagram}
    l:   {unit: mm, means: laterally unbraced length}
  uses: {J: gross.J, I_y: gross.I_y}
  steps:
    M_o: {equation: 3.3.3.2.2(2), unit: kNm, means: elastic buckling moment, formula: C_b * pi / l * sqrt(E * G * J * I_y)}
  gives: M_o
  readings: The print runs J and I_y together. The length l_u needs no test, since up to it lambda_b is 0.60 or less.
  examples:
    - given: {C_b: 1.2, l: 3 m}
      job:
        section: {shape: rectangular_tube, depth: 150, width: 75, base_thickness: 1.6, inside_radius: 2}
      expect: {M_o: 179.1 kNm}
      from: *text
