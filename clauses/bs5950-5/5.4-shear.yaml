- clause: "5.4"
  name: shear
  title: Shear capacity
  subject_to: scope
  uses: {D: section.depth, I_x: gross.I_x, Q_x: gross.Q_x, F_v: actions.shear, F_t: actions.tension}
  limits:
    other_actions:
      clause: 5.5.2
      when: F_v != 0 and (F_c != 0 or F_t != 0 or M_y != 0)
      require: false
      otherwise: warning
      because: the code combines shear only with a moment about x, so no axial force or moment about y is counted with it
  steps:
    V_peak:
      clause: 5.4.2
      unit: kN
      means: shear at which the peak elastic stress reaches its limit
      formula: 0.7 * p_y * I_x * t / Q_x
    p_v:  {clause: 5.4.3, unit: MPa, means: shear yield strength, formula: 0.6 * p_y}
    q_cr: {clause: 5.4.3, unit: MPa, means: shear buckling strength, formula: (1000 * t / D)^2 * 1 MPa}
    P_vy: {clause: 5.4.3, unit: kN, means: capacity in shear yielding, formula: p_v * D * t}
    P_vb: {clause: 5.4.3, unit: kN, means: capacity in shear buckling, formula: q_cr * D * t}
    P_v:
      clause: 5.4.3
      unit: kN
      means: capacity by average shear stress
      least_of:
        yielding: {formula: P_vy}
        buckling: {formula: P_vb}
    V:
      clause: 5.4.1
      unit: kN
      means: shear capacity
      reading: P_v leaves out the limit on the peak stress, which 5.4.1 also demands. The lesser of the two is the capacity.
      least_of:
        average_stress: {formula: P_v}
        peak_stress:    {formula: V_peak}
  capacities: {shear: V}
  checks:
    shear: {require: abs(F_v) <= V}
  examples:
    - job:
        section: {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: {shear: -30 kN}
      expect: {P_v: 50.4000 kN, V: 50.0030 kN, shear: 0.599964, other_actions: true}
      from: &text model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: lipped_channel, depth: 140, width: 70, lip: 22, base_thickness: 1.2, inside_radius: 2}
        material: *S280
        actions: {shear: 5 kN, tension: 5 kN}
      expect: {V: 12.3429 kN, other_actions: false}
      from: *text
