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
    corners:
      for_each: bend in view.bends
      where: gross.r_m > 0 and (bend.outer.role != "lip" or bend.outer.zone == "tension" or lips.adequate)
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
  examples:
    - job:
        section: &slender {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &S450 {yield_strength: 450, tensile_strength: 540}
      given: {view: geometry.sharp.top}
      expect: {y_c: 106.32 mm, I_e: 4.3399e6 mm^4, M_c: 18.368 kNm}
      from: &apart model-computed by a separate calculation from the clause's text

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
  examples:
    - job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: {moment_x: -2 kNm}
      expect: {M_c: 3.1151 kNm, section_moment_x: 0.64203}
      from: *apart
    - job:
        section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: *S280
      expect: {M_c: 9.5198 kNm, principal_axis: false}
      from: *apart
    - job:
        section: &rounded {shape: lipped_channel, depth: 250, width: 75, lip: 25, base_thickness: 1.5, inside_radius: 12}
        material: *S280
      expect: {M_c: 11.036 kNm}
      from: *apart
    - job:
        section: &short_lip {shape: lipped_channel, depth: 150, width: 70, lip: 12, base_thickness: 1.5, inside_radius: 9}
        material: *S280
      expect: {M_c: 3.8274 kNm}
      from: *apart
    - {job: {section: *slender, material: *S450}, expect: {M_c: incomplete}, from: *apart}

- clause: 11.4.2.2
  name: minor_section
  title: Moment capacity about y
  takes:
    view: {is: element, means: the section seen from its compressed side}
  uses: {h: view.h, stiffened: lips.adequate, y_e: effective.y_e, I_e: effective.I_e, flats: effective.flats}
  steps:
    parts:
      for_each: element in view.elements
      means: how the element is stressed
      cases:
        compressed:
          when: element.zone == "compression" or (element.zone == "gradient" and element.tip_compressed and not stiffened)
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
    corners:
      for_each: bend in view.bends
      where: gross.r_m > 0 and (bend.outer.role != "lip" or bend.outer.zone == "tension" or lips.adequate)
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
  examples:
    - job: {section: *slender, material: *S450}
      given: {view: geometry.sharp.left}
      expect: {M_cy: 4.148 kNm}
      from: *apart

- clause: 11.4.2.2
  name: bending_y
  title: Section in bending about y
  subject_to: distortional
  uses: {L_Ez: member.effective_length_twist}
  limits:
    principal_axis:
      require: geometry.symmetric
      otherwise: incomplete
      because: y is not a principal axis of a zed, and the code has no rule for the bending about x that comes with it
    minor_axis:
      clause: 11.4.7.1
      when: M_y != 0 and gross.I_y > gross.I_x
      require: given(L_Ez) and L_Ez == 0
      otherwise: incomplete
      because: >-
        y is this section's major axis, and the code has no rule for lateral buckling under a moment about it;
        if the member cannot twist, set member.effective_length_twist to restrained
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
  examples:
    - job: {section: *plain, material: *S280, actions: {moment_y: -0.5 kNm}}
      expect: {M_cy_tips: 0.27495 kNm, M_cy: 0.7255 kNm, section_moment_y: 0.68918}
      from: *apart
    - {job: {section: *rounded, material: *S280}, expect: {M_cy_tips: 2.2776 kNm, M_cy_web: 2.0064 kNm}, from: *apart}
    - {job: {section: *short_lip, material: *S280}, expect: {M_cy_tips: 0.19583 kNm}, from: *apart}
    - {job: {section: *zed, material: *S280}, expect: {M_cy: incomplete}, from: *apart}
    - job:
        section: {shape: channel, depth: 50, width: 80, base_thickness: 3, inside_radius: 3}
        material: *S280
        actions: {moment_y: 0.1 kNm}
      expect: {M_cy: incomplete}
      from: *apart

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
  examples:
    - job: {section: *slender, material: *S450}
      expect: {p_vy: 270 MPa, p_vcr: 89.265 MPa, V: 34.43 kN, V_peak: 104.81 kN}
      from: *apart
    - {job: {section: *plain, material: *S280}, expect: {V: 33.6 kN}, from: *apart}

- clause: 11.4.4
  name: shear_checks
  title: Shear, alone and with bending
  uses: {V: actions.shear, F_t: actions.tension, V_c: shear.V, M_c: bending_x.M_c}
  limits:
    other_actions:
      when: F_c != 0 or F_t != 0 or M_y != 0
      require: false
      otherwise: warning
      because: the code combines shear only with a moment about x, so no axial force or moment about y is counted with it
  checks:
    shear:             {equation: "11.33", require: abs(V) <= V_c}
    bending_and_shear: {equation: "11.35", require: (V / V_c)^2 + (M_x / M_c)^2 <= 1}
  examples:
    - given: {V: -30 kN, V_c: 50 kN, M_x: 3 kNm, M_c: 6 kNm}
      expect: {shear: 0.6, bending_and_shear: 0.61, other_actions: true}
      from: *apart
    - {given: {F_t: 10 kN}, expect: {other_actions: false}, from: *apart}
