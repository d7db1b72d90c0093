- clause: 2.1.1
  name: thickness
  title: Design thickness
  uses: {t_base: section.base_thickness, t_nom: section.nominal_thickness, t_coat: section.coating}
  steps:
    t:
      unit: mm
      means: base thickness of the steel
      cases:
        coated: {when: given(t_nom), formula: t_nom - t_coat}
        base:   {when: otherwise, formula: t_base}

- clause: 2.1.2.1
  name: gross
  title: Full section
  uses: {d: section.depth, b_o: section.width, r_i: section.inside_radius}
  limits:
    bend:
      clause: 1.3.5
      require: r_i / t <= 8
      otherwise: outside_limits
      because: so large a corner is not a bend, and cannot be taken as fully effective
  steps:
    r_m: {unit: mm, means: radius of the mid-line at the bends, formula: r_i + t / 2}
    A_g: {unit: mm^2, means: area of the full section, mechanics: area, with: {r_m: r_m}}
    x_c: {unit: mm, means: distance from the web's mid-line to the centroid, mechanics: x_c, with: {r_m: r_m}}
    I_x: {unit: mm^4, means: second moment of area about x, mechanics: I_x, with: {r_m: r_m}}
    I_y: {unit: mm^4, means: second moment of area about y, mechanics: I_y, with: {r_m: r_m}}
    I_2: {unit: mm^4, means: second moment about the minor principal axis, mechanics: I_minor, with: {r_m: r_m}}
    x_s: {clause: E1, unit: mm, means: x of the shear centre from the web's mid-line, mechanics: x_s, with: {r_m: 0}}
    I_w: {clause: E1, unit: mm^6, means: warping constant, mechanics: C_w, with: {r_m: 0}}
    J:   {clause: E1, unit: mm^4, means: torsion constant, formula: A_g * t^2 / 3}
    beta_y: {clause: E2, equation: E2(2), unit: mm, means: monosymmetry constant, mechanics: beta_y, with: {r_m: 0}}
    Z_f: {unit: mm^3, means: full section modulus about x, formula: I_x / (d / 2)}
    x_web: {unit: mm, means: distance from the centroid to the back of the web, formula: x_c + t / 2}
    x_tip: {unit: mm, means: distance from the centroid to the flange tips, formula: b_o - x_web}
    r_x: {unit: mm, means: radius of gyration about x, formula: sqrt(I_x / A_g)}
    r_y: {unit: mm, means: radius of gyration about y, formula: sqrt(I_y / A_g)}
    r_2: {unit: mm, means: radius of gyration about the minor principal axis, formula: sqrt(I_2 / A_g)}
    x_o: {unit: mm, means: x of the shear centre from the centroid, formula: x_s - x_c}
    r_o1:
      clause: D1.1.1.2
      equation: D1.1.1(6)
      unit: mm
      means: polar radius of gyration about the shear centre
      formula: sqrt(r_x^2 + r_y^2 + x_o^2)
  notes: The shear centre and the warping and monosymmetry constants are those of sharp corners, as the clause allows.
  assumes: The member has no holes.

# In the effective sections below, one flange or lip is worked and stands for its twin. Edge 1 is nearer the web.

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
      when: geometry.lipped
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

- clause: 2.1.2.3
  name: kept
  title: Lengths that an element keeps
  takes:
    b_1: {unit: mm, means: length kept at edge 1}
    b_2: {unit: mm, means: length kept at edge 2}

- clause: 2.1.2.3
  name: free_edge
  title: Free edges
  steps:
    b_0: {unit: mm, means: length counted from the far edge of an outstand or of a whole element, formula: 0}

- clause: 2.1.3.1
  name: proportions
  title: Flat width over thickness
  subject_to: gross
  uses: {d_1: geometry.flat.web.b, b: geometry.flat.top_flange.b, d: geometry.flat.top_lip.b}
  limits:
    flange: {require: b / t <= 60, otherwise: outside_limits, because: the flange is too wide for its thickness}
    lip:
      when: geometry.lipped
      require: d / t <= 60
      otherwise: outside_limits
      because: the lip is too long for its thickness
    web: {require: d_1 / t <= 500, otherwise: outside_limits, because: the web is too deep for its thickness}
    visible_buckles:
      when: d_1 / t > 250 or (not geometry.lipped and b / t > 30)
      require: false
      otherwise: warning
      because: so slender an element is likely to show buckles at its design load

- clause: 2.1.3.4
  name: beam_web
  title: Depth over thickness of a beam's web
  uses: {d_1: geometry.flat.web.b, t_w: t}
  limits:
    depth:
      require: d_1 / t_w <= 200
      otherwise: outside_limits
      because: so slender a web needs stiffeners if the member is to be a beam
