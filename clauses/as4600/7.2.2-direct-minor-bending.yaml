- clause: 7.2.3.5
  name: direct_section_y
  title: Section moment capacity about y, by direct strength
  option: &direct {method: direct_strength}
  subject_to: [across_the_ribs, connected_beam]
  uses: {phi_b: direct_beams.phi_by, right: direct_beams.right, left: direct_beams.left, M_bl: beam.M_bl}
  limits:
    principal_axis:
      clause: 7.2.2.1
      require: kind.principal
      otherwise: incomplete
      because: y is not a principal axis, and the code has no rule for the bending about x that comes with it
  steps:
    beam:
      means: which side is compressed (with no moment, the weaker)
      cases:
        right_compressed: {when: kind.alike_about_y or M_y_star > 0 or (M_y_star == 0 and right.M_bl <= left.M_bl), use: right}
        left_compressed:  {when: otherwise, use: left}
    R_d: {unit: kNm, means: design section moment capacity, formula: phi_b * M_bl}
  capacities: {section_moment_y: R_d}
  checks:
    section_moment_y: {require: abs(M_y_star) <= R_d}
  notes: This allows for local buckling alone. Distortional buckling is in the member capacity.
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        options: &formulas {method: direct_strength, buckling: appendix_d}
        actions: {moment_y: 1 kNm}
      expect: {R_d: 3.9551 kNm}
      from: &text model-computed by a separate calculation from the standard's text
    - job: {section: *cee, material: *G450, options: *formulas, actions: {moment_y: -1 kNm}}
      expect: {R_d: 2.5072 kNm}
      from: *text
    - job: {section: *cee, material: *G450, options: *formulas, actions: {moment_y: 0 kNm}}
      expect: {R_d: 2.5072 kNm}
      from: *text
    - job: {section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {principal_axis: incomplete}
      from: &limits the clause's limits

- clause: 7.2.2.1
  name: direct_member_y
  title: Member moment capacity about y, by direct strength
  option: *direct
  subject_to: [across_the_ribs, minor_load_height]
  uses: {phi_b: direct_beams.phi_by, M_o_job: elastic_buckling.lateral_moment_y, M_b: sense.M_b}
  limits:
    own_moment:
      when: given(M_o_job)
      require: false
      otherwise: warning
      because: >-
        the job's lateral buckling moment is used as it stands, so it must itself allow for the restraints, the moment
        diagram, the height of the load and any holes
    principal_axis:
      require: kind.principal
      otherwise: no_rule
      because: Appendix D has no buckling moment about y for a section with no axis of symmetry along x or y
    other_sense:
      when: given(member.end_moment_ratio_y) and not kind.alike_about_y and member.end_moment_ratio_y < 0
      require: reversed.holds
      otherwise: fail
      because: the moment about y reverses along the member, and exceeds the capacity in that sense
  steps:
    to_right: {means: right side compressed, apply: minor_elastic_moment, with: {tips: true}}
    to_left:  {means: left side compressed, apply: minor_elastic_moment, with: {tips: false}}
    right:
      means: right side compressed
      apply: unbraced_beam
      with: {beam: direct_beams.right, buckles: to_right.buckles, M_o_D: to_right.M_o, M_o_job: M_o_job}
    left:
      means: left side compressed
      apply: unbraced_beam
      with: {beam: direct_beams.left, buckles: to_left.buckles, M_o_D: to_left.M_o, M_o_job: M_o_job}
    sense:
      means: which side is compressed (with no moment, the weaker)
      cases:
        right_compressed: {when: kind.alike_about_y or M_y_star > 0 or (M_y_star == 0 and right.M_b <= left.M_b), use: right}
        left_compressed:  {when: otherwise, use: left}
    R_d: {unit: kNm, means: design member moment capacity, formula: phi_b * M_b}
    R_r:
      unit: kNm
      means: capacity in the other sense
      cases:
        positive_moment: {when: M_y_star >= 0, formula: phi_b * left.M_b}
        negative_moment: {when: M_y_star < 0, formula: phi_b * right.M_b}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_y_star, R: R_d, M_r: -member.end_moment_ratio_y * abs(M_y_star), R_r: R_r}
  capacities: {member_moment_y: R_d}
  checks:
    member_moment_y: {require: abs(M_y_star) <= R_d}
  assumes: Any load along the flanges acts through the shear centre, or twist is prevented where it acts and at the supports.
  examples:
    - job:
        section: *cee
        material: *G450
        member: &braced {effective_length_x: 3 m, effective_length_y: 2 m, effective_length_twist: 2 m}
        options: *formulas
        actions: {moment_y: 1 kNm}
      expect: {R_d: 2.5024 kNm}
      from: *text
    - job: {section: *cee, material: *G450, member: *braced, options: *formulas, actions: {moment_y: -1 kNm}}
      expect: {R_d: 2.5072 kNm}
      from: *text
    - job: {section: *cee, material: *G450, member: *braced, options: *formulas, actions: {moment_y: 0 kNm}}
      expect: {R_d: 2.5024 kNm}
      from: *text
    - given: {member.end_moment_ratio_y: -1}
      job: {section: *cee, material: *G450, member: *braced, options: *formulas, actions: {moment_y: 2.5 kNm}}
      expect: {R_r: 2.5072 kNm, other_sense: true}
      from: *text
    - given: {member.end_moment_ratio_y: -1}
      job: {section: *cee, material: *G450, member: *braced, options: *formulas, actions: {moment_y: -2.505 kNm}}
      expect: {other_sense: fail}
      from: *text
    - {job: {section: *zed}, expect: {R_d: no_rule}, from: *limits}
    - {given: {M_o_job: 1 kNm}, job: {section: *cee}, expect: {own_moment: false}, from: *limits}
