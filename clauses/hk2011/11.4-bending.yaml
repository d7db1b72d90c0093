- clause: 11.4.2.2
  name: major_section
  title: Moment capacity about x
  takes:
    view: {is: element, means: the section seen from its compressed side}
  uses: {d_w: gross.d_w, I_e: effective.I_e}
  steps:
    flange:
      for_each: element in view.elements
      where: element.zone == "compression"
      apply: compressed_element
      with: {element: element, in_beam: true}
    tension_side:
      for_each: element in view.elements
      where: element.zone == "tension"
      apply: whole_element
      with: {b: element.b}
    corners: {for_each: bend in view.bends, where: gross.r_m > 0}
    y_c:
      clause: 11.4.1
      unit: mm
      means: depth of the neutral axis below the compression flange
      iterate:
        start: d_w / 2
        repeat:
          web:
            for_each: element in view.elements
            where: element.zone == "gradient"
            apply: web_in_bending
            with: {d_w: element.b, y_c: y_c, f_c1: p_y}
          parts: {join: [flange, web, tension_side]}
          effective: {apply: effective_section, with: {parts: parts, bends: corners}}
        next: effective.y_e
        until: {change_below: 0.001 mm, at_most: 50 passes}
    y_t: {unit: mm, means: distance from the neutral axis to the tension flange, formula: d_w - y_c}
    M_c:
      unit: kNm
      means: moment capacity about x
      cases:
        compression_yields: {equation: 11.26a, when: y_c >= y_t, formula: p_y * I_e / y_c}
        tension_yields:     {equation: 11.26b, when: y_t >= y_c, formula: p_y * I_e / y_t}
  gives: M_c
  readings: Figure 11.8 is lost, so y_c and y_t are measured to the flanges' mid-lines. No tension yielding is counted.

- clause: 11.4.2.2
  name: bending_x
  title: Section in bending about x
  subject_to: distortional
  limits:
    principal_axis:
      when: not geometry.symmetric
      require: false
      otherwise: warning
      because: a zed is taken to bend about the axis normal to its web, so something must stop it deflecting sideways
  steps:
    M_c:
      unit: kNm
      means: which flange is compressed
      cases:
        top_compressed:    {when: M_x >= 0, apply: major_section, with: {view: geometry.sharp.top}}
        bottom_compressed: {when: M_x < 0, apply: major_section, with: {view: geometry.sharp.bottom}}
  capacities: {section_moment_x: M_c}
  checks:
    section_moment_x: {equation: "11.34", require: abs(M_x) <= M_c}
  leaves: Deflection (11.4.8) has not been checked.

- clause: 11.4.2.2
  name: minor_section
  title: Moment capacity about y
  takes:
    view: {is: element, means: the section seen from its compressed side}
  uses: {h: view.h, y_e: effective.y_e, I_e: effective.I_e, flats: effective.flats}
  steps:
    parts:
      for_each: element in view.elements
      means: how the element is stressed
      cases:
        compressed:
          when: element.zone == "compression" or (element.zone == "gradient" and element.tip_compressed and not lips.adequate)
          apply: compressed_element
          with: {element: element, in_beam: false}
        in_tension:
          when: element.zone == "tension"
          apply: whole_element
          with: {b: element.b}
        bent:
          when: otherwise
          apply: flange_in_bending
          with: {b: element.b}
    corners: {for_each: bend in view.bends, where: gross.r_m > 0}
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    y_c: {unit: mm, means: distance from the neutral axis to the last effective fibre, formula: y_e - min(flats.y_top)}
    y_t: {unit: mm, means: distance from the neutral axis to the tension fibre, formula: h - y_e}
    M_cy:
      unit: kNm
      means: moment capacity about y
      cases:
        compression_yields: {equation: 11.26a, when: y_c >= y_t, formula: p_y * I_e / y_c}
        tension_yields:     {equation: 11.26b, when: y_t >= y_c, formula: p_y * I_e / y_t}
  gives: M_cy
  readings: >-
    The clause is worded for bending about x. About y, each compressed element is reduced at p_y,
    and the capacity ends at first yield.

- clause: 11.4.2.2
  name: bending_y
  title: Section in bending about y
  subject_to: distortional
  limits:
    principal_axis:
      require: geometry.symmetric
      otherwise: incomplete
      because: y is not a principal axis of a zed, and the code has no rule for the bending about x that comes with it
  steps:
    M_cy_tips: {means: flange tips compressed, apply: minor_section, with: {view: geometry.sharp.right}}
    M_cy_web:  {means: web side compressed, apply: minor_section, with: {view: geometry.sharp.left}}
    M_cy:
      unit: kNm
      means: moment capacity about y, in the sense of the moment
      least_of:
        tips_compressed: {when: M_y >= 0, formula: M_cy_tips}
        web_compressed:  {when: M_y <= 0, formula: M_cy_web}
  capacities: {section_moment_y: M_cy}
  checks:
    section_moment_y: {equation: "11.57", require: abs(M_y) <= M_cy}

- clause: 11.4.3.1
  name: shear
  title: Shear capacity
  uses: {d: section.depth, d_w: gross.d_w, I_x: gross.I_x, Q: gross.Q}
  steps:
    p_vy:  {equation: "11.27", unit: MPa, means: plastic shear strength, formula: 0.6 * p_y}
    p_vcr: {equation: "11.28", unit: MPa, means: shear buckling strength, formula: (1000 * t / d_w)^2 * 1 MPa}
    V_c:
      equation: "11.29"
      unit: kN
      means: capacity by average shear stress
      least_of:
        yielding: {formula: p_vy * d * t}
        buckling: {formula: p_vcr * d * t}
    V_peak: {unit: kN, means: shear at which the peak elastic stress reaches its limit, formula: 0.7 * p_y * I_x * t / Q}
    V:
      unit: kN
      means: shear capacity
      least_of:
        average_stress: {formula: V_c}
        peak_stress:    {formula: V_peak}
  capacities: {shear: V}

- clause: 11.4.4
  name: shear_checks
  title: Shear, alone and with bending
  uses: {V: actions.shear, V_c: shear.V, M_c: bending_x.M_c}
  checks:
    shear:             {equation: "11.33", require: abs(V) <= V_c}
    bending_and_shear: {equation: "11.35", require: (V / V_c)^2 + (M_x / M_c)^2 <= 1}
