- clause: 11.6.2
  name: bolt_range
  title: Bolts that the rules cover
  uses: {d: bolt.diameter}
  limits:
    diameter:
      equation: "11.76"
      require: 10 mm <= d <= 30 mm
      otherwise: outside_limits
      because: the bolt's diameter is outside the range of the rules
  assumes: The bolt's hole is 2 mm oversize.
  examples:
    - given: {d: 9.9 mm}
      expect: {diameter: outside_limits}
      from: &apart model-computed by a separate calculation from the clause's text
    - {given: {d: 10 mm}, expect: {diameter: true}, from: *apart}
    - {given: {d: 30 mm}, expect: {diameter: true}, from: *apart}
    - {given: {d: 30.3 mm}, expect: {diameter: outside_limits}, from: *apart}

- clause: 11.6.2.2
  name: bolt_strength
  title: Shear and tension capacities of the bolt
  subject_to: bolt_range
  uses:
    d:       bolt.diameter
    grade:   bolt.grade
    n:       bolt.shear_planes
    threads: bolt.threads_in_shear
    A_t:     metric_bolt.thread.A_t
    U_fb:    metric_bolt.steel.U_fb
    Y_fb:    metric_bolt.steel.Y_fb
  steps:
    A_s:
      clause: 11.6.2.1
      unit: mm^2
      means: area in shear
      cases:
        thread: {when: threads, formula: A_t}
        shank:  {when: not threads, formula: pi * d^2 / 4}
    p_s:
      equation: Table 11.3
      unit: MPa
      means: shear strength
      cases:
        grade_4_6: {when: grade == "4.6", formula: 160 MPa}
        grade_8_8: {when: grade == "8.8", formula: 375 MPa}
        general:   {when: otherwise, formula: "min(0.48 * U_fb, 0.69 * Y_fb)"}
    p_t:
      equation: Table 11.3
      unit: MPa
      means: tensile strength, which allows for prying
      cases:
        grade_4_6: {when: grade == "4.6", formula: 195 MPa}
        grade_8_8: {when: grade == "8.8", formula: 450 MPa}
        general:   {when: otherwise, formula: "min(0.58 * U_fb, 0.83 * Y_fb)"}
    P_s: {equation: "11.77", unit: kN, means: shear capacity of the bolt, formula: n * p_s * A_s}
    P_t: {equation: "11.78", unit: kN, means: tension capacity of the bolt, formula: p_t * A_t}
  capacities: {bolt_shear: P_s, bolt_tension: P_t}
  examples:
    - {job: {bolt: {diameter: 12, grade: "8.8"}}, expect: {P_s: 31.613 kN, P_t: 37.935 kN}, from: *apart}
    - job: {bolt: {diameter: 16, grade: "4.6", shear_planes: 2, threads_in_shear: false}}
      expect: {P_s: 64.34 kN, P_t: 30.615 kN}
      from: *apart
    - {job: {bolt: {diameter: 12, grade: "5.6"}}, expect: {p_s: 207 MPa, p_t: 249 MPa}, from: *apart}
    - {job: {bolt: {diameter: 12, grade: "10.9"}}, expect: {p_s: 480 MPa, p_t: 580 MPa}, from: *apart}

- clause: 11.6.2.2
  name: bolt_in_shear
  title: Bolt in shear
  uses: {V: actions.bolt_shear, P_s: bolt_strength.P_s}
  checks:
    bolt_shear: {require: abs(V) <= P_s}
  examples:
    - {given: {V: -15 kN, P_s: 30 kN}, expect: {bolt_shear: 0.5}, from: *apart}

- clause: 11.6.2.2
  name: bolt_in_tension
  title: Bolt in tension
  subject_to: bolt_layout
  uses: {F_t: actions.bolt_tension, P_t: bolt_strength.P_t}
  checks:
    bolt_tension: {require: F_t <= P_t}
  leaves: The code has no rule for a bolt pulling through its sheet, so tension is checked in the bolt alone.
  examples:
    - {given: {F_t: 10 kN, P_t: 40 kN}, expect: {bolt_tension: 0.25}, from: *apart}
    - {job: {bolt: {diameter: 12, grade: "8.8", edge_distance: 15}}, expect: {bolt_tension: outside_limits}, from: *apart}

- clause: 11.6.2.3
  name: bolt_combined
  title: Bolt in shear with tension
  uses: {V: actions.bolt_shear, F_t: actions.bolt_tension, P_s: bolt_strength.P_s, P_t: bolt_strength.P_t}
  checks:
    bolt_shear_and_tension: {equation: "11.79", require: abs(V) / P_s + F_t / P_t <= 1.4}
  readings: The printed V_c is the bolt's shear capacity, P_s of 11.77.
  examples:
    - {given: {V: -18 kN, P_s: 30 kN, F_t: 36 kN, P_t: 40 kN}, expect: {bolt_shear_and_tension: 1.0714}, from: *apart}

- clause: 11.6.2.4
  name: bolt_layout
  title: Pitch, end and edge distances
  uses: {d: bolt.diameter, d_e: bolt.end_distance, e: bolt.edge_distance, p: bolt.pitch}
  limits:
    end_distance:
      when: given(d_e)
      require: d_e >= e_min
      otherwise: outside_limits
      because: the bolt is too near the end of the sheet
    edge_distance:
      when: given(e)
      require: e >= e_min
      otherwise: outside_limits
      because: the bolt is too near the side of the sheet
    pitch:
      when: given(p)
      require: p >= p_min
      otherwise: outside_limits
      because: the bolts are too close together
    edge_distance_known:
      when: not (given(d_e) and given(e))
      require: false
      otherwise: warning
      because: bolt.end_distance and edge_distance are not both given, so the detail must provide them
      shows: e_min
    pitch_known:
      when: not given(p)
      require: false
      otherwise: warning
      because: bolt.pitch is not given, so the detail must provide it if there are more bolts
      shows: p_min
  steps:
    e_min: {unit: mm, means: least end or edge distance, formula: 1.5 * d}
    p_min: {unit: mm, means: least pitch, formula: 3 * d}
  examples:
    - {given: {d: 12 mm, d_e: 18 mm, e: 18 mm, p: 36 mm}, expect: {e_min: 18 mm, p_min: 36 mm}, from: *apart}
    - given: {d: 12 mm, d_e: 17 mm, e: 17 mm, p: 35 mm}
      expect: {end_distance: outside_limits, edge_distance: outside_limits, pitch: outside_limits}
      from: *apart

- clause: 11.6.2.5
  name: bolt_bearing
  title: Bearing capacity of the sheet
  subject_to: [bolt_range, bolt_layout]
  uses:
    d:       bolt.diameter
    d_e:     bolt.end_distance
    t:       bolt.sheet_thickness
    washers: bolt.washers
    V:       actions.bolt_shear
  limits:
    end_distance_known:
      clause: 11.6.2.4
      when: not given(d_e)
      require: false
      otherwise: not_checked
      because: bearing cannot be checked without bolt.end_distance
    net_section_known:
      clause: 11.6.2.6
      when: not given(bolt.gauge)
      require: false
      otherwise: warning
      because: the sheet's net section has not been checked; give bolt.gauge and bolt.in_line to check it
  steps:
    p_y: {means: sheet at the bolt, apply: design_strength, with: {t: t}}
    alpha:
      means: strength coefficient
      cases:
        thin:             {equation: 11.81a, when: t <= 1 mm, formula: 2.1}
        medium_near_end:
          equation: 11.81b
          when: 1 mm < t <= 3 mm and d_e / d < 3
          formula: 2.1 + (0.3 * d_e / d - 0.45) * (t / 1 mm - 1)
        medium:           {equation: 11.81c, when: 1 mm < t <= 3 mm and d_e / d >= 3, formula: 1.65 + 0.45 * t / 1 mm}
        thick_near_end:   {equation: 11.81d, when: t > 3 mm and d_e / d < 3, formula: 1.2 + 0.6 * d_e / d}
        thick:            {equation: 11.81e, when: t > 3 mm and d_e / d >= 3, formula: 3.0}
    rho:
      means: factor for washers
      cases:
        two_washers: {when: washers == "both", formula: 1.0}
        fewer:       {when: washers != "both", formula: 0.75}
    P_bs: {equation: "11.80", unit: kN, means: bearing capacity at one bolt, formula: alpha * rho * d * t * p_y}
  capacities: {bolt_bearing: P_bs}
  checks:
    bolt_bearing: {require: abs(V) <= P_bs}
  examples:
    - job:
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        bolt: {diameter: 12, sheet_thickness: 0.8, end_distance: 30}
        actions: {bolt_shear: -2 kN}
      expect: {P_bs: 4.2336 kN, bolt_bearing: 0.47241}
      from: *apart
    - job: {material: *S280, bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 30, washers: both}}
      expect: {P_bs: 15.13 kN}
      from: *apart
    - job: {material: *S280, bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 36.5}}
      expect: {alpha: 2.505}
      from: *apart
    - job: {material: *S280, bolt: {diameter: 12, sheet_thickness: 3.03, end_distance: 30}}
      expect: {alpha: 2.7}
      from: *apart
    - job: {material: *S280, bolt: {diameter: 12, sheet_thickness: 3.03, end_distance: 36.5}}
      expect: {alpha: 3}
      from: *apart
    - {job: {material: *S280, bolt: {diameter: 12, sheet_thickness: 0.8}}, expect: {P_bs: not_checked}, from: *apart}

- clause: 11.6.2.6
  name: bolt_net_section
  title: Net section at a line of bolts
  subject_to: [bolt_range, bolt_layout]
  uses:
    d:   bolt.diameter
    s:   bolt.gauge
    e:   bolt.edge_distance
    n:   bolt.in_line
    t:   bolt.sheet_thickness
    p_y: bolt_bearing.p_y
    V:   actions.bolt_shear
  limits:
    gauge:
      clause: 11.6.2.4
      require: s >= 3 * d
      otherwise: outside_limits
      because: the lines of bolts are too close together, or the sheet is too narrow
      reading: The clause sets 3 d only along the force. It is kept across the force too, as 9.3.1.1 has it.
  steps:
    p_t:
      unit: MPa
      means: tensile strength of the net section
      reading: The two printed expressions are joined by "or". The lesser is taken, as in BS 5950-5.
      least_of:
        yield:        {equation: 11.82a, formula: p_y}
        wide_spacing: {equation: 11.82b, formula: (0.1 + 3 * d / s) * p_y}
    b:
      unit: mm
      means: width of sheet that serves one line of bolts
      least_of:
        inner_line:       {formula: s}
        outer_line:       {when: given(e), formula: s / 2 + e}
        outer_line_least: {when: not given(e), formula: s / 2 + bolt_layout.e_min}
    A_n: {clause: 11.3.2, unit: mm^2, means: net area for one line of bolts, formula: (b - (d + 2 mm)) * t}
    P_n: {unit: kN, means: capacity of the net section for one line of bolts, formula: p_t * A_n}
  capacities: {bolt_net_section: P_n}
  checks:
    bolt_net_section: {require: n * abs(V) <= P_n}
  assumes: The holes are not staggered, and the bolts of a line share its force equally.
  examples:
    - job: {bolt: {diameter: 12}}
      given: {d: 12 mm, s: 36 mm, t: 2 mm, p_y: 280 MPa, n: 2, V: -3 kN}
      expect: {P_n: 12.32 kN, bolt_net_section: 0.48701}
      from: *apart
    - job: {bolt: {diameter: 12}}
      given: {d: 12 mm, s: 100 mm, e: 20 mm, t: 2 mm, p_y: 280 MPa}
      expect: {p_t: 128.8 MPa, A_n: 112 mm^2}
      from: *apart
    - {job: {bolt: {diameter: 12, gauge: 100}}, expect: {b: 68 mm}, from: *apart}
    - {job: {bolt: {diameter: 12, gauge: 35.7}}, expect: {gauge: outside_limits}, from: *apart}
