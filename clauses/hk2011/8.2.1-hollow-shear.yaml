- clause: 8.2.1
  name: tube_shear
  title: Shear capacity of a tube
  takes:
    D: {unit: mm, means: overall size along the shear}
  uses: {A: tube.A, V_w: V_c.V_w, thin_web: V_c.thin_web}
  steps:
    d: {clause: "7.2", equation: Table 7.2, unit: mm, means: depth of a web, formula: D - 5 * t}
    A_v:
      unit: mm^2
      means: shear area
      cases:
        rectangular: {when: not kind.round, formula: 2 * t * d}
        round:       {when: kind.round, formula: 0.6 * A}
    beta_3: {clause: "7.2", equation: Table 7.2, means: limit of a semi-compact round tube, formula: 140 * epsilon^2}
    p_yr: {apply: reduced_strength, with: {beta: D / t, beta_3: beta_3}}
    V_p:
      equation: "8.1"
      unit: kN
      means: shear capacity in yielding
      cases:
        full:    {when: not kind.round or D / t <= beta_3, formula: p_y * A_v / sqrt(3)}
        reduced: {when: kind.round and D / t > beta_3, formula: p_yr * A_v / sqrt(3)}
    V_c: {apply: web_shear, with: {d: d, A_w: A_v, V_p: V_p}}
  gives: V_c
  examples:
    - job:
        section: &rhs {shape: rectangular_tube, depth: 100, width: 50, base_thickness: 4, inside_radius: 4}
        material: &S355 {yield_strength: 355, tensile_strength: 470}
      given: {D: 100 mm}
      expect: {V_c: 131.17 kN}
      from: &apart model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: rectangular_tube, depth: 160, width: 36, base_thickness: 2, inside_radius: 2}
        material: *S355
      given: {D: 160 mm}
      expect: {V_w: 104.37 kN, V_c: 99.060 kN}
      from: *apart
    - job:
        section: {shape: rectangular_tube, depth: 200, width: 100, base_thickness: 1.5, inside_radius: 1.5}
        material: *S355
      given: {D: 200 mm}
      expect: {V_w: 59.108 kN, V_c: 36.441 kN}
      from: *apart
    - job:
        section: &chs {shape: circular_tube, diameter: 114.3, base_thickness: 4}
        material: *S355
      given: {D: 114.3 mm}
      expect: {V_c: 170.45 kN}
      from: *apart
    - job:
        section: {shape: circular_tube, diameter: 300, base_thickness: 2}
        material: *S355
      given: {D: 300 mm}
      expect: {V_c: 120.36 kN}
      from: *apart

- clause: 8.2.1
  name: tube_shear_checks
  title: Tube in shear
  serves: kind.hollow
  uses: {V_y: actions.shear, V_x: actions.shear_x}
  limits:
    axial_force:
      when: (F_c != 0 or actions.tension != 0) and (V_y != 0 or V_x != 0)
      require: false
      otherwise: warning
      because: the code combines shear only with a moment, so no axial force is counted with it
    sheared_flanges:
      clause: 8.2.2.2
      when: not kind.round and ((M_x != 0 and V_x != 0) or (M_y != 0 and V_y != 0))
      require: (M_x == 0 or H <= 0.6 * V_cx.V_w) and (M_y == 0 or V <= 0.6 * V_cy.V_w)
      otherwise: warning
      because: the walls that are a moment's flanges carry a high shear, and the code lowers a moment only for that in its webs
  steps:
    V_cy: {means: along y, apply: tube_shear, with: {D: tube.D}}
    V_cx: {means: along x, apply: tube_shear, with: {D: tube.B}}
    V_r:  {unit: kN, means: resultant shear, formula: sqrt(V_x^2 + V_y^2)}
    V:
      unit: kN
      means: shear on the walls that resist a shear along y
      cases:
        rectangular: {when: not kind.round, formula: abs(V_y)}
        round:       {when: kind.round, use: V_r}
    H:
      unit: kN
      means: shear on the walls that resist a shear along x
      cases:
        rectangular: {when: not kind.round, formula: abs(V_x)}
        round:       {when: kind.round, use: V_r}
  capacities: {shear: V_cy}
  checks:
    shear:   {equation: "8.1", require: V <= V_cy}
    shear_x: {equation: "8.1", require: H <= V_cx}
  examples:
    - job:
        section: *rhs
        material: *S355
        actions: {shear: -40 kN, shear_x: 30 kN}
      expect: {shear: 0.30494, shear_x: 0.60988, axial_force: true, sheared_flanges: true}
      from: *apart
    - {job: {section: *rhs, actions: {shear_x: 1 kN, tension: 1 kN}}, expect: {axial_force: false}, from: *apart}
    - {job: {section: *rhs, actions: {shear: 1 kN, compression: 1 kN}}, expect: {axial_force: false}, from: *apart}
    - job: {section: *rhs, material: *S355, actions: {shear: 100 kN, shear_x: 29.4 kN, moment_x: 1 kNm}}
      expect: {sheared_flanges: true}
      from: *apart
    - job: {section: *rhs, material: *S355, actions: {shear_x: 29.6 kN, moment_x: 1 kNm}}
      expect: {sheared_flanges: false}
      from: *apart
    - job: {section: *rhs, material: *S355, actions: {shear: 78.6 kN, moment_y: 1 kNm}}
      expect: {sheared_flanges: true}
      from: *apart
    - job: {section: *rhs, material: *S355, actions: {shear: 78.8 kN, moment_y: 1 kNm}}
      expect: {sheared_flanges: false}
      from: *apart
    - job:
        section: *chs
        material: *S355
        actions: {shear: -40 kN, shear_x: 30 kN}
      expect: {shear: 0.29334, shear_x: 0.29334}
      from: *apart
