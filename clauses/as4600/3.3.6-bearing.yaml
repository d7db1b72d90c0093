- clause: 3.3.6.2
  name: channel_bearing
  title: Bearing coefficients for a single channel
  takes: &load_case
    lipped:   {is: flag, means: whether the flanges are stiffened}
    fastened: {is: flag, means: whether the flange is fastened to its support}
    loading:  {choices: [one_flange, two_flange], means: whether an opposite force acts nearby}
    at_end:   {is: flag, means: whether the force is at the end of the member}
  steps:
    row:
      table: Table 3.3.6.2(B)
      by: [lipped, fastened, loading, at_end]
      columns: &columns
        C:     {means: coefficient}
        C_r:   {means: coefficient for the inside radius}
        C_l:   {means: coefficient for the bearing length}
        C_w:   {means: coefficient for the web's slenderness}
        phi_w: {means: capacity factor}
        r_max: {means: greatest r_i / t_w}
      rows:
        fastened_end_one:      [true,  true,  one_flange, true,  4,   0.14, 0.35, 0.02,  0.85, 9]
        fastened_interior_one: [true,  true,  one_flange, false, 13,  0.23, 0.14, 0.01,  0.90, 5]
        fastened_end_two:      [true,  true,  two_flange, true,  7.5, 0.08, 0.12, 0.048, 0.85, 12]
        fastened_interior_two: [true,  true,  two_flange, false, 20,  0.10, 0.08, 0.031, 0.85, 12]
        lipped_end_one:        [true,  false, one_flange, true,  4,   0.14, 0.35, 0.02,  0.80, 5]
        lipped_interior_one:   [true,  false, one_flange, false, 13,  0.23, 0.14, 0.01,  0.90, 5]
        lipped_end_two:        [true,  false, two_flange, true,  13,  0.32, 0.05, 0.04,  0.90, 3]
        lipped_interior_two:   [true,  false, two_flange, false, 24,  0.52, 0.15, 0.001, 0.80, 3]
        plain_end_one:         [false, any,   one_flange, true,  4,   0.40, 0.60, 0.03,  0.85, 2]
        plain_interior_one:    [false, any,   one_flange, false, 13,  0.32, 0.10, 0.01,  0.85, 1]
        plain_end_two:         [false, any,   two_flange, true,  2,   0.11, 0.37, 0.01,  0.75, 1]
        plain_interior_two:    [false, any,   two_flange, false, 13,  0.47, 0.25, 0.04,  0.80, 1]
  readings: A blank limit repeats the one above it. Plain flanges have no fastened rows, so they take the unfastened ones.
  examples:
    - given: {lipped: true, fastened: true, loading: one_flange, at_end: true}
      expect: {row.C: 4, row.C_r: 0.14, row.C_l: 0.35, row.C_w: 0.02, row.phi_w: 0.85, row.r_max: 9}
      from: &table Table 3.3.6.2(B)
    - given: {lipped: true, fastened: true, loading: one_flange, at_end: false}
      expect: {row.C: 13, row.C_r: 0.23, row.C_l: 0.14, row.C_w: 0.01, row.phi_w: 0.9, row.r_max: 5}
      from: *table
    - given: {lipped: true, fastened: true, loading: two_flange, at_end: true}
      expect: {row.C: 7.5, row.C_r: 0.08, row.C_l: 0.12, row.C_w: 0.048, row.phi_w: 0.85, row.r_max: 12}
      from: *table
    - given: {lipped: true, fastened: true, loading: two_flange, at_end: false}
      expect: {row.C: 20, row.C_r: 0.1, row.C_l: 0.08, row.C_w: 0.031, row.phi_w: 0.85, row.r_max: 12}
      from: *table
    - given: {lipped: true, fastened: false, loading: one_flange, at_end: true}
      expect: {row.C: 4, row.C_r: 0.14, row.C_l: 0.35, row.C_w: 0.02, row.phi_w: 0.8, row.r_max: 5}
      from: *table
    - given: {lipped: true, fastened: false, loading: one_flange, at_end: false}
      expect: {row.C: 13, row.C_r: 0.23, row.C_l: 0.14, row.C_w: 0.01, row.phi_w: 0.9, row.r_max: 5}
      from: *table
    - given: {lipped: true, fastened: false, loading: two_flange, at_end: true}
      expect: {row.C: 13, row.C_r: 0.32, row.C_l: 0.05, row.C_w: 0.04, row.phi_w: 0.9, row.r_max: 3}
      from: *table
    - given: {lipped: true, fastened: false, loading: two_flange, at_end: false}
      expect: {row.C: 24, row.C_r: 0.52, row.C_l: 0.15, row.C_w: 0.001, row.phi_w: 0.8, row.r_max: 3}
      from: *table
    - given: {lipped: false, fastened: false, loading: one_flange, at_end: true}
      expect: {row.C: 4, row.C_r: 0.4, row.C_l: 0.6, row.C_w: 0.03, row.phi_w: 0.85, row.r_max: 2}
      from: *table
    - given: {lipped: false, fastened: false, loading: one_flange, at_end: false}
      expect: {row.C: 13, row.C_r: 0.32, row.C_l: 0.1, row.C_w: 0.01, row.phi_w: 0.85, row.r_max: 1}
      from: *table
    - given: {lipped: false, fastened: false, loading: two_flange, at_end: true}
      expect: {row.C: 2, row.C_r: 0.11, row.C_l: 0.37, row.C_w: 0.01, row.phi_w: 0.75, row.r_max: 1}
      from: *table
    - given: {lipped: false, fastened: false, loading: two_flange, at_end: false}
      expect: {row.C: 13, row.C_r: 0.47, row.C_l: 0.25, row.C_w: 0.04, row.phi_w: 0.8, row.r_max: 1}
      from: *table

- clause: 3.3.6.2
  name: zed_bearing
  title: Bearing coefficients for a single zed
  takes: *load_case
  steps:
    row:
      table: Table 3.3.6.2(C)
      by: [lipped, fastened, loading, at_end]
      columns: *columns
      rows:
        fastened_end_one:      [true, true,  one_flange, true,  4,  0.14, 0.35, 0.02,  0.85, 9]
        fastened_interior_one: [true, true,  one_flange, false, 13, 0.23, 0.14, 0.01,  0.90, 5]
        fastened_end_two:      [true, true,  two_flange, true,  9,  0.05, 0.16, 0.052, 0.85, 12]
        fastened_interior_two: [true, true,  two_flange, false, 24, 0.07, 0.07, 0.04,  0.80, 12]
        lipped_end_one:        [true, false, one_flange, true,  5,  0.09, 0.02, 0.001, 0.85, 5]
        lipped_interior_one:   [true, false, one_flange, false, 13, 0.23, 0.14, 0.01,  0.90, 5]
        lipped_end_two:        [true, false, two_flange, true,  13, 0.32, 0.05, 0.04,  0.90, 3]
        lipped_interior_two:   [true, false, two_flange, false, 24, 0.52, 0.15, 0.001, 0.80, 3]
      no_row: {stop: no_rule, because: the rows for a zed without lips are not among these rules}
  readings: A blank limit repeats the one above it.
  examples:
    - given: {lipped: true, fastened: true, loading: one_flange, at_end: true}
      expect: {row.C: 4, row.C_r: 0.14, row.C_l: 0.35, row.C_w: 0.02, row.phi_w: 0.85, row.r_max: 9}
      from: &table_C Table 3.3.6.2(C)
    - given: {lipped: true, fastened: true, loading: one_flange, at_end: false}
      expect: {row.C: 13, row.C_r: 0.23, row.C_l: 0.14, row.C_w: 0.01, row.phi_w: 0.9, row.r_max: 5}
      from: *table_C
    - given: {lipped: true, fastened: true, loading: two_flange, at_end: true}
      expect: {row.C: 9, row.C_r: 0.05, row.C_l: 0.16, row.C_w: 0.052, row.phi_w: 0.85, row.r_max: 12}
      from: *table_C
    - given: {lipped: true, fastened: true, loading: two_flange, at_end: false}
      expect: {row.C: 24, row.C_r: 0.07, row.C_l: 0.07, row.C_w: 0.04, row.phi_w: 0.8, row.r_max: 12}
      from: *table_C
    - given: {lipped: true, fastened: false, loading: one_flange, at_end: true}
      expect: {row.C: 5, row.C_r: 0.09, row.C_l: 0.02, row.C_w: 0.001, row.phi_w: 0.85, row.r_max: 5}
      from: *table_C
    - given: {lipped: true, fastened: false, loading: one_flange, at_end: false}
      expect: {row.C: 13, row.C_r: 0.23, row.C_l: 0.14, row.C_w: 0.01, row.phi_w: 0.9, row.r_max: 5}
      from: *table_C
    - given: {lipped: true, fastened: false, loading: two_flange, at_end: true}
      expect: {row.C: 13, row.C_r: 0.32, row.C_l: 0.05, row.C_w: 0.04, row.phi_w: 0.9, row.r_max: 3}
      from: *table_C
    - given: {lipped: true, fastened: false, loading: two_flange, at_end: false}
      expect: {row.C: 24, row.C_r: 0.52, row.C_l: 0.15, row.C_w: 0.001, row.phi_w: 0.8, row.r_max: 3}
      from: *table_C

- clause: 3.3.6.2
  name: crippling
  title: Bearing capacity of the web
  uses:
    R_star:   actions.bearing
    d_1:      geometry.flat.web.b
    t_w:      t
    r_i:      section.inside_radius
    l_b:      bearing.length
    c:        bearing.end_distance
    position: bearing.position
    loading:  bearing.loading
    fastened: bearing.fastened
    C:        table.row.C
    C_r:      table.row.C_r
    C_l:      table.row.C_l
    C_w:      table.row.C_w
    phi_w:    table.row.phi_w
    r_max:    table.row.r_max
  limits:
    web_slenderness:
      require: d_1 / t_w <= 200
      otherwise: outside_limits
      because: the web is too slender for the bearing tables
    bearing_length:
      require: l_b / t_w <= 210 and l_b / d_1 <= 2.0
      otherwise: outside_limits
      because: the bearing is too long for the bearing tables
    radius:
      require: r_i / t_w <= r_max
      otherwise: outside_limits
      because: the bend is too large for this row of the bearing table
    overhang:
      when: geometry.lipped and fastened and loading == "two_flange" and not at_end
      require: given(c) and c >= 2.5 * d_1
      otherwise: warning
      because: North American practice uses this row only where the member runs on for 2.5 d_1 beyond the bearing
  steps:
    at_end:
      means: whether the force is at the end of the member
      cases:
        by_distance: {when: given(c), formula: c <= 1.5 * d_1}
        as_stated:   {when: otherwise, formula: position == "end"}
    table:
      means: which table applies
      cases:
        channel: {when: geometry.symmetric, apply: channel_bearing}
        zed:     {when: not geometry.symmetric, apply: zed_bearing}
      with: {lipped: geometry.lipped, fastened: fastened, loading: loading, at_end: at_end}
    theta: {unit: deg, means: angle between the web and the bearing surface, formula: 90 deg}
    R_b:
      equation: 3.3.6.2
      unit: kN
      means: nominal bearing capacity
      formula: >-
        C * t_w^2 * f_y * sin(theta) * (1 - C_r * sqrt(r_i / t_w)) * (1 + C_l * sqrt(l_b / t_w))
        * (1 - C_w * sqrt(d_1 / t_w))
      reading: The first term is printed without its thickness. It is taken as C t_w^2, which makes the result a force.
    R_d: {clause: 3.3.6.1, unit: kN, means: design bearing capacity, formula: phi_w * R_b}
  capacities: {bearing: R_d}
  checks:
    bearing: {equation: 3.3.6.1, require: R_star <= R_d}
  assumes: The web is square to the bearing surface.
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        bearing: {length: 75, position: end, loading: one_flange}
      expect: {R_d: 10.288 kN}
      from: &text model-computed by a separate calculation from the standard's text
    - job:
        section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: *G450
        bearing: {length: 75, end_distance: 290, loading: two_flange, fastened: true}
      expect: {R_d: 16.661 kN}
      from: *text
    - job: {section: *cee, bearing: {length: 75, end_distance: 283, loading: one_flange}}
      expect: {at_end: true}
      from: &limits the clause's limits
    - job: {section: *cee, bearing: {length: 75, end_distance: 285, loading: one_flange}}
      expect: {at_end: false}
      from: *limits
    - {given: {t: 1 mm, d_1: 200 mm}, expect: {web_slenderness: true}, from: *limits}
    - {given: {t: 1 mm, d_1: 202 mm}, expect: {web_slenderness: outside_limits}, from: *limits}
    - {given: {t: 1 mm, d_1: 150 mm, l_b: 210 mm}, expect: {bearing_length: true}, from: *limits}
    - {given: {t: 1 mm, d_1: 150 mm, l_b: 212 mm}, expect: {bearing_length: outside_limits}, from: *limits}
    - {given: {t: 1 mm, d_1: 100 mm, l_b: 200 mm}, expect: {bearing_length: true}, from: *limits}
    - {given: {t: 1 mm, d_1: 100 mm, l_b: 202 mm}, expect: {bearing_length: outside_limits}, from: *limits}
    - {given: {t: 1 mm, r_max: 5, r_i: 5 mm}, expect: {radius: true}, from: *limits}
    - {given: {t: 1 mm, r_max: 5, r_i: 5.05 mm}, expect: {radius: outside_limits}, from: *limits}
    - given: {d_1: 100 mm, fastened: true, loading: two_flange, c: 250 mm}
      job: {section: *cee}
      expect: {overhang: true}
      from: *limits
    - given: {d_1: 100 mm, fastened: true, loading: two_flange, c: 248 mm}
      job: {section: *cee}
      expect: {overhang: false}
      from: *limits

- clause: 3.3.7
  name: bending_and_bearing
  title: Bending with bearing
  uses: {R_star: actions.bearing, phi_w: crippling.phi_w, R_b: crippling.R_b, phi_b: bending_x.phi_b, M_s: bending_x.M_s}
  checks:
    bending_and_bearing:
      equation: 3.3.7(1)
      require: 1.07 * (R_star / (phi_w * R_b)) + abs(M_x_star) / (phi_b * M_s) <= 1.42
  readings: The print defines R_b as if for nested zeds. It is taken as that of this web, under this load case.
  examples:
    - job:
        section: *cee
        material: *G450
        bearing: {length: 75, position: interior, loading: one_flange}
        actions: {moment_x: -10 kNm, bearing: 12 kN}
      expect: {bending_and_bearing: 0.8985}
      from: *text
