- clause: 11.4.2.2
  name: major_section
  title: Moment capacity, with a web in bending
  takes:
    view: {is: element, means: the section seen from its compressed side}
  uses: {I_e: effective.I_e}
  limits:
    axis_in_webs:
      when: kind.free_form or kind.hat
      require: >-
        all(tension_side.element.role == "lip" or y_c <= min(tension_side.element.y_1, tension_side.element.y_2))
        and all(web.element.y_2 >= y_c)
      otherwise: no_rule
      because: local buckling moves the neutral axis past the end of a plate, and such a section is not worked here
    webs_held:
      clause: 11.3.4.3
      equation: "11.7"
      when: kind.hat
      require: all(web.element.root.b^3 * sin(web.element.angle)^2 / 3 >= web.element.b_c^3 / 375)
      otherwise: outside_limits
      because: a compressed brim or crown is too narrow to hold the edges of the webs
      reading: It must be as stiff as a lip would have to be for the compressed part of a web.
  steps:
    d_m:
      unit: mm
      means: depth between the extreme mid-lines
      cases:
        of_the_web: {when: geometry.basic, use: gross.d_w}
        overall:    {when: not geometry.basic, use: view.h}
    flange:
      for_each: element in view.elements
      where: >-
        (element.zone == "compression" and (element.level or not element.between_plates))
        or (element.zone == "gradient" and (element.lipped or not element.stiffened))
      apply: compressed_element
      with:
        element: element
        in_beam: not kind.free_form and kind.thin and element.role != "web" and element.web.zone == "gradient"
    upper_webs:
      for_each: element in view.elements
      where: element.zone == "compression" and not element.level and element.between_plates
    tension_side:
      for_each: element in view.elements
      where: element.zone == "tension"
      apply: whole_element
      with: {b: element.b}
    corners: {apply: counted_bends, with: {view: view, in_strut: false}}
    y_c:
      clause: 11.4.1
      unit: mm
      means: depth of the neutral axis below the compression flange
      iterate:
        start: d_m / 2
        repeat:
          web:
            for_each: element in view.elements
            where: element.zone == "gradient" and element.stiffened and not element.lipped
            means: where the neutral axis crosses it
            with: {d_w: element.b, f_c1: p_y}
            cases:
              upright: {when: geometry.basic, apply: web_in_bending, with: {y_c: y_c}}
              general: {when: not geometry.basic, apply: web_in_bending, with: {y_c: (y_c - element.y_1) / element.slope}}
          upper:
            for_each: element in upper_webs
            apply: web_in_compression
            with: {d_w: element.b, f_c1: p_y, f_c2: p_y * (y_c - element.y_2) / (y_c - element.y_1)}
          parts: {join: [flange, upper, web, tension_side]}
          effective: {apply: effective_section, with: {parts: parts, bends: corners}}
        next: effective.y_e
        until: {change_below: 0.001 mm, at_most: 50 passes}
    y_t: {unit: mm, means: distance from the neutral axis to the tension flange, formula: d_m - y_c}
    M_p: {apply: inelastic_reserve, with: {effective: effective, y_c: y_c, y_t: y_t}}
    M_c:
      unit: kNm
      means: moment capacity
      cases: &first_yield
        compression_yields: {equation: 11.26a, when: y_c >= y_t, formula: p_y * I_e / y_c}
        tension_yields:     {equation: 11.26b, when: not options.inelastic_reserve and y_t >= y_c, formula: p_y * I_e / y_t}
        redistributed:      {when: options.inelastic_reserve and y_t > y_c, formula: M_p}
  gives: M_c
  readings: Figure 11.8 is lost, so y_c and y_t are measured to the flanges' mid-lines.
  examples:
    - job:
        section: &slender {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &S450 {yield_strength: 450, tensile_strength: 540}
      given: {view: geometry.sharp.top}
      expect: {y_c: 106.32 mm, I_e: 4.3399e6 mm^4, M_c: 18.368 kNm}
      from: &apart model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: hat, depth: 121, width: 61, brim: 13.6, base_thickness: 1, inside_radius: 1}
        material: *S450
      given: {view: geometry.sharp.bottom}
      expect: {webs_held: outside_limits}
      from: &brim model-computed, as a fifth of the 66.2 mm of web that is compressed
    - job:
        section: {shape: hat, depth: 121, width: 61, brim: 13.9, base_thickness: 1, inside_radius: 1}
        material: *S450
      given: {view: geometry.sharp.bottom}
      expect: {webs_held: true}
      from: *brim
    - job: {section: {shape: custom, points: [[0, 0], [0, 70], [80, 70], [80, 150], [120, 150], [120, 0], [0, 0]],
            base_thickness: 1, inside_radius: 1}, material: {yield_strength: 280, tensile_strength: 360}}
      given: {view: geometry.sharp.top}
      expect: {y_c: 93.041 mm, M_c: 3.7129 kNm}
      from: *apart
    - job: {options: {inelastic_reserve: true}}
      given: {view: geometry.sharp.top, y_c: 40 mm, y_t: 41 mm, M_p: 3 kNm}
      expect: {M_c: 3.0000 kNm}
      from: *apart

- clause: 11.4.2.2
  name: bending_x
  title: Section in bending about x
  serves: kind.thin
  subject_to: [distortional, held_edges, curling]
  limits:
    principal_axis:
      when: not (geometry.symmetric or geometry.symmetric_y or geometry.per_metre)
      require: false
      otherwise: warning
      because: the section is taken to bend about x, which is not a principal axis, so something must stop it deflecting sideways
    other_sense:
      # In a `beam` the other sense has points of its own.
      when: not given(beam) and not kind.reversible and reversal.reverses
      require: reversed.holds
      otherwise: fail
      because: the moment about x reverses along the member, and exceeds the capacity in that sense
  steps:
    M_cx_top:    {means: top compressed, apply: either_section, with: {view: geometry.sharp.top}}
    M_cx_bottom: {means: bottom compressed, apply: either_section, with: {view: geometry.sharp.bottom}}
    M_cx:
      unit: kNm
      means: moment capacity about x, in the sense of the moment
      least_of:
        top_compressed:    {when: M_x >= 0, formula: M_cx_top}
        bottom_compressed: {when: M_x <= 0, formula: M_cx_bottom}
    M_c:
      unit: kNm
      means: which flange is compressed
      cases:
        top_compressed:    {when: kind.reversible and M_x >= 0, apply: major_section, with: {view: geometry.sharp.top}}
        bottom_compressed: {when: kind.reversible and M_x < 0, apply: major_section, with: {view: geometry.sharp.bottom}}
        unlike_senses:     {when: not kind.reversible, use: M_cx}
    R_r:
      unit: kNm
      means: capacity in the other sense
      cases:
        positive_moment: {when: M_x >= 0, formula: M_cx_bottom}
        negative_moment: {when: M_x < 0, formula: M_cx_top}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_x, R: M_cx, M_r: reversal.M_r, R_r: R_r}
  capacities: {section_moment_x: M_c}
  checks:
    section_moment_x: {equation: "11.34", require: abs(M_x) <= M_c}
  leaves:
    - {when: not given(service), text: Deflection (11.4.8) has not been checked.}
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
    - job:
        section: {shape: lipped_zed, depth: 200, width: 74, bottom_width: 66, lip: 14, base_thickness: 1.5, inside_radius: 3}
        material: *S280
      expect: {M_cx_top: 5.5139 kNm, M_cx_bottom: 8.4879 kNm, M_c: 5.5139 kNm}
      from: *apart
    - job:
        section: {shape: lipped_zed, depth: 200, width: 65, lip: 20, lip_angle: 50, base_thickness: 1.5, inside_radius: 3}
        material: *S280
      expect: {M_c: 5.3898 kNm}
      from: *apart
    - job:
        section: {shape: hat, depth: 120, width: 80, brim: 30, web_angle: 60, base_thickness: 1, inside_radius: 2}
        material: *S280
        actions: {moment_x: 1 kNm}
      expect: {M_cx_top: 2.8389 kNm, M_cx_bottom: 2.6932 kNm, M_c: 2.8389 kNm}
      from: *apart
    - job:
        section: {shape: trapezoidal_sheet, depth: 60, pitch: 200, crest: 90, trough: 50, base_thickness: 0.8,
                  inside_radius: 3}
        material: *S280
      expect: {M_cx_top: 4.1310 kNm, M_cx_bottom: 4.3969 kNm}
      from: *apart
    - job:
        section: {shape: reentrant_sheet, depth: 51, pitch: 150, crest: 24, trough: 140, base_thickness: 1, inside_radius: 3}
        material: *S280
      expect: {M_cx_top: 4.3948 kNm, M_cx_bottom: 3.8255 kNm}
      from: *apart
    - job:
        section: {shape: angle, depth: 60, width: 60, base_thickness: 2, inside_radius: 3}
        material: *S280
      expect: {M_cx_top: 0.15050 kNm, M_cx_bottom: 0.48857 kNm}
      from: *apart
    - job:
        section: &pair {shape: back_to_back, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: *S280
      expect: {M_c: 13.951 kNm}
      from: *apart
    - job: &reversed
        section: {shape: hat, depth: 60, width: 120, brim: 25, base_thickness: 2, inside_radius: 2}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio: -0.5}
        actions: {moment_x: 2 kNm}
      given: {M_cx_top: 2 kNm, M_cx_bottom: 1 kNm}
      expect: {other_sense: true}
      from: the definition
    - {job: *reversed, given: {M_cx_top: 2 kNm, M_cx_bottom: 0.99 kNm}, expect: {other_sense: fail}, from: the definition}

- clause: 11.4.2.2
  name: minor_section
  title: Moment capacity, with no web in bending
  takes:
    view: {is: element, means: the section seen from its compressed side}
  uses: {h: view.h, y_e: effective.y_e, I_e: effective.I_e, flats: effective.flats}
  limits:
    axis_in_legs:
      when: kind.free_form
      require: >-
        all(parts.element.zone != "tension" or parts.element.role == "lip"
        or y_e <= min(parts.element.y_1, parts.element.y_2))
      otherwise: no_rule
      because: local buckling moves the neutral axis past the end of a plate, and such a section is not worked here
  steps:
    parts:
      for_each: element in view.elements
      means: how the element is stressed
      cases:
        compressed:
          when: >-
            element.zone == "compression" or (element.zone == "gradient" and
            (element.role == "lip" or (element.tip_compressed and not (element.lipped and element.lip.adequate))))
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
    corners: {apply: counted_bends, with: {view: view, in_strut: false}}
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    y_c: {unit: mm, means: distance from the neutral axis to the last effective fibre, formula: y_e - min(flats.y_top)}
    y_t: {unit: mm, means: distance from the neutral axis to the tension fibre, formula: h - y_e}
    M_p: {apply: inelastic_reserve, with: {effective: effective, y_c: y_c, y_t: y_t}}
    M_c: {unit: kNm, means: moment capacity, cases: *first_yield}
  gives: M_c
  readings: The clause is worded for a web between two flanges. Without one, each compressed element is reduced at p_y.
  examples:
    - job: {section: *slender, material: *S450}
      given: {view: geometry.sharp.left}
      expect: {M_c: 4.148 kNm}
      from: *apart

- clause: 11.4.2.2
  name: either_section
  title: Moment capacity in one sense
  takes:
    view: {is: element, means: the section seen from its compressed side}
  uses: {plates: view.plates}
  steps:
    has_web:
      means: whether the neutral axis crosses a plate that other plates hold at both edges
      formula: any(plates.zone == "gradient" and plates.stiffened and not plates.lipped)
    M_c:
      unit: kNm
      means: moment capacity
      with: {view: view}
      cases:
        with_web:    {when: has_web, apply: major_section}
        without_web: {when: not has_web, apply: minor_section}
  gives: M_c
  examples:
    - job: {section: *slender, material: *S450}
      given: {view: geometry.sharp.left}
      expect: {M_c: 4.148 kNm}
      from: *apart

- clause: 11.4.2.2
  name: bending_y
  title: Section in bending about y
  serves: kind.section
  subject_to: [distortional, held_edges, brims, connectors]
  uses: {L_Ez: member.effective_length_twist}
  limits:
    principal_axis:
      require: geometry.symmetric or geometry.symmetric_y
      otherwise: incomplete
      because: y is not a principal axis of this section, and the code has no rule for the bending about x that comes with it
    minor_axis:
      clause: 11.4.7.1
      when: not geometry.closed and M_y != 0 and gross.I_y > gross.I_x
      require: given(L_Ez) and L_Ez == 0
      otherwise: incomplete
      because: >-
        y is this section's major axis, and the code has no rule for lateral buckling under a moment about it;
        if the member cannot twist, set member.effective_length_twist to restrained
    other_sense:
      when: given(member.end_moment_ratio_y) and not geometry.symmetric_y and member.end_moment_ratio_y < 0
      require: reversed.holds
      otherwise: fail
      because: the moment about y reverses along the member, and exceeds the capacity in that sense
  steps:
    M_cy_tips: {means: +x side compressed, apply: either_section, with: {view: geometry.sharp.right}}
    M_cy_web:  {means: -x side compressed, apply: either_section, with: {view: geometry.sharp.left}}
    M_cy:
      unit: kNm
      means: moment capacity about y, in the sense of the moment
      least_of:
        tips_compressed: {when: M_y >= 0, formula: M_cy_tips}
        web_compressed:  {when: M_y <= 0, formula: M_cy_web}
    R_r:
      unit: kNm
      means: capacity in the other sense
      cases:
        positive_moment: {when: M_y >= 0, formula: M_cy_web}
        negative_moment: {when: M_y < 0, formula: M_cy_tips}
    reversed:
      means: where the moment is reversed
      apply: reversed_part
      with: {M: M_y, R: M_cy, M_r: -member.end_moment_ratio_y * abs(M_y), R_r: R_r}
  capacities: {section_moment_y: M_cy}
  checks:
    section_moment_y: {equation: "11.57", require: abs(M_y) <= M_cy}
  examples:
    - given: {M_y: -2 kNm, M_cy_web: 2 kNm, M_cy_tips: 1 kNm}
      job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio_y: -0.5}
      expect: {other_sense: true}
      from: the definition
    - given: {M_y: -2 kNm, M_cy_web: 2 kNm, M_cy_tips: 1 kNm}
      job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {end_moment_ratio_y: -0.51}
      expect: {other_sense: fail}
      from: the definition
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
    - job:
        section: {shape: hat, depth: 55, width: 90, brim: 25, base_thickness: 1, inside_radius: 2}
        material: *S280
      expect: {M_cy: 1.3395 kNm}
      from: *apart
    - job:
        section: *pair
        material: *S280
        member: {connector_spacing: 600}
      expect: {M_cy: 3.3217 kNm}
      from: *apart
    - job: {section: *plain, material: *S280}
      given: {M_y: 1 kNm, gross.I_y: 200 cm^4, L_Ez: 0}
      expect: {minor_axis: true}
      from: *apart
