- clause: 8.2.1
  name: bolt_holes
  title: Holes that the rules cover
  uses: {hole: bolt.hole}
  limits:
    clearance:
      when: hole != "standard"
      require: false
      otherwise: outside_limits
      because: the rules for bolts cover only round holes that are 2 mm oversize
  examples:
    - {given: {hole: oversize}, expect: {clearance: outside_limits}, from: the clause's limits}

- clause: 8.2.2
  name: bolt_layout
  title: Pitch, end and edge distances
  subject_to: bolt_holes
  uses: {d: bolt.diameter, t: bolt.sheet_thickness, d_e: bolt.end_distance, e: bolt.edge_distance, p: bolt_joint.p}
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
      jumps: the code prints a step at 4 mm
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
      from: the clause's limits

- clause: 8.2.4
  name: bolt_shear
  title: Shear capacity of the bolt
  subject_to: bolt_holes
  uses:
    d:       bolt.diameter
    grade:   bolt.grade
    n:       bolt.shear_planes
    threads: bolt.threads_in_shear
    A_t:     metric_bolt.thread.A_t
    U_f:     metric_bolt.steel.U_fb
    Y_f:     metric_bolt.steel.Y_fb
    F_s:     bolt_joint.V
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

- clause: 8.2.7.1
  name: bolt_tension
  title: Tension capacity of the bolt
  subject_to: bolt_holes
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
  serves: not given(anchor)
  subject_to: bolt_layout
  uses: {F_t: bolt_joint.F_t, P_t: bolt_tension.P_t}
  checks:
    bolt_tension: {require: F_t <= P_t}
  leaves:
    - when: not given(bolt.pull_over_capacity)
      text: The code has no rule for a bolt pulling through its sheet, so tension is checked in the bolt alone.
  examples:
    - job: {bolt: {diameter: 12, grade: "8.8"}, actions: {bolt_tension: 30 kN}}
      expect: {bolt_tension: 0.790826}
      from: *text
    - job: {bolt: {diameter: 12, grade: "8.8", edge_distance: 17}, actions: {bolt_tension: 30 kN}}
      expect: {bolt_tension: outside_limits}
      from: the limits of 8.2.2

- clause: 8.2.7.1
  name: bolt_pull_over
  title: Bolt pulling through the sheet
  serves: given(bolt.pull_over_capacity)
  uses: {F_t: bolt_joint.F_t, P_o: bolt.pull_over_capacity}
  checks:
    bolt_pull_over: {title: Bolt pulling through the sheet, when: F_t != 0, require: F_t <= P_o}
  examples:
    - {job: {bolt: {pull_over_capacity: 8 kN}, actions: {bolt_tension: 2 kN}}, expect: {bolt_pull_over: 0.25}, from: *text}

- clause: 8.2.8
  name: bolt_combined
  title: Bolt in shear with tension
  uses: {F_s: bolt_joint.V, F_t: bolt_joint.F_t, P_s: bolt_shear.P_s, P_t: bolt_tension.P_t}
  checks:
    bolt_shear_and_tension: {require: abs(F_s) / P_s + F_t / P_t <= 1.4}
  examples:
    - job: {bolt: {diameter: 12, grade: "8.8"}, actions: {bolt_shear: -18 kN, bolt_tension: 36 kN}}
      expect: {bolt_shear_and_tension: 1.08456}
      from: *text

- clause: "8.8"
  name: holding_down
  title: Holding-down bolts
  serves: given(anchor)
  subject_to: bolt_layout
  uses: {F_t: bolt_joint.F_t, P_t: bolt_tension.P_t, P_given: anchor.capacity}
  steps:
    P_a: {unit: kN, means: "capacity of the anchorage, which the code leaves to the foundation's design", formula: P_given}
  capacities: {anchor_pull_out: P_a}
  checks:
    bolt_tension:    {require: F_t <= P_t}
    anchor_pull_out: {require: F_t <= P_a}
  assumes: The bolt's forces are factored, and include those from uplift and from any moment on the base.
  leaves: The foundation (2.3.2.4), and the concrete beside a bolt in shear, have not been checked.
  examples:
    - job: {bolt: {diameter: 16, grade: "4.6"}, anchor: {type: headed, capacity: 25 kN}, actions: {bolt_tension: 20 kN}}
      expect: {bolt_tension: 0.65327, anchor_pull_out: 0.80000}
      from: *text
