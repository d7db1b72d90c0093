- clause: 3.1.6
  name: elastic
  title: Elastic constants
  steps:
    E:  {unit: MPa, means: modulus of elasticity, formula: 205000 MPa}
    nu: {means: Poisson's ratio, formula: 0.3}
    G:  {unit: MPa, means: shear modulus, formula: E / (2 * (1 + nu))}

- clause: 3.8.1.1
  name: design_strength
  title: Design strength of steel strip
  takes:
    t: {unit: mm, means: thickness of the strip}
  uses:
    Y_s:       material.yield_strength
    U_s:       material.tensile_strength
    class:     material.steel_class
    ductility: material.ductility
  limits:
    thickness:
      clause: "11.1"
      require: t <= 4 mm
      otherwise: outside_limits
      because: the rules for thin sections stop at 4 mm
    yield_strength:
      clause: "11.1"
      require: Y_s <= 550 MPa
      otherwise: outside_limits
      because: the rules for thin sections stop at a yield strength of 550 MPa
    uncertified_use:
      clause: 3.1.4
      when: class == "3"
      require: false
      otherwise: warning
      because: Class 3 steel must be tested, and may be used only for minor elements
    ductility_known:
      clause: 3.8.1.3
      when: Y_s >= 460 MPa and t <= 1 mm
      require: ductility != "unconfirmed"
      otherwise: warning
      because: >-
        this thin high-strength strip is taken to have low ductility; if it meets 3.8.1.2,
        set material.ductility to normal
  steps:
    band:
      clause: 4.2.1
      means: strength band
      cases:
        normal: {when: Y_s <= 460 MPa, formula: '"normal"'}
        high:   {when: Y_s > 460 MPa, formula: '"high"'}
    factors:
      clause: 4.2.1
      table: Table 4.1
      by: [class, band]
      columns:
        gamma_m1: {means: material factor on the yield strength}
        gamma_m2: {means: material factor on the tensile strength}
      rows:
        class_1:         ["1",  normal, 1.0, 1.1]
        class_2:         ["2",  normal, 1.1, 1.2]
        class_1H:        ["1H", high,   1.0, 1.05]
        class_1_as_1H:   ["1",  high,   1.0, 1.05]
        class_1H_as_1:   ["1H", normal, 1.0, 1.1]
      no_row: {stop: outside_limits, because: Table 4.1 has no factors for Class 2 steel above 460 MPa}
    p_yu:
      equation: "3.5"
      unit: MPa
      means: cap set by the tensile strength
      cases:
        thin_high_strength: {when: Y_s >= 460 MPa and t <= 1 mm, formula: 1.12 * U_s / factors.gamma_m2}
        ordinary:           {when: otherwise, formula: U_s / factors.gamma_m2}
    low_ductility:
      clause: 3.8.1.3
      means: whether the strip is taken to have low ductility
      formula: ductility == "low" or (ductility == "unconfirmed" and Y_s >= 460 MPa and t <= 1 mm)
    p_yd:
      clause: 3.8.1.3
      unit: MPa
      means: cap for strip of low ductility
      reading: The two printed ranges of thickness overlap. The lower strength is taken up to 0.6 mm.
      cases:
        thinnest: {when: t <= 0.6 mm, formula: "min(0.75 * Y_s, 450 MPa)"}
        thin:     {when: 0.6 mm < t <= 1 mm, formula: "min(0.90 * Y_s, 495 MPa)"}
        thick:    {when: t > 1 mm, stop: outside_limits, because: strip of low ductility is covered only up to 1 mm}
    p_y:
      unit: MPa
      means: design strength
      least_of:
        yield:         {equation: "3.5", when: class != "3", formula: Y_s / factors.gamma_m1}
        fracture:      {when: class != "3", formula: p_yu}
        uncertified:   {equation: 3.1.4, when: class == "3", formula: "min(170 MPa, Y_s)"}
        low_ductility: {when: low_ductility, formula: p_yd}
  gives: p_y

- clause: 3.8.1
  name: strength
  title: Design strength of the section
  steps:
    p_y: {apply: design_strength, with: {t: t}}
    epsilon: {clause: 11.3.4.2, means: strength factor on width limits, formula: sqrt(275 MPa / p_y)}
  notes: No gain in strength from cold forming (11.2.2.1) is taken.

- clause: 3.8.1.3
  name: axial_use
  title: Steel for ties and struts
  uses: {low_ductility: strength.p_y.low_ductility}
  limits:
    ductile:
      require: not low_ductility
      otherwise: outside_limits
      because: >-
        strip of low ductility may be used only in beams and sheeting; if it meets 3.8.1.2,
        set material.ductility to normal
