- clause: 11.3.1
  name: gross
  title: Gross section
  uses: {d: section.depth, r: section.inside_radius}
  limits:
    tested_radius:
      equation: Table 11.1
      when: r > 5 * t
      require: r <= r_o
      otherwise: outside_limits
      because: a section with such large bends must be tested
    small_radius:
      equation: Table 11.1
      require: r <= 5 * t
      otherwise: no_rule
      because: the correction for large radii (11.3.4.4.2) is not among these rules
  steps:
    r_o: {equation: "11.6", unit: mm, means: greatest radius of an effective corner, formula: 0.04 * t * E / p_y}
    r_m:
      unit: mm
      means: radius given to the corners of the mid-line
      cases:
        sharp: {when: t <= 3.2 mm, formula: 0}
        round:
          when: t > 3.2 mm
          formula: r + t / 2
          reading: The code has no model above 3.2 mm. Widths stay those of sharp corners, and properties take the true ones.
    d_w: {unit: mm, means: depth of the web between flange mid-lines, formula: d - t}
    A:   {unit: mm^2, means: gross area, mechanics: area, with: {r_m: r_m}}
    x_c: {unit: mm, means: distance from the web's mid-line to the centroid, mechanics: x_c, with: {r_m: r_m}}
    I_x: {unit: mm^4, means: second moment of area about x, mechanics: I_x, with: {r_m: r_m}}
    I_y: {unit: mm^4, means: second moment of area about y, mechanics: I_y, with: {r_m: r_m}}
    Q:   {unit: mm^3, means: first moment of the half above the x axis, mechanics: Q_x, with: {r_m: r_m}}
    x_s: {unit: mm, means: x of the shear centre from the web's mid-line, mechanics: x_s, with: {r_m: 0}}
    C_w: {unit: mm^6, means: warping constant, mechanics: C_w, with: {r_m: 0}}
    r_x: {unit: mm, means: radius of gyration about x, formula: sqrt(I_x / A)}
    r_y: {unit: mm, means: radius of gyration about y, formula: sqrt(I_y / A)}
  readings: >-
    The code speaks both of flat widths and of widths to the corners. Every width is taken along the mid-line,
    between sharp corners.
  notes: Sharp corners overstate the area of a usual section by 2 to 3%.
  assumes: The member has no holes.

- clause: 11.3.3
  name: distortional
  title: Distortional buckling
  limits:
    negligible:
      when: geometry.lipped
      require: p_y <= 350 MPa
      otherwise: incomplete
      because: above 350 MPa the code demands a check of distortional buckling and gives no rule, so none was made

- clause: 11.3.4.1
  name: compressed_element
  title: Element in uniform compression
  takes:
    element: {is: element, means: the element}
    in_beam: {is: flag, means: whether a web in bending restrains it}
  uses: {b_1: kept.b_1, b_2: kept.b_2}
  steps:
    kept:
      means: how the element is supported
      cases:
        stiffened:
          when: element.stiffened and (not element.lipped or lips.adequate)
          apply: stiffened_element
          with: {b: element.b, lipped: element.lipped, in_beam: in_beam}
        lip_ignored:
          when: element.role == "lip" and not lips.adequate
          steps:
            b_1: {unit: mm, means: length kept at the flange, formula: 0}
            b_2: {unit: mm, means: length kept at the free edge, formula: 0}
        unstiffened:
          when: otherwise
          apply: unstiffened_element
          with: {b: element.b, in_beam: in_beam and element.role == "flange"}

- clause: 11.3.4.2
  name: flange_in_bending
  title: Flange bent in its own plane
  takes:
    b: {unit: mm, means: width of the flange}
  uses: {b_1: b}
  limits:
    width:
      require: b / t <= 60 * epsilon
      otherwise: outside_limits
      because: the flange is too wide for its thickness
      reading: Within this limit the flange is stockier than 70 epsilon, and is fully effective like a web (11.3.4.4.5).
  steps:
    b_2: {unit: mm, means: length counted from edge 2, formula: 0}

- clause: 11.3.4.3
  name: lips
  title: Adequacy of the lips
  uses:
    b:     geometry.sharp.top_flange.b
    c:     geometry.sharp.top_lip.b
    theta: geometry.sharp.top_lip.angle
  limits:
    stiff_enough:
      when: geometry.lipped
      require: adequate
      otherwise: warning
      because: the lips are too short to stiffen the flanges, so a compressed lip is ignored and its flange is an outstand
  steps:
    I_min: {equation: "11.7", unit: mm^4, means: second moment that a lip needs, formula: t * b^3 / 375}
    I_lip: {unit: mm^4, means: second moment of a lip about the flange's mid-line, formula: t * c^3 * sin(theta)^2 / 3}
    adequate:
      means: whether the lips stiffen the flanges
      formula: geometry.lipped and I_lip >= I_min and theta >= 70 deg

- clause: 11.3.4.4.1
  name: effective_width
  title: Effective width of a flat element in uniform compression
  takes:
    b:   {unit: mm, means: width of the element}
    K:   {means: local buckling coefficient}
    f_c: {unit: MPa, means: compressive stress in the element}
  limits:
    stress: {require: f_c <= p_y, otherwise: outside_limits, because: the stress may not exceed the design strength}
  steps:
    p_cr: {equation: "11.11", unit: MPa, means: local buckling strength, formula: 0.904 * E * K * (t / b)^2}
    rho:  {equation: "11.10", means: stress ratio, formula: f_c / p_cr}
    beta:
      means: effective share of the width
      cases:
        stocky:  {equation: 11.9a, when: rho <= 0.123, formula: 1.0}
        slender: {equation: 11.9b, when: rho > 0.123, formula: (1 + 14 * (sqrt(rho) - 0.35)^4)^-0.2}
    b_e:  {equation: "11.8", unit: mm, means: effective width, formula: beta * b}
  gives: b_e
  examples:
    - given: {b: 60 mm, t: 1 mm, K: 4, f_c: 280 MPa, p_y: 280 MPa}
      expect: {beta: 0.673}
      within: 0.15%
      from: BS 5950-5 Table 5, which uses the same rule with 185 000 for 0.904 E

- clause: 11.3.4.4.3
  name: stiffened_element
  title: Element held at both edges
  takes:
    b:       {unit: mm, means: width of the element}
    lipped:  {is: flag, means: whether a lip holds its second edge}
    in_beam: {is: flag, means: whether a web in bending restrains it}
  uses: {d_w: gross.d_w, b_2: b_1}
  limits:
    lipped_width:
      clause: 11.3.4.2
      when: lipped
      require: b / t <= 60 * epsilon
      otherwise: outside_limits
      because: the lipped flange is too wide for its thickness
    width:
      clause: 11.3.4.2
      when: not lipped
      require: b / t <= 500 * epsilon
      otherwise: outside_limits
      because: the web is too deep for its thickness
    visible_buckles:
      clause: 11.3.4.2
      when: b / t > 250 * epsilon
      require: false
      otherwise: warning
      because: so slender a stiffened element may show buckles under working load
  steps:
    h: {means: ratio of web to flange, formula: d_w / b}
    K:
      means: local buckling coefficient
      cases:
        beam_flange:
          equation: 11.12a
          when: in_beam
          formula: max(5.4 - 1.4 * h / (0.6 + h) - 0.02 * h^3, 4)
          reading: For deep webs the printed formula falls below 4, which the clause always allows, so 4 is its floor.
        other:
          when: not in_beam
          formula: 4
          reading: Equation 11.12a counts on a web in bending, so it is kept for the flanges of beams.
    b_e: {apply: effective_width, with: {b: b, K: K, f_c: p_y}}
    b_1: {clause: 11.3.4.1, unit: mm, means: length kept at each edge, formula: b_e / 2}

- clause: 11.3.4.4.4
  name: outstand_coefficient
  title: Buckling coefficient of a beam's unstiffened flange
  takes:
    h: {means: ratio of web to flange}
  steps:
    K:
      equation: "11.14"
      means: local buckling coefficient
      formula: max(1.28 - 0.8 * h / (2 + h) - 0.0025 * h^2, 0.425)
      reading: For deep webs the printed formula falls below 0.425, which the clause always allows, so that is its floor.
  gives: K
  examples:
    - {given: {h: 2}, expect: {K: 0.870000}, from: &text model-computed by a separate calculation from the clause's text}
    - {given: {h: 10}, expect: {K: 0.425000}, from: *text}

- clause: 11.3.4.4.4
  name: unstiffened_element
  title: Element held at one edge
  takes:
    b:       {unit: mm, means: width of the element}
    in_beam: {is: flag, means: whether it is a flange that a web in bending restrains}
  uses: {d_w: gross.d_w, b_1: b_eu}
  limits:
    width:
      clause: 11.3.4.2
      require: b / t <= 60 * epsilon
      otherwise: outside_limits
      because: the unstiffened element is too wide for its thickness
    visible_buckles:
      clause: 11.3.4.2
      when: b / t > 30 * epsilon
      require: false
      otherwise: warning
      because: so slender an unstiffened element may show buckles under working load
  steps:
    h: {means: ratio of web to flange, formula: d_w / b}
    K:
      means: local buckling coefficient
      cases:
        beam_flange: {when: in_beam, apply: outstand_coefficient, with: {h: h}}
        other:
          when: not in_beam
          formula: 0.425
          reading: >-
            Equation 11.14 is kept for the flanges of beams. The code has no rule for an outstand under a stress gradient,
            so any other is taken as uniformly compressed.
    b_e:  {apply: effective_width, with: {b: b, K: K, f_c: p_y}}
    b_eu: {equation: "11.13", unit: mm, means: effective width at the supported edge, formula: 0.89 * b_e + 0.11 * b}
    b_2:  {unit: mm, means: length kept at the free edge, formula: 0}

- clause: 11.3.4.4.5
  name: web_in_bending
  title: Web with one edge in tension
  takes:
    d_w:  {unit: mm, means: depth of the web between flange mid-lines}
    y_c:  {unit: mm, means: depth of the neutral axis below the compression flange}
    f_c1: {unit: MPa, means: compressive stress at the edge of the web}
  uses: {b_1: kept.b_1, b_2: kept.b_2}
  limits:
    depth:
      clause: 11.3.4.2
      require: d_w / t <= 500 * epsilon
      otherwise: outside_limits
      because: the web is too deep for its thickness
    visible_buckles:
      clause: 11.3.4.2
      when: d_w / t > 250 * epsilon
      require: false
      otherwise: warning
      because: so slender a stiffened element may show buckles under working load
  steps:
    b_e1:
      equation: "11.17"
      unit: mm
      means: effective length next to the compression flange
      formula: 0.95 * t * sqrt(E / f_c1)
      reading: The neutral axis is iterated, as 11.4.1 demands, so 11.17 takes the place of 11.15a.
    b_e3:
      equation: 11.15b
      unit: mm
      means: effective length on the compressed side of the neutral axis
      formula: 1.5 * b_e1
      reading: The words put b_e3 at the tension edge. It is taken next to the neutral axis, since b_t is added to it.
    b_t: {unit: mm, means: length in tension, formula: d_w - y_c}
    kept:
      means: whether the web is fully effective
      cases:
        whole:
          when: d_w / t <= 70 * epsilon or b_e1 + b_e3 + b_t >= d_w
          steps:
            b_1: {unit: mm, means: length kept from the compressed edge, formula: d_w}
            b_2: {unit: mm, means: length kept from the tension edge, formula: 0}
        reduced:
          when: otherwise
          steps:
            b_1: {unit: mm, means: length kept from the compressed edge, formula: b_e1}
            b_2: {unit: mm, means: length kept from the tension edge, formula: b_e3 + b_t}
