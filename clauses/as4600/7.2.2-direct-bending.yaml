- clause: 7.2.2.1
  name: braced_beam
  title: Section in bending, by direct strength
  takes:
    side:     {is: element, means: the compressed side}
    c_t:      {unit: mm, means: distance from the centroid to the extreme tension fibre}
    in_sense: {is: flag, means: whether this is the sense for which the job gives its stresses}
    f_l:      {unit: MPa, means: local buckling stress that the job gives}
    f_d:      {unit: MPa, means: distortional buckling stress that the job gives}
  uses: {I: side.I, c: side.c, M_ol: elastic.M_ol, M_od: elastic.M_od, distorts: elastic.distorts}
  steps:
    Z_f: {clause: 7.2.2.2.2, unit: mm^3, means: full section modulus at first yield, formula: "I / max(c, c_t)"}
    M_y: {clause: 7.2.2.2.2, equation: 7.2.2.2(4), unit: kNm, means: yield moment, formula: Z_f * f_y}
    reserve: {means: whether inelastic reserve is taken, formula: options.inelastic_reserve and not given(holes)}
    M_p:
      clause: 7.2.2.2.2
      equation: 7.2.2.2(6)
      unit: kNm
      means: plastic moment
      cases:
        about_x: {when: side.about_x, formula: plastic_section.S_x * f_y}
        about_y: {when: not side.about_x, formula: plastic_section.S_y * f_y}
    M_ynet:
      clause: 7.2.2.3.3
      equation: 7.2.2.3(10)
      unit: kNm
      means: yield moment of the net section
      least_of:
        about_x:      {when: side.about_x, formula: at_a_hole.Z_x_net * f_y}
        about_y:      {when: not side.about_x, formula: at_a_hole.Z_y_net * f_y}
        full_section: {formula: M_y}
    elastic: {apply: beam_moments, with: {side: side, in_sense: in_sense, f_l: f_l, f_d: f_d}}
    M_s:
      means: with no lateral buckling
      cases:
        whole: {when: not given(holes), apply: local_beam_curve, with: {M_be: M_y, M_ol: M_ol}}
        holed: {when: given(holes), apply: holed_local_beam, with: {M_be: M_y, M_ol: M_ol, M_ynet: M_ynet}}
    M_bl:
      means: with any reserve
      cases:
        elastic: {when: not reserve, use: M_s}
        reserve: {when: reserve, apply: local_reserve, with: {M_y: M_y, M_p: M_p, M_ol: M_ol}}
    M_bd:
      means: distortional buckling
      cases:
        whole:   {when: not reserve and not given(holes), apply: distortional_beam_curve, with: {M_y: M_y, M_od: M_od}}
        reserve: {when: reserve, apply: distortional_reserve, with: {M_y: M_y, M_p: M_p, M_od: M_od}}
        holed:   {when: given(holes), apply: holed_distortional_beam, with: {M_y: M_y, M_ynet: M_ynet, M_od: M_od}}
  notes:
    - {when: not options.inelastic_reserve, text: No gain is taken from inelastic reserve.}
    - {when: options.inelastic_reserve and given(holes), text: A beam with holes has no inelastic reserve.}
  examples:
    - given: {side: sides.top, in_sense: true, c_t: 101.5 mm}
      job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        options: &formulas {method: direct_strength, buckling: appendix_d}
      expect: {M_y: 19.999 kNm, M_s: 17.237 kNm, M_bd: 14.095 kNm}
      from: &text model-computed by a separate calculation from the standard's text

- clause: 7.2.2.1
  name: direct_beams
  title: The four senses of bending, by direct strength
  uses:
    f_lx: elastic_buckling.local_bending_x
    f_dx: elastic_buckling.distortional_bending_x
    f_ly: elastic_buckling.local_bending_y
    f_dy: elastic_buckling.distortional_bending_y
  steps:
    top:
      means: top compressed
      apply: braced_beam
      with: {side: sides.top, c_t: gross.c_bottom, in_sense: kind.alike_about_x or M_x_star >= 0, f_l: f_lx, f_d: f_dx}
    bottom:
      means: bottom compressed
      apply: braced_beam
      with: {side: sides.bottom, c_t: gross.c_top, in_sense: kind.alike_about_x or M_x_star < 0, f_l: f_lx, f_d: f_dx}
    right:
      means: right side compressed
      apply: braced_beam
      with: {side: sides.right, c_t: gross.c_left, in_sense: kind.alike_about_y or M_y_star >= 0, f_l: f_ly, f_d: f_dy}
    left:
      means: left side compressed
      apply: braced_beam
      with: {side: sides.left, c_t: gross.c_right, in_sense: kind.alike_about_y or M_y_star < 0, f_l: f_ly, f_d: f_dy}
    phi_bx: {apply: direct_factor, with: {phi_0: 0.90, bent: '"x"'}}
    phi_by: {apply: direct_factor, with: {phi_0: 0.90, bent: '"y"'}}
  examples:
    - job: {section: *cee, material: *G450, options: *formulas}
      expect: {right.M_s: 4.3946 kNm, left.M_s: 2.7858 kNm, phi_bx: 0.900, phi_by: 0.900}
      from: *text
    - given: {M_x_star: 0 kNm, M_y_star: 0 kNm}
      job: &angle {section: {shape: angle, depth: 80, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {top.in_sense: true, bottom.in_sense: false, right.in_sense: true, left.in_sense: false}
      from: &signs the signs of the moments
    - given: {M_x_star: -1 kNm, M_y_star: -1 kNm}
      job: *angle
      expect: {top.in_sense: false, bottom.in_sense: true, right.in_sense: false, left.in_sense: true}
      from: *signs
    - job: &holed
        section: *cee
        material: *G450
        member: {effective_length_lateral: 3 m}
        options: {method: direct_strength, buckling: appendix_d, inelastic_reserve: true}
        holes: {shape: slot, depth: 60, length: 100, spacing: 600}
      expect:
        top.M_bl: 11.518 kNm
        top.M_bd: 13.179 kNm
        right.M_ynet: 4.2169 kNm
      from: *text
    - job: &stocky
        section: *cee
        material: *G450
        member: {effective_length_lateral: restrained}
        options: {method: direct_strength, inelastic_reserve: true}
        elastic_buckling: {local_bending_x: 3000, distortional_bending_x: 2000}
      expect:
        top.M_s: 19.999 kNm
        top.M_bl: 21.664 kNm
        top.M_bd: 20.980 kNm
        right.M_p: 6.6582 kNm
      within: 0.02%
      from: *text

- clause: 7.2.2.1
  name: unbraced_beam
  title: Member in bending, by direct strength
  takes:
    beam:    {is: element, means: the section in this sense of bending}
    buckles: {is: flag, means: whether the member is free to buckle laterally}
    M_o_D:   {unit: kNm, means: elastic lateral buckling moment by Appendix D}
    M_o_job: {unit: kNm, means: elastic lateral buckling moment that the job gives}
  uses: {M_y: beam.M_y, M_bd: beam.M_bd, distorts: beam.distorts, in_sense: beam.in_sense, reserve: beam.reserve}
  steps:
    free:  {means: whether lateral buckling counts, formula: (given(M_o_job) and in_sense) or buckles}
    M_oh: {clause: 7.2.2.2.3, unit: kNm, means: elastic buckling moment with the holes allowed for, formula: M_o_D}
    M_o:
      unit: kNm
      means: elastic lateral buckling moment
      cases:
        from_the_job: {when: given(M_o_job) and in_sense, formula: M_o_job}
        holed:        {when: given(holes) and not (given(M_o_job) and in_sense), formula: M_oh}
        appendix_D:   {when: otherwise, formula: M_o_D}
    M_be:
      unit: kNm
      means: lateral restraint
      cases:
        free:       {when: not reserve and free, apply: lateral_beam_curve, with: {M_y: M_y, M_o: M_o}}
        restrained: {when: not reserve and not free, use: M_y}
        reserve:    {when: reserve and free, apply: lateral_reserve, with: {M_y: M_y, M_p: beam.M_p, M_o: M_o}}
        plastic:    {when: reserve and not free, use: beam.M_p}
    M_bl:
      unit: kNm
      means: local buckling
      cases:
        with_lateral: {when: not given(holes) and M_be < M_y, apply: local_beam_curve, with: {M_be: M_be, M_ol: beam.M_ol}}
        holed:
          when: given(holes) and M_be < M_y
          apply: holed_local_beam
          with: {M_be: M_be, M_ol: beam.M_ol, M_ynet: beam.M_ynet}
        alone: {when: M_be >= M_y, use: beam.M_bl}
      jumps: inelastic reserve counts only once lateral buckling allows the yield moment
    M_b:
      unit: kNm
      means: nominal member moment capacity
      least_of:
        lateral:      {formula: M_be}
        local:        {formula: M_bl}
        distortional: {when: distorts, formula: M_bd}
  examples:
    - given: {beam: direct_beams.top, M_o_D: 15 kNm, buckles: true}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {M_b: 13.527 kNm}
      from: *text
    - given: {beam: direct_beams.top, M_o_D: 15 kNm, buckles: false}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {M_b: 14.095 kNm}
      from: *text
    - given: {beam: direct_beams.top, M_o_D: 15 kNm, buckles: false, M_o_job: 9 kNm}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {M_b: 9.0000 kNm}
      from: *text

- clause: 7.2.3.5
  name: direct_section_x
  title: Section moment capacity about x, by direct strength
  option: &direct {method: direct_strength}
  subject_to: [connected_beam, short_span]
  uses: {phi_b: direct_beams.phi_bx, M_s: beam.M_s, M_bl: beam.M_bl}
  limits:
    principal_axis:
      clause: 7.2.2.1
      when: not kind.principal
      require: false
      otherwise: warning
      because: x is not a principal axis, so something must stop the member deflecting sideways as it bends
    sense:
      clause: 7.2.2.1
      when: not kind.alike_about_x and M_x_star == 0
      require: false
      otherwise: warning
      because: the job has no moment about x, so the capacities are those with the top compressed, and not the bottom
  steps:
    beam:
      means: which side is compressed
      cases:
        top_compressed:    {when: kind.alike_about_x or M_x_star >= 0, use: direct_beams.top}
        bottom_compressed: {when: otherwise, use: direct_beams.bottom}
    R_d: {unit: kNm, means: design section moment capacity, formula: phi_b * M_bl}
  capacities: {section_moment_x: R_d}
  checks:
    section_moment_x: {require: abs(M_x_star) <= R_d}
  notes: This allows for local buckling alone. Distortional buckling is in the member capacity.
  leaves:
    - {when: not given(service), text: Deflection (7.1.4) has not been checked.}
    - {when: not given(member.curling_limit), text: Flange curling (2.1.3.2) has not been checked.}
    - {when: not given(member.span), text: Shear lag in a short span (2.1.3.3) has not been checked.}
  examples:
    - job: {section: *cee, material: *G450, options: *formulas, actions: {moment_x: -5 kNm}}
      expect: {R_d: 15.513 kNm, section_moment_x: 0.32230}
      from: *text
    - job: {section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {principal_axis: false}
      from: &limits the clause's limits
    - job: {section: &hat {shape: hat, depth: 60, width: 50, brim: 25, base_thickness: 1.5, inside_radius: 2}}
      expect: {sense: false, beam.side.name: top}
      from: *limits
    - {job: {section: *hat, actions: {moment_x: -1 kNm}}, expect: {beam.side.name: bottom}, from: *signs}

- clause: 7.2.2.1
  name: direct_member_x
  title: Member moment capacity about x, by direct strength
  option: *direct
  uses: {phi_b: direct_beams.phi_bx, l: lateral_length.l, M_o_job: elastic_buckling.lateral_moment_x, M_b: sense.M_b}
  limits:
    own_moment:
      when: given(M_o_job)
      require: false
      otherwise: warning
      because: >-
        the job's lateral buckling moment is used as it stands, so it must itself allow for the restraints, the moment
        diagram, the height of the load and any holes
    oblique:
      when: not (kind.principal or geometry.point_symmetric or geometry.family == "zed") and given(M_o_job)
      require: l <= 0
      otherwise: incomplete
      because: free to move sideways, this section bends about both of its principal axes, and that was not checked
    other_sense:
      # In a `beam` the other sense has points of its own.
      when: not given(beam) and not kind.alike_about_x and moment_shape.reverses
      require: reversed.holds
      otherwise: fail
      because: the moment about x reverses along the member, and exceeds the capacity in that sense
  steps:
    sense:
      apply: unbraced_beam
      with:
        beam:    direct_section_x.beam
        buckles: not geometry.per_metre and l > 0
        M_o_D:   elastic_moment.M_o
        M_o_job: M_o_job
    R_d: {unit: kNm, means: design member moment capacity, formula: phi_b * M_b}
    other:
      means: which flange the reversed moment compresses
      cases:
        bottom: {when: M_x_star >= 0, apply: unbraced_beam, with: {beam: direct_beams.bottom}}
        top:    {when: M_x_star < 0, apply: unbraced_beam, with: {beam: direct_beams.top}}
      with: {buckles: not geometry.per_metre and l > 0, M_o_D: elastic_moment.M_o, M_o_job: M_o_job}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_x_star, R: R_d, M_r: moment_shape.M_r, R_r: phi_b * other.M_b}
  capacities: {member_moment_x: R_d}
  checks:
    member_moment_x: {require: abs(M_x_star) <= R_d}
  assumes:
    - when: not given(torsion)
      text: The load acts through the shear centre, or twist is prevented where it acts and at the supports.
  examples:
    - job:
        section: *cee
        material: *G450
        member: &braced {effective_length_x: 3 m, effective_length_y: 2 m, effective_length_twist: 2 m,
                         effective_length_lateral: 2 m}
        options: *formulas
      expect: {R_d: 12.685 kNm}
      from: *text
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        material: *G450
        member: *braced
        options: *formulas
      expect: {R_d: 1.6929 kNm}
      from: *text
    - given: &unlike {direct_beams.top.M_bl: 2 kNm, direct_beams.bottom.M_bl: 1 kNm, l: 0 m, phi_b: 0.9,
                      direct_beams.top.distorts: false, direct_beams.bottom.distorts: false}
      job: {section: *hat, material: *G450, member: {end_moment_ratio: -1}, actions: {moment_x: 1 kNm}}
      expect: {other_sense: fail}
      from: the definition
    - given: *unlike
      job: {section: *hat, material: *G450, member: {end_moment_ratio: -1}, actions: {moment_x: -0.8 kNm}}
      expect: {other.M_b: 2.000 kNm, other_sense: true}
      from: the definition
    - {job: *holed, expect: {R_d: 7.0302 kNm}, from: *text}
    - {job: *stocky, expect: {sense.M_be: 23.323 kNm, R_d: 18.882 kNm}, within: 0.02%, from: *text}
    - given: {M_o_job: 1 kNm, l: 2 m}
      job: {section: {shape: angle, depth: 50, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {own_moment: false, oblique: incomplete}
      from: *limits

- clause: 3.3.7
  name: direct_nested_zeds
  title: Section moment capacity of a nested zed, by direct strength
  option: *direct
  serves: given(nested_zed)
  replaces: {beam_section.M_s: M_s}
  uses: {M_s: direct_section_x.M_s}
  examples:
    - job: {section: *cee, material: *G450, options: *formulas, nested_zed: {base_thickness: 1.9}}
      expect: {M_s: 17.237 kNm}
      from: *text
