# One flange or lip is worked, and stands for its twin. An element's edge 1 is the one nearer the web.

- clause: 2.1.2.2
  name: web_side_section
  title: Effective section in bending about y, web compressed
  subject_to: proportions
  takes:
    f:           {unit: MPa, means: stress that is reached}
    first_yield: {is: flag, means: whether the tension fibre may be the one to reach it}
  uses:
    view: geometry.flat.left
    b_o:  section.width
    b:    view.top_flange.b
    y_1:  view.top_flange.y_1
    y_2:  view.top_flange.y_2
    I_e:  effective.I_e
    none: free_edge.b_0
  steps:
    y_c:
      unit: mm
      means: distance of the neutral axis from the back of the web
      iterate:
        start: gross.x_web
        repeat:
          f_star:
            clause: 2.2.1.2
            unit: MPa
            means: stress in the web
            cases:
              tips_yield_first: {when: first_yield and y_c < b_o / 2, formula: f * y_c / (b_o - y_c)}
              web_reaches_it:   {when: otherwise, formula: f}
          web: {means: web, apply: stiffened_element, with: {b: view.web.b, f_star: f_star}}
          flange:
            means: each flange
            cases:
              lipped:
                when: geometry.lipped and y_c > y_1
                apply: element_with_gradient
                with: {b: b, f_1: f_star * (1 - y_1 / y_c), f_2: f_star * (1 - y_2 / y_c)}
              whole: {when: otherwise, apply: kept, with: {b_1: b, b_2: none}}
          parts:
            for_each: element in view.elements
            means: what each element keeps
            cases:
              web:    {when: element.role == "web", apply: kept, with: {b_1: web.b_1, b_2: web.b_1}}
              flange: {when: element.role == "flange", apply: kept, with: {b_1: flange.b_1, b_2: flange.b_2}}
              lip:    {when: element.role == "lip", apply: kept, with: {b_1: element.b, b_2: none}}
          effective: {apply: effective_section, with: {parts: parts, bends: view.bends}}
        next: effective.y_e
        until: {change_below: 0.001 mm, at_most: 50 passes, on_cycle: keep_greater}
    Z_e:
      unit: mm^3
      means: effective section modulus
      least_of:
        web:  {formula: I_e / y_c}
        tips: {when: first_yield, formula: I_e / (b_o - y_c)}
  gives: Z_e
  readings: >-
    A lipped flange bent in its own plane is treated as a web (2.2.3.2). A plain one is more in tension than in
    compression, so 2.3.2.2 leaves it whole.
  examples:
    - given: {f: 450 MPa, first_yield: true}
      job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {y_c: 29.74 mm, Z_e: 8892 mm^3}
      from: &text model-computed by a separate calculation from the standard's text
    - given: {f: 200 MPa, first_yield: false}
      job: {section: *cee}
      expect: {y_c: 28.27 mm, Z_e: 1.532e4 mm^3}
      from: *text
    - given: {f: 350 MPa, first_yield: true}
      job: {section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {y_c: 13.42 mm, Z_e: 2657 mm^3}
      from: *text
    - given: {f: 450 MPa, first_yield: true}
      job: {section: {shape: lipped_channel, depth: 106, width: 50, lip: 20, base_thickness: 1, inside_radius: 1}}
      expect: {y_c: 24.89 mm, Z_e: 2601 mm^3}
      from: *text
    - given: {f: 700 MPa, first_yield: false}
      job: {section: {shape: lipped_channel, depth: 130, width: 62, lip: 60, base_thickness: 1, inside_radius: 0}}
      expect: {y_c: 41.57 mm, Z_e: 3507 mm^3}
      from: *text
    - given: {f: 450 MPa, first_yield: true}
      job: {section: {shape: lipped_channel, depth: 122, width: 50, lip: 22, base_thickness: 1, inside_radius: 1}}
      expect: {y_c: 25.40 mm, Z_e: 2672 mm^3}
      from: *text

- clause: 2.1.2.2
  name: lip_side_section
  title: Effective section in bending about y, lips compressed
  subject_to: proportions
  takes:
    f_star: {unit: MPa, means: stress in the extreme compression fibre}
  uses:
    view: geometry.flat.right
    y_1:  view.top_flange.y_2
    y_2:  view.top_flange.y_1
    I_e:  effective.I_e
    none: free_edge.b_0
  steps:
    lip: {means: compressed lip, apply: unstiffened_element, with: {b: view.top_lip.b, f_star: f_star}}
    y_c:
      unit: mm
      means: distance of the neutral axis from the outer face of the compressed lip
      iterate:
        start: gross.x_tip
        repeat:
          flange:
            means: flange
            apply: element_with_gradient
            with: {b: view.top_flange.b, f_1: f_star * (1 - y_1 / y_c), f_2: f_star * (1 - y_2 / y_c)}
          parts:
            for_each: element in view.elements
            means: what each element keeps
            cases:
              in_tension: {when: element.zone == "tension", apply: kept, with: {b_1: element.b, b_2: none}}
              lip:
                when: element.zone != "tension" and element.role == "lip"
                apply: kept
                with: {b_1: lip.b_e, b_2: none}
              flange: {when: otherwise, apply: kept, with: {b_1: flange.b_2, b_2: flange.b_1}}
          effective: {apply: effective_section, with: {parts: parts, bends: view.bends}}
        next: effective.y_e
        until: {change_below: 0.001 mm, at_most: 50 passes, on_cycle: keep_greater}
    Z_e: {unit: mm^3, means: effective section modulus, formula: I_e / y_c}
  gives: Z_e
  readings: >-
    Clause 2.4 is for uniformly compressed flanges. Here the lip is an outstand and the flange is treated as a web,
    and the lip's stiffness is judged by the distortional check of the member.
  examples:
    - given: {f_star: 550 MPa}
      job: {section: {shape: lipped_channel, depth: 200, width: 100, lip: 40, base_thickness: 1.6, inside_radius: 2}}
      expect: {y_c: 68.64 mm, Z_e: 1.334e4 mm^3}
      from: *text
    - given: {f_star: 550 MPa}
      job: {section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {y_c: 64.27 mm, Z_e: 7301 mm^3}
      from: *text

- clause: 2.1.2.2
  name: tip_side_section
  title: Effective section in bending about y, plain flange tips compressed
  subject_to: proportions
  takes:
    f_star: {unit: MPa, means: stress in the extreme compression fibre}
  uses:
    view:  geometry.flat.right
    b:     view.top_flange.b
    x_tip: gross.x_tip
    b_e:   flange.b_e
    y_e:   effective.y_e
    I_e:   effective.I_e
    none:  free_edge.b_0
  steps:
    flange:
      means: each flange
      apply: outstand_with_gradient
      with: {b: b, f_1: f_star, f_2: f_star * (1 - b / x_tip), tip_compressed: true}
    parts:
      for_each: element in view.elements
      means: what each element keeps
      cases:
        web:    {when: element.role == "web", apply: kept, with: {b_1: element.b, b_2: none}}
        flange: {when: element.role != "web", apply: kept, with: {b_1: b_e, b_2: none}}
    effective: {apply: effective_section, with: {parts: parts, bends: view.bends}}
    y_c: {clause: 2.3.2.2, unit: mm, means: distance from the neutral axis to the effective edge, formula: y_e - (b - b_e)}
    Z_e: {unit: mm^3, means: effective section modulus, formula: I_e / y_c}
  gives: Z_e
  examples:
    - given: {f_star: 350 MPa}
      job: {section: {shape: channel, depth: 80, width: 90, base_thickness: 1.5, inside_radius: 1.5}}
      expect: {y_c: 29.906 mm, Z_e: 1337.9 mm^3}
      from: *text

- clause: 2.1.2.2
  name: minor_modulus
  title: Effective modulus about y
  takes:
    tips:        {is: flag, means: whether the flange tips are compressed}
    f:           {unit: MPa, means: stress that is reached}
    first_yield: {is: flag, means: whether the tension fibre may be the one to reach it}
  steps:
    Z_e:
      unit: mm^3
      means: which side is compressed
      cases:
        web:  {when: not tips, apply: web_side_section, with: {f: f, first_yield: first_yield}}
        lips: {when: tips and geometry.lipped, apply: lip_side_section, with: {f_star: f}}
        tips: {when: tips and not geometry.lipped, apply: tip_side_section, with: {f_star: f}}
  gives: Z_e
  examples:
    - {given: {tips: true, f: 450 MPa, first_yield: true}, job: {section: *cee}, expect: {Z_e: 9766 mm^3}, from: *text}
