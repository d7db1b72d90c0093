- clause: 5.2.2.1
  name: major_section
  title: Moment capacity about x
  takes:
    view: {is: element, means: the section seen from its compressed side}
    p_0:  {unit: MPa, means: limiting compressive stress}
  uses: {d: gross.d, b: geometry.sharp.top_flange.b, y_c: effective.y_e, I_e: effective.I_e}
  steps:
    h: {clause: 5.2.2.4, means: ratio of web to flange, formula: d / b}
    K:
      means: local buckling coefficient of the flange
      cases:
        lipped: {when: lips_adequate, apply: lipped_flange_coefficient}
        plain:  {when: not lips_adequate, apply: plain_flange_coefficient}
      with: {h: h}
    parts:
      for_each: element in view.elements
      means: how the element is stressed and supported
      cases:
        stiffened_flange:
          when: element.zone == "compression" and element.role == "flange" and lips_adequate
          apply: stiffened_element
          with: {K: K, f_c: p_0}
        unstiffened_flange:
          when: element.zone == "compression" and element.role == "flange" and not lips_adequate
          apply: unstiffened_element
          with: {K: K, f_c: p_0}
        short_lip:
          when: element.zone == "compression" and element.role == "lip" and not lips_adequate
          apply: ignored_lip
        whole:
          when: otherwise
          apply: whole_element
      with: {b: element.b}
    corners:   {for_each: bend in view.bends, where: false}  # sharp corners: no bend is counted
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    y_t:       {unit: mm, means: distance from the neutral axis to the tension flange, formula: d - y_c}
    M_cc:      {unit: kNm, means: moment at which the compression flange reaches p_0, formula: p_0 * I_e / y_c}
    M_ct:      {unit: kNm, means: moment at which the tension flange yields, formula: p_y * I_e / y_t}
    M_c:
      unit: kNm
      means: moment capacity about x
      least_of:
        compression_flange: {formula: M_cc}
        tension_flange:     {formula: M_ct}
  gives: M_c
  readings: Distances are measured to the flanges' mid-lines.
  notes: >-
    The web counts in full, since p_0 allows for its buckling, and so do the lips (5.2.2.7).
    No plastic reserve (5.2.2.1, 5.2.3) is taken.
  examples:
    - given: {view: geometry.sharp.top, p_0: 308.7592 MPa}
      job:
        section: {shape: lipped_channel, depth: 140, width: 70, lip: 22, base_thickness: 1.2, inside_radius: 2}
        material: &S350 {yield_strength: 350, tensile_strength: 420}
      expect: {y_c: 74.4701 mm, M_ct: 6.02196 kNm, M_c: 4.58903 kNm}
      from: &text model-computed by a separate calculation from the clause's text
    - given: {view: geometry.sharp.top, p_0: 280 MPa}
      job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
      expect: {y_c: 51.7137 mm, M_ct: 3.48039 kNm, M_c: 3.11511 kNm}
      from: *text
    - given: {view: geometry.sharp.top, p_0: 263.2 MPa}
      job:
        section: &short {shape: lipped_channel, depth: 150, width: 60, lip: 8, base_thickness: 1.5, inside_radius: 2}
        material: *S280
      expect: {y_c: 84.4694 mm, M_ct: 5.11594 kNm, M_c: 3.64537 kNm}
      from: *text

- clause: 5.2.2.1
  name: bending_x
  title: Section in bending about x
  subject_to: [proportions, distortional]
  uses: {D: section.depth, d: gross.d}
  limits:
    principal_axis:
      when: not geometry.symmetric
      require: false
      otherwise: warning
      because: a zed is taken to bend about the axis normal to its web, so something must stop it deflecting sideways
  steps:
    D_c: {clause: 5.2.2.2, unit: mm, means: depth of the compression zone of the gross section, formula: d / 2}
    p_0: {means: web, apply: limiting_stress, with: {D: D, D_c: D_c}}
    M_c:
      unit: kNm
      means: which flange is compressed
      cases:
        top_compressed:    {when: M_x >= 0, apply: major_section, with: {view: geometry.sharp.top}}
        bottom_compressed: {when: M_x < 0, apply: major_section, with: {view: geometry.sharp.bottom}}
      with: {p_0: p_0}
  capacities: {section_moment_x: M_c}
  checks:
    section_moment_x: {require: abs(M_x) <= M_c}
  leaves: Deflection (5.7) has not been checked.
  examples:
    - job:
        section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: *S350
        actions: {moment_x: -8 kNm}
      expect: {D_c: 99.2000 mm, p_0: 302.563 MPa, M_c: 10.2188 kNm, section_moment_x: 0.782870, principal_axis: false}
      from: *text
    - job: {section: {shape: channel, depth: 150, width: 62, base_thickness: 1, inside_radius: 1}, material: *S280}
      expect: {M_c: outside_limits}
      from: the limits of 4.2

- clause: 5.2.2.1
  name: minor_section
  title: Moment capacity about y
  takes:
    view: {is: element, means: the section seen from its compressed side}
    D_c:  {unit: mm, means: distance from the gross neutral axis to the compressed side}
    tips: {is: flag, means: whether the tip of a flange is compressed}
  uses:
    B:     section.width
    B_m:   view.h
    d:     gross.d
    b:     geometry.sharp.top_flange.b
    y_e:   effective.y_e
    I_e:   effective.I_e
    flats: effective.flats
  steps:
    D:   {unit: mm, means: depth in the plane of bending, formula: B}
    p_0: {means: flanges, apply: limiting_stress, with: {D: D, D_c: D_c}}
    f_c:
      unit: MPa
      means: greatest compressive stress
      cases:
        free_edge: {when: tips and not lips_adequate, formula: p_y}
        held_edge: {when: otherwise, formula: p_0}
    K_web: {apply: web_coefficient, with: {h: b / d}}
    parts:
      for_each: element in view.elements
      means: how the element is stressed and supported
      cases:
        compressed_web:
          when: element.zone == "compression" and element.role == "web"
          apply: stiffened_element
          with: {K: K_web, f_c: f_c}
        compressed_lip:
          when: element.zone == "compression" and element.role == "lip" and lips_adequate
          apply: unstiffened_element
          with: {K: least_coefficients.K_u, f_c: f_c}
        short_lip:
          when: element.zone == "compression" and element.role == "lip" and not lips_adequate
          apply: ignored_lip
        free_edge_compressed:
          when: element.role == "flange" and element.tip_compressed and not lips_adequate
          apply: bent_outstand
          with: {D_c: D_c, f_cf: f_c}
        whole:
          when: otherwise
          apply: whole_element
      with: {b: element.b}
    corners:   {for_each: bend in view.bends, where: false}  # sharp corners: no bend is counted
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    y_c:       {unit: mm, means: distance from the neutral axis to the last effective fibre, formula: y_e - min(flats.y_top)}
    y_t:       {unit: mm, means: distance from the neutral axis to the tension fibre, formula: B_m - y_e}
    M_cc:      {unit: kNm, means: moment at which the compressed side reaches f_c, formula: f_c * I_e / y_c}
    M_ct:      {unit: kNm, means: moment at which the tension side yields, formula: p_y * I_e / y_t}
    M_cy:
      unit: kNm
      means: moment capacity about y
      least_of:
        compression_side: {formula: M_cc}
        tension_side:     {formula: M_ct}
  gives: M_cy
  notes: About y the capacity ends at first yield. No plastic reserve (5.2.2.1, 5.2.3) is taken.
  examples:
    - given: {view: geometry.sharp.right, D_c: 33.93893 mm, tips: true}
      job:
        section: &broad {shape: lipped_channel, depth: 100, width: 58, lip: 25, base_thickness: 1, inside_radius: 2}
        material: *S350
      expect: {f_c: 345.033 MPa, M_cc: 1.06855 kNm, M_cy: 1.06855 kNm}
      from: *text
    - given: {view: geometry.sharp.left, D_c: 23.06107 mm, tips: false}
      job: {section: *broad, material: *S350}
      expect: {f_c: 350.000 MPa, M_cc: 1.25269 kNm, M_cy: 1.25269 kNm}
      from: *text
    - given: {view: geometry.sharp.right, D_c: 36.75 mm, tips: true}
      job: {section: *plain, material: *S280}
      expect: {f_c: 280.000 MPa, M_cc: 0.378460 kNm, M_cy: 0.378460 kNm}
      from: *text

- clause: 5.2.2.1
  name: bending_y
  title: Section in bending about y
  subject_to: [proportions, distortional]
  uses:
    x_c:     gross.x_c
    x_right: geometry.sharp.right.web.y_1
    x_left:  geometry.sharp.left.web.y_1
    L_Ez:    member.effective_length_twist
  limits:
    principal_axis:
      require: geometry.symmetric
      otherwise: incomplete
      because: y is not a principal axis of a zed, and the code has no rule for the bending about x that comes with it
    minor_axis:
      clause: 5.6.1
      when: M_y != 0 and gross.I_y > gross.I_x
      require: given(L_Ez) and L_Ez == 0
      otherwise: incomplete
      because: >-
        y is this section's major axis, and the code has no rule for lateral buckling under a moment about it;
        if the member cannot twist, set member.effective_length_twist to restrained
  steps:
    M_cy_tips:
      means: flange tips compressed
      apply: minor_section
      with: {view: geometry.sharp.right, D_c: x_right - x_c, tips: true}
    M_cy_web:
      means: web side compressed
      apply: minor_section
      with: {view: geometry.sharp.left, D_c: x_left + x_c, tips: not geometry.symmetric}
    M_cy:
      unit: kNm
      means: moment capacity about y, in the sense of the moment
      least_of:
        tips_compressed: {when: M_y >= 0, formula: M_cy_tips}
        web_compressed:  {when: M_y <= 0, formula: M_cy_web}
  capacities: {section_moment_y: M_cy}
  examples:
    - job: {section: *short, material: *S280}
      expect: {M_cy_tips: 0.203543 kNm, M_cy_web: 1.04703 kNm, M_cy: 0.203543 kNm}
      from: *text
    - job: {section: *zed, material: *S350}
      expect: {M_cy: incomplete}
      from: the limits above
    - job:
        section: {shape: channel, depth: 50, width: 80, base_thickness: 3, inside_radius: 3}
        material: *S280
        actions: {moment_y: 0.5 kNm}
      expect: {M_cy: incomplete}
      from: the limits above

- clause: 5.2.2.1
  name: bending_y_check
  title: Moment about y
  subject_to: flange_curling
  uses: {M_cy: bending_y.M_cy}
  checks:
    section_moment_y: {require: abs(M_y) <= M_cy}
  examples:
    - job: {section: *plain, material: *S280, actions: {moment_y: -0.5 kNm}}
      expect: {section_moment_y: 0.677964}
      from: *text

- clause: 5.2.2.2
  name: limiting_stress
  title: Limiting stress of an element bent in its own plane
  takes:
    D:   {unit: mm, means: overall depth in the plane of bending}
    D_c: {unit: mm, means: distance from the gross neutral axis to the compressed side}
  limits:
    positive:
      require: p_0w > 0
      otherwise: outside_limits
      because: the element is so slender that the formula leaves it no strength
  steps:
    D_w: {unit: mm, means: equivalent depth, formula: "max(D, 2 * D_c)"}
    p_0w:
      unit: MPa
      means: stress at which the element's buckling ends its strength
      formula: (1.13 - 0.0019 * (D_w / t) * sqrt(Y_s / 280 MPa)) * p_y
    p_0:
      unit: MPa
      means: limiting compressive stress
      least_of:
        buckling: {formula: p_0w}
        yielding: {formula: p_y}
  gives: p_0
  examples:
    - {given: {D: 200 mm, D_c: 99 mm, t: 1.5 mm, Y_s: 350 MPa, p_y: 336 MPa}, expect: {p_0: 284.513 MPa}, from: *text}
    - {given: {D: 90 mm, D_c: 65 mm, t: 1.5 mm, Y_s: 350 MPa, p_y: 336 MPa}, expect: {p_0: 317.821 MPa}, from: *text}
    - {given: {D: 60 mm, D_c: 29 mm, t: 1.5 mm, Y_s: 350 MPa, p_y: 336 MPa}, expect: {p_0: 336.000 MPa}, from: *text}
    - given: {D: 800 mm, D_c: 399 mm, t: 1.5 mm, Y_s: 350 MPa, p_y: 336 MPa}
      expect: {p_0: outside_limits}
      from: the clause's limits
