- clause: 8.2.2
  name: bolt_layout
  title: Pitch, end and edge distances
  uses: {d: bolt.diameter, t: bolt.sheet_thickness, d_e: bolt.end_distance, e: bolt.edge_distance, p: bolt.pitch}
  limits:
    pitch:
      clause: 8.2.2.1
      when: given(p)
      require: p >= p_min
      otherwise: outside_limits
      because: the bolts are too close together
    end_distance:
      clause: 8.2.2.2
      when: given(d_e)
      require: d_e >= e_min
      otherwise: outside_limits
      because: the bolt is too near the end of the sheet
    edge_distance:
      clause: 8.2.2.2
      when: given(e)
      require: e >= e_min
      otherwise: outside_limits
      because: the bolt is too near the side of the sheet
    pitch_known:
      clause: 8.2.2.1
      when: not given(p)
      require: false
      otherwise: warning
      because: bolt.pitch is not given, so the detail must provide it if there are more bolts
      shows: p_min
    edge_distance_known:
      clause: 8.2.2.2
      when: not (given(d_e) and given(e))
      require: false
      otherwise: warning
      because: bolt.end_distance and edge_distance are not both given, so the detail must provide them
      shows: e_min
  steps:
    p_min:
      clause: 8.2.2.1
      unit: mm
      means: least pitch
      cases:
        thin:  {when: t <= 4 mm, formula: 3 * d}
        thick: {when: t > 4 mm, formula: 2.5 * d}
    e_min: {clause: 8.2.2.2, unit: mm, means: least end or edge distance, formula: 1.5 * d}
    d_h:   {clause: 8.2.1, unit: mm, means: diameter of the hole, formula: d + 2 mm}
  assumes: The bolt's hole is 2 mm oversize (8.2.1).
  examples:
    - given: {d: 12 mm, t: 4 mm, d_e: 18 mm, e: 18 mm, p: 36 mm}
      expect: {p_min: 36.0000 mm, e_min: 18.0000 mm, d_h: 14.0000 mm}
      from: &text model-computed by a separate calculation from the clause's text
    - {given: {d: 12 mm, t: 5 mm}, expect: {p_min: 30.0000 mm, pitch_known: false, edge_distance_known: false}, from: *text}
    - given: {d: 12 mm, t: 2 mm, d_e: 17 mm, e: 17 mm, p: 35 mm}
      expect: {pitch: outside_limits, end_distance: outside_limits, edge_distance: outside_limits}
      from: &limits the clause's limits

- clause: 8.2.4
  name: bolt_shear
  title: Shear capacity of the bolt
  uses:
    d:       bolt.diameter
    grade:   bolt.grade
    n:       bolt.shear_planes
    threads: bolt.threads_in_shear
    A_t:     metric_bolt.thread.A_t
    U_f:     metric_bolt.steel.U_fb
    Y_f:     metric_bolt.steel.Y_fb
    F_s:     actions.bolt_shear
  steps:
    A_n:
      clause: 8.2.3
      unit: mm^2
      means: area of the bolt in shear
      cases:
        thread: {when: threads, formula: A_t}
        shank:  {when: not threads, formula: pi * d^2 / 4}
    p_s:
      equation: Table 11
      unit: MPa
      means: shear strength
      cases:
        grade_4_6: {when: grade == "4.6", formula: 160 MPa}
        grade_8_8: {when: grade == "8.8", formula: 375 MPa}
        general:   {when: otherwise, formula: "min(0.48 * U_f, 0.69 * Y_f)"}
    P_s: {unit: kN, means: shear capacity of the bolt, formula: n * p_s * A_n}
  capacities: {bolt_shear: P_s}
  checks:
    bolt_shear: {require: abs(F_s) <= P_s}
  examples:
    - job: {bolt: {diameter: 12, grade: "4.6"}}
      expect: {P_s: 13.4880 kN}
      from: *text
    - job: {bolt: {diameter: 12, grade: "8.8", shear_planes: 2, threads_in_shear: false}, actions: {bolt_shear: -10 kN}}
      expect: {P_s: 84.8230 kN, bolt_shear: 0.117893}
      from: *text
    - job: {bolt: {diameter: 12, grade: "5.6"}}
      expect: {P_s: 17.4501 kN}
      from: *text
    - job: {bolt: {diameter: 12, grade: "10.9"}}
      expect: {P_s: 40.4640 kN}
      from: *text

- clause: 8.2.5.2
  name: bolt_bearing
  title: Bearing capacity of the sheet
  subject_to: bolt_layout
  uses:
    d:       bolt.diameter
    d_e:     bolt.end_distance
    t:       bolt.sheet_thickness
    washers: bolt.washers
    F_s:     actions.bolt_shear
  limits:
    thickness:
      require: t <= 8 mm
      otherwise: outside_limits
      because: the sheet is too thick for the bearing formulas
    end_distance_known:
      clause: 8.2.2.2
      when: not given(d_e)
      require: false
      otherwise: not_checked
      because: bearing cannot be checked without bolt.end_distance
    net_section_known:
      clause: 8.2.6
      when: not given(bolt.gauge)
      require: false
      otherwise: warning
      because: the sheet's net section has not been checked; give bolt.gauge and bolt.in_line to check it
  steps:
    k_bs:
      means: bearing coefficient
      cases:
        thin: {when: t <= 1 mm, formula: 2.1}
        medium_near_end:
          when: 1 mm < t <= 3 mm and d_e / d <= 3
          formula: 2.1 + (0.3 * d_e / d - 0.45) * (t / 1 mm - 1)
        medium:         {when: 1 mm < t <= 3 mm and d_e / d > 3, formula: 1.65 + 0.45 * t / 1 mm}
        thick_near_end: {when: t > 3 mm and d_e / d <= 3, formula: 1.2 + 0.6 * d_e / d}
        thick:          {when: t > 3 mm and d_e / d > 3, formula: 3.0}
    k_w:
      means: factor for washers
      cases:
        two_washers: {when: washers == "both", formula: 1.0}
        fewer:       {when: washers != "both", formula: 0.75}
    P_bs: {unit: kN, means: bearing capacity at one bolt, formula: k_bs * k_w * d * t * p_y}
  capacities: {bolt_bearing: P_bs}
  checks:
    bolt_bearing: {require: abs(F_s) <= P_bs}
  assumes: The sheet given is the weakest that the bolt bears on (8.2.5.1), and it is bare or metal-coated.
  examples:
    - job:
        material: &S350 {yield_strength: 350, tensile_strength: 420}
        bolt: {diameter: 12, sheet_thickness: 0.8, end_distance: 30, washers: both}
        actions: {bolt_shear: -5 kN}
      expect: {P_bs: 7.05600 kN, bolt_bearing: 0.708617}
      from: *text
    - job: {material: *S350, bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 30, washers: both}}
      expect: {P_bs: 18.9126 kN}
      from: *text
    - job: {material: *S350, bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 50, washers: one}}
      expect: {P_bs: 14.9924 kN}
      from: *text
    - job: {material: *S350, bolt: {diameter: 12, sheet_thickness: 5, end_distance: 30, washers: both}}
      expect: {P_bs: 56.7000 kN}
      from: *text
    - job: {material: *S350, bolt: {diameter: 12, sheet_thickness: 8, end_distance: 50, washers: none}}
      expect: {P_bs: 75.6000 kN}
      from: *text
    - given: {t: 8.1 mm}
      expect: {thickness: outside_limits, end_distance_known: not_checked, net_section_known: false}
      from: *limits

- clause: 8.2.6
  name: bolt_net_section
  title: Net section at a line of bolts
  subject_to: bolt_layout
  uses:
    d:     bolt.diameter
    s:     bolt.gauge
    e:     bolt.edge_distance
    n:     bolt.in_line
    t:     bolt.sheet_thickness
    d_h:   bolt_layout.d_h
    e_min: bolt_layout.e_min
    F_s:   actions.bolt_shear
  limits:
    gauge:
      clause: 8.2.2.2
      require: s >= 2 * e_min
      otherwise: outside_limits
      because: the lines of bolts are too close together, or the sheet is too narrow
      reading: The code sets no least gauge. Each line of bolts is given the width that a single line needs.
  steps:
    p_n:
      unit: MPa
      means: greatest tensile stress on the net section
      least_of:
        yield:        {formula: p_y}
        wide_spacing: {formula: (0.1 + 3 * d / s) * p_y}
    b:
      unit: mm
      means: width of sheet that serves one line of bolts
      least_of:
        inner_line:       {formula: s}
        outer_line:       {when: given(e), formula: s / 2 + e}
        outer_line_least: {when: not given(e), formula: s / 2 + e_min}
    A_n: {clause: 3.5.4.4, unit: mm^2, means: net area for one line of bolts, formula: (b - d_h) * t}
    P_n: {unit: kN, means: capacity of the net section for one line of bolts, formula: p_n * A_n}
  capacities: {bolt_net_section: P_n}
  checks:
    bolt_net_section: {require: n * abs(F_s) <= P_n}
  assumes: The holes are not staggered, and no bolt of the line carries more than the shear given.
  examples:
    - job:
        material: *S350
        bolt: {diameter: 12, sheet_thickness: 2, in_line: 2, gauge: 36, edge_distance: 30}
        actions: {bolt_shear: -5 kN}
      expect: {P_n: 15.4000 kN, bolt_net_section: 0.649351}
      from: *text
    - job:
        material: *S350
        bolt: {diameter: 12, sheet_thickness: 2, in_line: 2, gauge: 80, edge_distance: 25}
        actions: {bolt_shear: -5 kN}
      expect: {P_n: 19.6350 kN, bolt_net_section: 0.509295}
      from: *text
    - job: {material: *S350, bolt: {diameter: 12, sheet_thickness: 2, in_line: 2, gauge: 80}, actions: {bolt_shear: -5 kN}}
      expect: {P_n: 16.9400 kN, bolt_net_section: 0.590319}
      from: *text
    - {given: {e_min: 18 mm, s: 35.9 mm}, expect: {gauge: outside_limits}, from: *limits}

- clause: 8.2.7.1
  name: bolt_tension
  title: Tension capacity of the bolt
  uses:
    grade: bolt.grade
    A_t:   metric_bolt.thread.A_t
    U_f:   metric_bolt.steel.U_fb
    Y_f:   metric_bolt.steel.Y_fb
  steps:
    p_t:
      equation: Table 11
      unit: MPa
      means: tensile strength, which allows for prying
      cases:
        grade_4_6: {when: grade == "4.6", formula: 195 MPa}
        grade_8_8: {when: grade == "8.8", formula: 450 MPa}
        general:   {when: otherwise, formula: "min(0.58 * U_f, 0.83 * Y_f)"}
    P_t: {unit: kN, means: tension capacity of the bolt, formula: p_t * A_t}
  capacities: {bolt_tension: P_t}
  examples:
    - job: {bolt: {diameter: 12, grade: "4.6"}}
      expect: {P_t: 16.4385 kN}
      from: *text
    - job: {bolt: {diameter: 12, grade: "8.8"}}
      expect: {P_t: 37.9350 kN}
      from: *text
    - job: {bolt: {diameter: 12, grade: "5.6"}}
      expect: {P_t: 20.9907 kN}
      from: *text
    - job: {bolt: {diameter: 12, grade: "10.9"}}
      expect: {P_t: 48.8940 kN}
      from: *text

- clause: 8.2.7.1
  name: bolt_in_tension
  title: Bolt in tension
  subject_to: bolt_layout
  uses: {F_t: actions.bolt_tension, P_t: bolt_tension.P_t}
  checks:
    bolt_tension: {require: F_t <= P_t}
  leaves: The code has no rule for a bolt pulling through its sheet, so tension is checked in the bolt alone.
  examples:
    - job: {bolt: {diameter: 12, grade: "8.8"}, actions: {bolt_tension: 30 kN}}
      expect: {bolt_tension: 0.790826}
      from: *text
    - job: {bolt: {diameter: 12, grade: "8.8", edge_distance: 17}, actions: {bolt_tension: 30 kN}}
      expect: {bolt_tension: outside_limits}
      from: the limits of 8.2.2

- clause: 8.2.8
  name: bolt_combined
  title: Bolt in shear with tension
  uses: {F_s: actions.bolt_shear, F_t: actions.bolt_tension, P_s: bolt_shear.P_s, P_t: bolt_tension.P_t}
  checks:
    bolt_shear_and_tension: {require: abs(F_s) / P_s + F_t / P_t <= 1.4}
  examples:
    - job: {bolt: {diameter: 12, grade: "8.8"}, actions: {bolt_shear: -18 kN, bolt_tension: 36 kN}}
      expect: {bolt_shear_and_tension: 1.08456}
      from: *text
