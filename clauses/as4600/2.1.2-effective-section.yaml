# One flange or lip is worked, and stands for its twin. An element's edge 1 is the one nearer the web.

- clause: 2.1.2.2
  name: compressed_section
  title: Effective section in compression
  subject_to: proportions
  takes:
    f_star: {unit: MPa, means: compressive stress}
  uses: {view: geometry.flat.left, A_e: effective.A_e, x_e: effective.y_e, none: free_edge.b_0}
  steps:
    web: {means: web, apply: stiffened_element, with: {b: view.web.b, f_star: f_star}}
    lip: {means: each lip, apply: unstiffened_element, with: {b: view.top_lip.b, f_star: f_star}}
    lipped: {means: each flange, apply: edge_stiffened_element, with: {b: view.top_flange.b, f_star: f_star, d_se: lip}}
    plain:  {means: each flange, apply: unstiffened_element, with: {b: view.top_flange.b, f_star: f_star}}
    parts:
      for_each: element in view.elements
      means: what each element keeps
      cases:
        web:           {when: element.role == "web", apply: kept, with: {b_1: web.b_1, b_2: web.b_1}}
        lipped_flange: {when: element.lipped, apply: kept, with: {b_1: lipped.b_2, b_2: lipped.b_1}}
        lip:           {when: element.role == "lip", apply: kept, with: {b_1: lipped.d_s, b_2: none}}
        plain_flange:  {when: otherwise, apply: kept, with: {b_1: plain.b_e, b_2: none}}
    effective: {apply: effective_section, with: {parts: parts, bends: view.bends}}
  examples:
    - given: {f_star: 450 MPa}
      job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {A_e: 380.80 mm^2, x_e: 22.548 mm}
      from: &text model-computed by a separate calculation from the standard's text
    - given: {f_star: 350 MPa}
      job: {section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {A_e: 263.36 mm^2, x_e: 7.2024 mm}
      from: *text
    - given: {f_star: 200 MPa}
      job: {section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {A_e: 388.24 mm^2}
      from: *text

- clause: 2.1.2.2
  name: major_section
  title: Effective section in bending about x
  subject_to: [proportions, beam_web]
  takes:
    view:      {is: element, means: the section seen from its compressed side}
    flange:    {is: element, means: the compressed flange}
    f_star:    {unit: MPa, means: stress in the extreme compression fibre}
    ideal_lip: {is: flag, means: whether the lip is taken to hold the flange fully}
  uses: {d: view.h, d_1: view.web.b, y_1: view.web.y_1, y_2: view.web.y_2, I_e: effective.I_e, none: free_edge.b_0}
  limits:
    short_lips:
      when: geometry.lipped and not geometry.symmetric
      require: flange.lip.outside <= d / 2
      otherwise: outside_limits
      because: the lips reach past the middle of the section
  steps:
    lip:
      means: compressed lip
      apply: outstand_with_gradient
      with:
        b: flange.lip.b
        f_1: f_star * (1 - flange.lip.y_1 / (d / 2))
        f_2: f_star * (1 - flange.lip.y_2 / (d / 2))
        tip_compressed: false
    lipped: {means: compressed flange, apply: edge_stiffened_element, with: {b: flange.b, f_star: f_star, d_se: lip}}
    held:   {means: compressed flange, apply: stiffened_element, with: {b: flange.b, f_star: f_star}}
    plain:  {means: compressed flange, apply: unstiffened_element, with: {b: flange.b, f_star: f_star}}
    flanges:
      for_each: element in view.elements
      where: element.role != "web"
      means: what each element keeps
      cases:
        in_tension: {when: element.zone == "tension", apply: kept, with: {b_1: element.b, b_2: none}}
        lipped_flange:
          when: element.zone != "tension" and element.lipped and not ideal_lip
          apply: kept
          with: {b_1: lipped.b_2, b_2: lipped.b_1}
        lip:
          when: element.zone != "tension" and element.role == "lip" and not ideal_lip
          apply: kept
          with: {b_1: lipped.d_s, b_2: none}
        held_flange:
          when: element.zone != "tension" and element.lipped and ideal_lip
          apply: kept
          with: {b_1: held.b_1, b_2: held.b_1}
        ideal_lip:
          when: element.zone != "tension" and element.role == "lip" and ideal_lip
          apply: kept
          with: {b_1: lip.b_e, b_2: none}
        plain_flange: {when: otherwise, apply: kept, with: {b_1: plain.b_e, b_2: none}}
    y_c:
      unit: mm
      means: depth of the neutral axis below the extreme compression fibre
      iterate:
        start: d / 2
        repeat:
          web:
            for_each: element in view.elements
            where: element.role == "web"
            apply: element_with_gradient
            with: {b: d_1, f_1: f_star * (1 - y_1 / y_c), f_2: f_star * (1 - y_2 / y_c)}
          parts: {join: [flanges, web]}
          effective: {apply: effective_section, with: {parts: parts, bends: view.bends}}
        next: effective.y_e
        until: {change_below: 0.001 mm, at_most: 50 passes, on_cycle: keep_greater}
    Z_e: {unit: mm^3, means: effective section modulus, formula: I_e / y_c}
  gives: Z_e
  examples:
    - given: {view: geometry.flat.top, flange: geometry.flat.top.top_flange, f_star: 450 MPa, ideal_lip: false}
      job: {section: {shape: lipped_channel, depth: 300, width: 40, lip: 15, base_thickness: 1.6, inside_radius: 3}}
      expect: {y_c: 165.1 mm, Z_e: 3.729e4 mm^3}
      from: *text
    - given: {view: geometry.flat.top, flange: geometry.flat.top.top_flange, f_star: 350 MPa, ideal_lip: false}
      job: {section: *plain}
      expect: {y_c: 55.79 mm, Z_e: 9053 mm^3}
      from: *text
    - given: {view: geometry.flat.top, flange: geometry.flat.top.top_flange, f_star: 450 MPa, ideal_lip: true}
      job: {section: {shape: lipped_channel, depth: 200, width: 100, lip: 40, base_thickness: 1.6, inside_radius: 2}}
      expect: {y_c: 115.4 mm, Z_e: 3.379e4 mm^3}
      from: *text
    - given: {view: geometry.flat.top, flange: geometry.flat.top.top_flange}
      job: {section: {shape: lipped_zed, depth: 80, width: 80, lip: 40, base_thickness: 2, inside_radius: 2}}
      expect: {short_lips: true}
      from: &limits the clause's limits
    - given: {view: geometry.flat.top, flange: geometry.flat.top.top_flange}
      job: {section: {shape: lipped_zed, depth: 80, width: 80, lip: 40.4, base_thickness: 2, inside_radius: 2}}
      expect: {short_lips: outside_limits}
      from: *limits
    - given: {view: geometry.flat.top, flange: geometry.flat.top.top_flange, f_star: 450 MPa}
      job: {section: *cee}
      expect: {lip.f_1: 419.41 MPa, lip.f_2: 365.76 MPa}
      from: *text

- clause: 2.1.2.2
  name: major_modulus
  title: Effective modulus about x
  takes:
    f_star:    {unit: MPa, means: stress in the extreme compression fibre}
    ideal_lip: {is: flag, means: whether the lip is taken to hold the flange fully}
  uses: {top: geometry.flat.top, bottom: geometry.flat.bottom}
  steps:
    Z_e:
      unit: mm^3
      means: which flange is compressed
      cases:
        top_compressed:    {when: M_x_star >= 0, apply: major_section, with: {view: top, flange: top.top_flange}}
        bottom_compressed: {when: M_x_star < 0, apply: major_section, with: {view: bottom, flange: bottom.bottom_flange}}
      with: {f_star: f_star, ideal_lip: ideal_lip}
  gives: Z_e
  examples:
    - given: {f_star: 350 MPa, ideal_lip: false, M_x_star: -1 kNm}
      job: {section: *zed}
      expect: {Z_e: 2.958e4 mm^3}
      from: *text
    - given: {f_star: 450 MPa, ideal_lip: false}
      job: {section: *cee}
      expect: {Z_e: 36600 mm^3}
      within: 0.2%
      from: "BlueScope Lysaght's table, section C20019"

- clause: 2.1.2.3
  name: kept
  title: Lengths that an element keeps
  takes:
    b_1: {unit: mm, means: length kept at edge 1}
    b_2: {unit: mm, means: length kept at edge 2}
  examples:
    - {given: {b_1: 10 mm, b_2: 20 mm}, expect: {b_1: 10.00 mm, b_2: 20.00 mm}, from: &source the definition}

- clause: 2.1.2.3
  name: free_edge
  title: Free edges
  steps:
    b_0: {unit: mm, means: length counted from the far edge of an outstand or of a whole element, formula: 0}
  examples:
    - {expect: {b_0: 0}, from: *source}
