- clause: 9.3.7.1
  name: plate_bolt_tension
  title: Tension capacity of the bolt
  serves: bolt_rules.section_9
  subject_to: bolted_plate
  uses: {A_t: metric_bolt.thread.A_t, p_t: plate_bolt_grade.p_t}
  limits:
    grade_6_8:
      when: bolt.grade == "6.8"
      require: false
      otherwise: warning
      because: Table 9.8 is followed, though Table D4 gives this grade only 440 MPa in tension
  steps:
    P_t: {equation: "9.25", unit: kN, means: tension capacity of the bolt, formula: A_t * p_t}
    P:
      clause: 9.3.7.2
      unit: kN
      means: capacity against the tension that is counted
      cases:
        nominal:     {equation: "9.26", when: not given(actions.bolt_prying), formula: 0.8 * A_t * p_t}
        with_prying: {equation: "9.27", when: given(actions.bolt_prying), formula: P_t}
  capacities: {bolt_tension: P}
  examples:
    - job: {bolt: {joins: plate, diameter: 16, grade: "6.8", sheet_thickness: 8}}
      expect: {P: 60.288 kN, grade_6_8: false}
      from: &apart model-computed by a separate calculation from the clause's text
    - job: {bolt: &M16 {joins: plate, diameter: 16, grade: "8.8", sheet_thickness: 8}, actions: {bolt_prying: 5 kN}}
      expect: {P: 87.920 kN}
      from: *apart

- clause: 9.3.7.2
  name: plate_bolt_in_tension
  title: Bolt in tension, with prying
  serves: bolt_rules.section_9
  subject_to: [plate_spacing, plate_edges]
  uses: {F_t: bolt_joint.F_t, P: plate_bolt_tension.P, G: bolt.flange_gauge, B: bolt.flange_width}
  limits:
    prying_known:
      when: not given(actions.bolt_prying) and not bolt_rules.in_base
      require: given(G) and given(B) and G <= 0.55 * B
      otherwise: incomplete
      because: >-
        prying may be ignored only if bolt.flange_gauge is within 0.55 of bolt.flange_width; otherwise it must be worked out
        and given as actions.bolt_prying
  checks:
    bolt_tension: {require: F_t <= P}
  leaves: The plate or the tube's wall has not been checked in bending under a pull that is given on a bolt or a group.
  examples:
    - job:
        material: {yield_strength: 355, tensile_strength: 470}
        bolt: {joins: plate, diameter: 16, grade: "8.8", sheet_thickness: 8, flange_gauge: 110, flange_width: 200}
        actions: {bolt_tension: 40 kN}
      expect: {prying_known: true, bolt_tension: 0.56870}
      from: *apart
    - {job: {bolt: {joins: plate, flange_gauge: 111, flange_width: 200}}, expect: {prying_known: incomplete}, from: *apart}
    - {job: {bolt: {joins: plate, flange_gauge: 100}}, expect: {prying_known: incomplete}, from: *apart}

- clause: 9.3.8.1
  name: plate_bolt_combined
  title: Bolt in shear with tension
  serves: bolt_rules.section_9 and not bolt_rules.in_base
  uses: {F_s: bolt_joint.V, F_t: bolt_joint.F_t, P_s: plate_bolt_shear.P_s, P: plate_bolt_tension.P}
  steps:
    u:
      means: sum of the two shares
      cases:
        nominal:     {equation: "9.28", when: not given(actions.bolt_prying), formula: abs(F_s) / P_s + F_t / P}
        with_prying: {equation: "9.29", when: given(actions.bolt_prying), formula: abs(F_s) / P_s + F_t / P}
  checks:
    bolt_shear_and_tension: {require: u <= 1.4}
  examples:
    - job: {bolt: *M16, actions: {bolt_shear: -30 kN, bolt_tension: 40 kN}}
      expect: {bolt_shear_and_tension: 0.77018}
      from: *apart
    - job: {bolt: *M16, actions: {bolt_shear: -30 kN, bolt_tension: 40 kN, bolt_prying: 5 kN}}
      expect: {bolt_shear_and_tension: 0.72956}
      from: *apart
