- clause: 11.4.5.1
  name: crushing
  title: Web crushing capacity
  uses:
    d:        section.depth
    r:        section.inside_radius
    N_b:      bearing.length
    c:        bearing.end_distance
    position: bearing.position
    loading:  bearing.loading
  limits:
    web_slenderness:
      require: 45 <= d / t <= 200
      otherwise: outside_limits
      because: the web is outside the range of the crushing formulas
    radius:
      require: r / t <= 6
      otherwise: outside_limits
      because: the bend is too large for the crushing formulas
    bearing_length:
      when: N_b / t > 210
      require: false
      otherwise: warning
      because: the code sets no greatest bearing length, but formulas of this family are not normally used beyond 210 t
  steps:
    at_end:
      means: whether the force is at or near a free end
      reading: The table prints c < 1.5d for row ii, beside a load far from the end. It is taken as c > 1.5d, like row iv.
      cases:
        by_distance: {when: given(c), formula: c <= 1.5 * d}
        as_stated:   {when: otherwise, formula: position == "end"}
    theta: {unit: deg, means: angle between the web and the bearing surface, formula: 90 deg}
    k_w:   {equation: "11.37", means: strength factor, formula: p_y / 275 MPa}
    c_1:   {equation: 11.36a, means: factor for strength, formula: 1.22 - 0.27 * k_w}
    c_2:   {equation: 11.36b, means: factor for the bend, formula: "min(1.06 - 0.06 * r / t, 1.0)"}
    c_3:   {equation: 11.36c, means: factor for strength, formula: 1.33 - 0.40 * k_w}
    c_4:   {equation: 11.36d, means: factor for the bend, formula: "max(min(1.15 - 0.15 * r / t, 1.0), 0.5)"}
    c_12:  {equation: 11.36n, means: factor for the web's slope, formula: 0.7 + 0.3 * (theta / 90 deg)^2}
    n_a:
      equation: Table 11.2a note a
      means: factor for bearing length
      cases:
        short: {when: N_b / t <= 60, formula: 1 + 0.01 * N_b / t}
        long:  {when: N_b / t > 60, formula: 0.71 + 0.015 * N_b / t}
    n_b:
      equation: Table 11.2a note b
      means: factor for bearing length
      cases:
        short: {when: N_b / t <= 60, formula: 1 + 0.007 * N_b / t}
        long:  {when: N_b / t > 60, formula: 0.75 + 0.011 * N_b / t}
    P_w:
      unit: kN
      means: web crushing capacity
      cases:
        end_stiffened:
          equation: Table 11.2a i
          when: loading == "one_flange" and at_end and lips.adequate
          formula: 1.21 MPa * t^2 * k_w * c_3 * c_4 * c_12 * (2060 - 3.8 * d / t) * (1 + 0.01 * N_b / t)
        end_unstiffened:
          equation: Table 11.2a i
          when: loading == "one_flange" and at_end and not lips.adequate
          formula: 1.21 MPa * t^2 * k_w * c_3 * c_4 * c_12 * (1350 - 1.73 * d / t) * n_a
        interior:
          equation: Table 11.2a ii
          when: loading == "one_flange" and not at_end
          formula: 1.21 MPa * t^2 * k_w * c_1 * c_2 * c_12 * (3350 - 4.6 * d / t) * n_b
        end_opposed:
          equation: Table 11.2a iii
          when: loading == "two_flange" and at_end
          formula: 1.21 MPa * t^2 * k_w * c_3 * c_4 * c_12 * (1520 - 3.57 * d / t) * (1 + 0.01 * N_b / t)
        interior_opposed:
          equation: Table 11.2a iv
          when: loading == "two_flange" and not at_end
          formula: 1.21 MPa * t^2 * k_w * c_1 * c_2 * c_12 * (4800 - 14 * d / t) * (1 + 0.0013 * N_b / t)
  capacities: {bearing: P_w}
  assumes: The web is square to the bearing surface.
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        bearing: {length: 75, position: end, loading: one_flange}
      expect: {P_w: 10.266 kN}
      from: &apart model-computed by a separate calculation from the clause's text
    - job: {section: *lipped, material: *S280, bearing: {length: 75, position: end, loading: two_flange}}
      expect: {P_w: 7.2424 kN}
      from: *apart
    - job: {section: *lipped, material: *S280, bearing: {length: 75, position: interior, loading: one_flange}}
      expect: {P_w: 17.139 kN}
      from: *apart
    - job: {section: *lipped, material: *S280, bearing: {length: 75, position: interior, loading: two_flange}}
      expect: {P_w: 17.767 kN}
      from: *apart
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: *S280
        bearing: {length: 75, position: end, loading: one_flange}
      expect: {P_w: 7.3074 kN}
      from: *apart
    - given: {t: 1 mm, d: 45 mm, r: 0.5 mm, N_b: 210 mm, c: 67.5 mm, theta: 60 deg}
      expect: {c_2: 1, c_4: 1, c_12: 0.83333, n_a: 3.86, n_b: 3.06, at_end: true, bearing_length: true}
      from: *apart
    - given: {t: 1 mm, d: 200 mm, r: 6 mm, N_b: 212 mm, c: 303 mm}
      expect: {c_2: 0.7, c_4: 0.5, at_end: false, bearing_length: false}
      from: *apart
    - given: {t: 1 mm, d: 202 mm, r: 6.1 mm}
      expect: {web_slenderness: outside_limits, radius: outside_limits}
      from: *apart
    - {given: {t: 1 mm, d: 44.5 mm}, expect: {web_slenderness: outside_limits}, from: *apart}

- clause: 11.4.6
  name: crushing_checks
  title: Web crushing, alone and with bending
  uses: {F_w: actions.bearing, F_t: actions.tension, P_w: crushing.P_w, M_c: bending_x.M_c}
  limits:
    other_actions:
      when: F_c != 0 or F_t != 0 or M_y != 0
      require: false
      otherwise: warning
      because: the code combines crushing only with a moment about x, so no axial force or moment about y is counted with it
  checks:
    bearing:             {equation: "11.40", require: F_w <= P_w}
    bending_and_bearing: {equation: 11.42a, require: 1.2 * (F_w / P_w) + abs(M_x) / M_c <= 1.5}
  examples:
    - given: {F_w: 8 kN, P_w: 10 kN, M_x: -3 kNm, M_c: 6 kNm}
      expect: {bearing: 0.8, bending_and_bearing: 0.97333, other_actions: true}
      from: *apart
    - {given: {F_c: 10 kN}, expect: {other_actions: false}, from: *apart}
