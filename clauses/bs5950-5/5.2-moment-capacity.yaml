- clause: 5.2.2.1
  name: bending_x
  title: Section in bending about x
  subject_to: [proportions, distortional]
  limits:
    principal_axis:
      when: not kind.principal_axes
      require: false
      otherwise: warning
      because: >-
        x is not a principal axis of this section, which is taken to bend about it,
        so something must stop it deflecting sideways
    compressed_brims:
      clause: "4.6"
      when: geometry.family == "hat" and (M_x < 0 or reversal.reverses)
      require: brims.I_b >= brims.I_min
      otherwise: outside_limits
      because: the brims are too narrow to hold the webs' edges straight
    sense:
      when: not (geometry.symmetric or geometry.point_symmetric) and M_x == 0
      require: false
      otherwise: warning
      because: with no moment about x given, the capacities are for a positive one; they differ for a negative one
    other_sense:
      when: not (geometry.symmetric or geometry.point_symmetric) and reversal.reverses
      require: reversed.holds
      otherwise: fail
      because: the moment about x reverses along the member, and exceeds the capacity in that sense
  steps:
    M_cx_top:    {means: top compressed, apply: bent_section, with: {view: geometry.sharp.top}}
    M_cx_bottom: {means: bottom compressed, apply: bent_section, with: {view: geometry.sharp.bottom}}
    M_c:
      unit: kNm
      means: which side is compressed
      cases:
        top_compressed:    {when: M_x >= 0, use: M_cx_top}
        bottom_compressed: {when: M_x < 0, use: M_cx_bottom}
    M_c_prime:
      unit: kNm
      means: moment capacity, with any plastic reserve
      cases:
        elastic: {when: not options.inelastic_reserve and member.analysis == "elastic", use: M_c}
        plastic: {when: otherwise, use: reserve_x.M_c_prime}
    R_r:
      unit: kNm
      means: capacity in the other sense
      cases:
        positive_moment: {when: M_x >= 0, formula: M_cx_bottom}
        negative_moment: {when: M_x < 0, formula: M_cx_top}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_x, R: M_c_prime, M_r: reversal.M_r, R_r: R_r}
  capacities: {section_moment_x: M_c_prime}
  examples:
    - given: {M_x: 2 kNm, M_cx_top: 2 kNm, M_cx_bottom: 1 kNm}
      job:
        section: {shape: hat, depth: 80, width: 50, brim: 30, base_thickness: 1, inside_radius: 2}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio: -0.5}
      expect: {other_sense: true}
      from: the definition
    - given: {M_x: 2 kNm, M_cx_top: 2 kNm, M_cx_bottom: 1 kNm}
      job:
        section: {shape: hat, depth: 80, width: 50, brim: 30, base_thickness: 1, inside_radius: 2}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio: -0.51}
      expect: {other_sense: fail}
      from: the definition
    - job:
        section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: &S350 {yield_strength: 350, tensile_strength: 420}
        actions: {moment_x: -8 kNm}
      expect: {M_c.f_c: 302.563 MPa, M_c: 10.2188 kNm, principal_axis: false}
      from: &text model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: channel, depth: 150, width: 62, base_thickness: 1, inside_radius: 1}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
      expect: {M_c: outside_limits}
      from: the limits of 4.2
    - job:
        section:
          {shape: lipped_zed, depth: 200, width: 60, base_thickness: 1.5, inside_radius: 2, lip: 13, bottom_width: 72}
        material: *S350
      expect: {M_cx_top: 8.84496 kNm, M_cx_bottom: 6.32071 kNm, sense: false}
      from: *text
    - job:
        section: {shape: hat, depth: 80, width: 50, brim: 16, base_thickness: 1, inside_radius: 2}
        actions: {moment_x: -1 kNm}
      expect: {compressed_brims: outside_limits}
      from: clause 4.6
    - job:
        section: {shape: hat, depth: 80, width: 50, brim: 30, base_thickness: 1, inside_radius: 2}
        actions: {moment_x: -1 kNm}
      expect: {compressed_brims: true}
      from: clause 4.6

- clause: 5.2.2.1
  name: bending_x_check
  title: Moment about x
  subject_to: [curling_x, plastic_hinges]
  uses: {M_c: bending_x.M_c_prime}
  checks:
    section_moment_x: {require: abs(M_x) <= M_c}
  leaves:
    - {when: not given(service) and not given(lattice_joist), text: Deflection (5.7) has not been checked.}
  examples:
    - job: {section: *zed, material: *S350, actions: {moment_x: -8 kNm}}
      expect: {section_moment_x: 0.782870}
      from: *text

- clause: 5.2.2.1
  name: bending_y
  title: Section in bending about y
  subject_to: [proportions, brims, distortional, pair]
  uses: {L_Ez: member.effective_length_twist}
  limits:
    principal_axis:
      require: kind.principal_axes
      otherwise: incomplete
      because: y is not a principal axis of this section, and the code has no rule for the bending about x that comes with it
    minor_axis:
      clause: 5.6.1
      when: M_y != 0 and gross.I_y > gross.I_x
      require: given(L_Ez) and L_Ez == 0
      otherwise: incomplete
      because: >-
        y is this section's major axis, and the code has no rule for lateral buckling under a moment about it;
        if the member cannot twist, set member.effective_length_twist to restrained
    other_sense:
      when: given(member.end_moment_ratio_y) and not geometry.symmetric_y and member.end_moment_ratio_y < 0
      require: reversed.holds
      otherwise: fail
      because: the moment about y reverses along the member, and exceeds the capacity in that sense
  steps:
    M_cy_tips: {means: +x side compressed, apply: bent_section, with: {view: geometry.sharp.right}}
    M_cy_web:  {means: -x side compressed, apply: bent_section, with: {view: geometry.sharp.left}}
    M_cy:
      unit: kNm
      means: moment capacity about y, in the sense of the moment
      least_of:
        tips_compressed: {when: M_y >= 0, formula: M_cy_tips}
        web_compressed:  {when: M_y < 0 or (M_y == 0 and not geometry.symmetric_y), formula: M_cy_web}
    M_cy_prime:
      unit: kNm
      means: moment capacity, with any plastic reserve
      cases:
        elastic: {when: not options.inelastic_reserve and member.analysis == "elastic", use: M_cy}
        plastic: {when: otherwise, use: reserve_y.M_cy_prime}
    R_r:
      unit: kNm
      means: capacity in the other sense
      cases:
        positive_moment: {when: M_y >= 0, formula: M_cy_web}
        negative_moment: {when: M_y < 0, formula: M_cy_tips}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_y, R: M_cy_prime, M_r: -member.end_moment_ratio_y * abs(M_y), R_r: R_r}
  capacities: {section_moment_y: M_cy_prime}
  examples:
    - given: {M_y: -2 kNm, M_cy_web: 2 kNm, M_cy_tips: 1 kNm}
      job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio_y: -0.5}
      expect: {other_sense: true}
      from: the definition
    - given: {M_y: -2 kNm, M_cy_web: 2 kNm, M_cy_tips: 1 kNm}
      job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio_y: -0.51}
      expect: {other_sense: fail}
      from: the definition
    - job:
        section: {shape: lipped_channel, depth: 150, width: 60, lip: 8, base_thickness: 1.5, inside_radius: 2}
        material: *S280
      expect: {M_cy_tips: 0.203543 kNm, M_cy_web: 1.04703 kNm, M_cy: 0.203543 kNm}
      from: *text
    - job: {section: *zed, material: *S350}
      expect: {M_cy: incomplete}
      from: the limits above
    - job:
        section: {shape: channel, depth: 50, width: 80, base_thickness: 3, inside_radius: 3}
        material: *S280
        actions: {moment_y: 0.5 kNm}
      expect: {M_cy: incomplete}
      from: the limits above

- clause: 5.2.2.1
  name: bending_y_check
  title: Moment about y
  subject_to: [curling_y, plastic_hinges]
  uses: {M_cy: bending_y.M_cy_prime}
  checks:
    section_moment_y: {require: abs(M_y) <= M_cy}
  examples:
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: *S280
        actions: {moment_y: -0.5 kNm}
      expect: {section_moment_y: 0.677964}
      from: *text
