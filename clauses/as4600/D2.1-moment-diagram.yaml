- clause: D2.1.1.2
  name: quarter_points
  title: Coefficient for the moment diagram
  takes:
    M:   {unit: kNm, means: design moment}
    M_3: {unit: kNm, means: moment at the quarter point}
    M_4: {unit: kNm, means: moment at the middle}
    M_5: {unit: kNm, means: moment at the three-quarter point}
  limits:
    greatest:
      require: max(abs(M_3), abs(M_4), abs(M_5)) <= abs(M)
      otherwise: outside_limits
      because: a moment between the restraints exceeds actions.moment_x, which must be the greatest there
  steps:
    M_max: {unit: kNm, means: greatest moment in the segment, formula: abs(M)}
    C_b:
      equation: D2.1.1(2)
      means: coefficient for the moment diagram
      formula: 12.5 * M_max / (2.5 * M_max + 3 * abs(M_3) + 4 * abs(M_4) + 3 * abs(M_5))
  gives: C_b
  examples:
    - given: {M: -8 kNm, M_3: 2 kNm, M_4: -8 kNm, M_5: -5 kNm}
      expect: {C_b: 1.3699}
      from: &text model-computed by a separate calculation from the standard's text
    - given: {M: 8 kNm, M_3: 2 kNm, M_4: 3 kNm, M_5: -8.1 kNm}
      expect: {C_b: outside_limits}
      from: &limits the clause's limits

- clause: D2.1.1.2
  name: braced_span
  title: Coefficient for a simple span under a uniform load
  uses: {load_on: member.uniform_load_on, a: lateral_length.l, l: member.span}
  limits:
    simple_span:
      require: member.support == "simple"
      otherwise: outside_limits
      because: Table D2.1 is for a single span on simple supports
  steps:
    bracing:
      means: how the span is braced
      cases:
        none:    {when: 0.99 <= a / l <= 1.01, formula: '"none"'}
        central: {when: 0.49 <= a / l <= 0.51, formula: '"central"'}
        thirds:  {when: 0.33 <= a / l <= 0.34, formula: '"thirds"'}
        other:
          when: otherwise
          stop: outside_limits
          because: Table D2.1 needs a lateral length that is the whole span, a half of it or a third
    C_b:
      table: Table D2.1
      by: [load_on, bracing]
      columns:
        C_b: {means: coefficient for the moment diagram and the height of the load}
      rows:
        tension_unbraced:     [tension_flange, none, 1.92]
        tension_central:      [tension_flange, central, 1.59]
        tension_thirds:       [tension_flange, thirds, 1.47]
        centre_unbraced:      [shear_centre, none, 1.22]
        centre_central:       [shear_centre, central, 1.37]
        centre_thirds:        [shear_centre, thirds, 1.37]
        compression_unbraced: [compression_flange, none, 0.77]
        compression_central:  [compression_flange, central, 1.19]
        compression_thirds:   [compression_flange, thirds, 1.28]
  examples:
    - job: {member: {uniform_load_on: tension_flange, support: simple, span: 6 m, effective_length_lateral: 5.94 m}}
      expect: {C_b: 1.920}
      from: &table Table D2.1
    - job: {member: {uniform_load_on: tension_flange, support: simple, span: 6 m, effective_length_lateral: 2.94 m}}
      expect: {C_b: 1.590}
      from: *table
    - job: {member: {uniform_load_on: tension_flange, support: simple, span: 6 m, effective_length_lateral: 1.98 m}}
      expect: {C_b: 1.470}
      from: *table
    - job: {member: {uniform_load_on: shear_centre, support: simple, span: 6 m, effective_length_lateral: 6.06 m}}
      expect: {C_b: 1.220}
      from: *table
    - job: {member: {uniform_load_on: shear_centre, support: simple, span: 6 m, effective_length_lateral: 3.06 m}}
      expect: {C_b: 1.370}
      from: *table
    - job: {member: {uniform_load_on: shear_centre, support: simple, span: 6 m, effective_length_lateral: 2.04 m}}
      expect: {C_b: 1.370}
      from: *table
    - job: {member: {uniform_load_on: compression_flange, support: simple, span: 6 m, effective_length_lateral: 6 m}}
      expect: {C_b: 0.7700}
      from: *table
    - job: {member: {uniform_load_on: compression_flange, support: simple, span: 6 m, effective_length_lateral: 3 m}}
      expect: {C_b: 1.190}
      from: *table
    - job: {member: {uniform_load_on: compression_flange, support: simple, span: 6 m, effective_length_lateral: 2 m}}
      expect: {C_b: 1.280}
      from: *table
    - job: {member: {uniform_load_on: shear_centre, support: simple, span: 6 m, effective_length_lateral: 6.1 m}}
      expect: {C_b: outside_limits}
      from: *limits
    - job: {member: {uniform_load_on: shear_centre, support: simple, span: 6 m, effective_length_lateral: 3.1 m}}
      expect: {C_b: outside_limits}
      from: *limits
    - job: {member: {uniform_load_on: shear_centre, support: simple, span: 6 m, effective_length_lateral: 2.06 m}}
      expect: {C_b: outside_limits}
      from: *limits
    - {job: {member: {support: two_span}}, expect: {simple_span: outside_limits}, from: *limits}

- clause: D2.1.1.2
  name: moment_shape
  title: Moment diagram between the restraints
  uses:
    beta: member.end_moment_ratio
    M_3:  member.moment_at_quarter
    M_4:  member.moment_at_middle
    M_5:  member.moment_at_three_quarters
  steps:
    known:
      means: whether the job describes the diagram
      formula: given(beta) or given(M_4) or given(member.uniform_load_on)
    C_b_ends:
      equation: D2.1.1(2)
      means: coefficient for a moment that runs straight between the ends
      formula: 12.5 / (2.5 + 3 * (3 + beta) / 4 + 4 * (1 + beta) / 2 + 3 * abs(1 + 3 * beta) / 4)
    C_b_points: {apply: quarter_points, with: {M: M_x_star, M_3: M_3, M_4: M_4, M_5: M_5}}
    C_b:
      means: coefficient for the moment diagram
      least_of:
        end_moments:    {when: given(beta), formula: C_b_ends}
        quarter_points: {when: given(M_4), formula: C_b_points}
        uniform_load:   {when: given(member.uniform_load_on), formula: braced_span.C_b}
    reverses:
      means: whether the moment changes sign between the restraints
      formula: >-
        (given(beta) and beta < 0)
        or (given(M_4) and (M_x_star * M_3 < 0 or M_x_star * M_4 < 0 or M_x_star * M_5 < 0))
    M_r:
      unit: kNm
      means: greatest moment of the other sense
      greatest_of:
        at_an_end: {when: given(beta), formula: -beta * abs(M_x_star)}
        between:
          when: given(M_4) and M_x_star != 0
          formula: -min(M_3 * M_x_star, M_4 * M_x_star, M_5 * M_x_star) / abs(M_x_star)
  examples:
    - {job: {member: {end_moment_ratio: -0.25}, actions: {moment_x: -4 kNm}}, expect: {M_r: 1.000 kNm}, from: *text}
    - {job: {member: {end_moment_ratio: -0.6}}, expect: {C_b: 2.1930, reverses: true}, from: *text}
    - {job: {member: {end_moment_ratio: 0}}, expect: {C_b: 1.6667, reverses: false}, from: *text}
    - job:
        member: {moment_at_quarter: 0 kNm, moment_at_middle: 0 kNm, moment_at_three_quarters: 0 kNm}
        actions: &eight {moment_x: 8 kNm}
      expect: {C_b: 5.000, reverses: false}
      from: *text
    - job: {member: {moment_at_quarter: -1 kNm, moment_at_middle: 8 kNm, moment_at_three_quarters: 6 kNm}, actions: *eight}
      expect: {C_b: 1.3699, reverses: true, M_r: 1.000 kNm}
      from: *text
    - job: {member: {moment_at_quarter: 1 kNm, moment_at_middle: -8 kNm, moment_at_three_quarters: 6 kNm}, actions: *eight}
      expect: {reverses: true, M_r: 8.000 kNm}
      from: *text
    - job: {member: {moment_at_quarter: 1 kNm, moment_at_middle: 8 kNm, moment_at_three_quarters: -6 kNm}, actions: *eight}
      expect: {reverses: true, M_r: 6.000 kNm}
      from: *text

- clause: D2.1.1.2
  name: reversing_moment
  title: Lateral length under a moment that changes sign
  serves: given(member.end_moment_ratio) or given(member.moment_at_middle)
  replaces: {lateral_length.l: l}
  uses: {l_c: lateral_length.l}
  steps:
    other: {means: the other flange, apply: lateral_length, with: {M_x_star: -M_x_star}}
    l:
      unit: mm
      means: effective length for lateral buckling
      greatest_of:
        compressed_flange: {formula: l_c}
        other_flange:
          when: moment_shape.reverses
          formula: other.l
          reading: Each flange is compressed somewhere in the segment, so the longer of their lengths is taken.
  examples:
    - job: {member: {end_moment_ratio: -0.6, effective_length_lateral: &held {top: restrained, bottom: 3 m}}, actions: *eight}
      expect: {l: 3000 mm}
      from: *text
    - job: {member: {end_moment_ratio: 0.2, effective_length_lateral: *held}, actions: *eight}
      expect: {l: 0}
      from: *text

- clause: D2.1.1.3
  name: zed_moment
  title: Elastic buckling moment of a point-symmetric zed
  takes:
    C_b: {means: coefficient for the moment diagram}
    l:   {unit: mm, means: unbraced length}
  uses: {d: section.depth, I_y: gross.I_y}
  limits:
    plain_zed:
      clause: D2.1.1.1
      require: geometry.point_symmetric and not given(holes)
      otherwise: no_rule
      because: the simple formula is for a zed with equal flanges and no holes, so options.zed_formula must be taken out
  steps:
    I_yc: {unit: mm^4, means: second moment of the compressed half about the axis along the web, formula: I_y / 2}
    M_o:  {equation: D2.1.1(7), unit: kNm, means: elastic buckling moment, formula: pi^2 * E * C_b * d * I_yc / (2 * l^2)}
  gives: M_o
  examples:
    - given: {C_b: 1.2, l: 3 m}
      job: {section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {M_o: 6.2071 kNm}
      from: *text
    - job: {section: *zed, holes: &slots {shape: slot, depth: 60, length: 100, spacing: 600}}
      expect: {plain_zed: no_rule}
      from: *limits

- clause: D2.1.2
  name: holed_moment
  title: Elastic lateral buckling moment, with holes
  takes:
    C_b:  {means: coefficient for the moment diagram}
    l_ey: {unit: mm, means: length for flexure about y}
    l_ez: {unit: mm, means: length for twisting}
  uses: {A_g: gross.A_g, r_o1_avg: averaged.r_o1_avg, f_oy: sideways.f_oy, f_oz: sideways.f_oz}
  steps:
    averaged: {apply: averaged_section, with: {L: l_ez}}
    sideways: {apply: holed_sideways, with: {averaged: averaged, l_ey: l_ey, l_ez: l_ez}}
    j:
      unit: mm
      means: effect of monosymmetry, at its worst
      least_of:
        top_compressed:    {when: M_x_star >= 0 or moment_shape.reverses, formula: "min(-gross.beta_x, -at_a_hole.beta_x, 0) / 2"}
        bottom_compressed: {when: M_x_star < 0 or moment_shape.reverses, formula: "min(gross.beta_x, at_a_hole.beta_x, 0) / 2"}
    unequal:
      apply: monosymmetric_moment
      with: {j: j, l_e: l_ey, f_o: f_oy, f_oz: f_oz, r_o1: r_o1_avg, axis: '"neither"'}
    M_o:
      unit: kNm
      means: elastic buckling moment
      cases:
        equal_flanges: {equation: D2.1.2(1), when: kind.alike_about_x, formula: C_b * A_g * r_o1_avg * sqrt(f_oy * f_oz)}
        unequal_zed:   {when: not kind.alike_about_x, formula: C_b * unequal}
  gives: M_o
  examples:
    - given: &lengths {C_b: 1.2, l_ey: 3 m, l_ez: 3 m}
      job: {section: *zed, holes: *slots}
      expect: {M_o: 6.8155 kNm}
      from: *text
    - given: *lengths
      job:
        section: {shape: lipped_zed, depth: 203, width: 74, lip: 18, bottom_width: 79, base_thickness: 1.9,
                  inside_radius: 5}
        holes: *slots
      expect: {M_o: 10.861 kNm}
      from: *text
    - {given: {M_x_star: -1 kNm, gross.beta_x: -8 mm, at_a_hole.beta_x: -10 mm}, expect: {j: -5.000 mm}, from: *text}
    - {given: {M_x_star: -1 kNm, gross.beta_x: 8 mm, at_a_hole.beta_x: 10 mm}, expect: {j: 0}, from: *text}
    - given: {moment_shape.reverses: true, gross.beta_x: -8 mm, at_a_hole.beta_x: -10 mm}
      expect: {j: -5.000 mm}
      from: *text
