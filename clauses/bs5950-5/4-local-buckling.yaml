- clause: "4.2"
  name: proportions
  title: Greatest ratios of width to thickness
  uses: {d: gross.d, b: geometry.sharp.top_flange.b, b_L: geometry.sharp.top_lip.b}
  limits:
    lipped_flange:
      equation: a
      when: lips_adequate
      require: b / t <= 60
      otherwise: outside_limits
      because: the lipped flange is too wide for its thickness
    web:
      equation: b
      require: d / t <= 500
      otherwise: outside_limits
      because: the web is too deep for its thickness
    plain_flange:
      equation: c
      when: not lips_adequate
      require: b / t <= 60
      otherwise: outside_limits
      because: the unstiffened flange is too wide for its thickness
    lip:
      equation: c
      when: geometry.lipped
      require: b_L / t <= 60
      otherwise: outside_limits
      because: the lip is too long for its thickness
    visible_web_buckles:
      when: d / t > 250
      require: false
      otherwise: warning
      because: so slender a web may show buckles under working load
    visible_outstand_buckles:
      when: (not lips_adequate and b / t > 30) or (geometry.lipped and b_L / t > 30)
      require: false
      otherwise: warning
      because: so slender an unstiffened element may show buckles under working load
  examples:
    - job: {section: {shape: lipped_channel, depth: 501, width: 61, lip: 60.5, base_thickness: 1, inside_radius: 1}}
      expect: {lipped_flange: true, web: true, lip: true}
      from: &limits the clause's limits
    - job: {section: {shape: lipped_channel, depth: 502, width: 61.5, lip: 61, base_thickness: 1, inside_radius: 1}}
      expect: {lipped_flange: outside_limits, web: outside_limits, lip: outside_limits}
      from: *limits
    - job: {section: {shape: channel, depth: 251, width: 60.5, base_thickness: 1, inside_radius: 1}}
      expect: {plain_flange: true, visible_web_buckles: true}
      from: *limits
    - job: {section: {shape: channel, depth: 252, width: 61, base_thickness: 1, inside_radius: 1}}
      expect: {plain_flange: outside_limits, visible_web_buckles: false}
      from: *limits
    - job: {section: {shape: channel, depth: 100, width: 31, base_thickness: 1, inside_radius: 1}}
      expect: {visible_outstand_buckles: false}
      from: *limits
    - job: {section: {shape: lipped_channel, depth: 100, width: 50, lip: 31, base_thickness: 1, inside_radius: 1}}
      expect: {visible_outstand_buckles: false}
      from: *limits
    - job: {section: {shape: lipped_channel, depth: 300, width: 31, lip: 5, base_thickness: 1, inside_radius: 1}}
      expect: {visible_outstand_buckles: true}
      from: *limits
    - job: {section: {shape: lipped_channel, depth: 100, width: 50, lip: 30.5, base_thickness: 1, inside_radius: 1}}
      expect: {visible_outstand_buckles: true}
      from: *limits

- clause: "4.3"
  name: effective_width
  title: Basic effective width
  takes:
    b:   {unit: mm, means: width of the element}
    K:   {means: local buckling coefficient}
    f_c: {unit: MPa, means: compressive stress on the effective element}
  steps:
    p_cr: {unit: MPa, means: local buckling stress, formula: 0.904 * E * K * (t / b)^2}
    b_eff:
      unit: mm
      means: effective width
      cases:
        stocky:  {when: f_c / p_cr <= 0.123, formula: b}
        slender: {when: f_c / p_cr > 0.123, formula: b * (1 + 14 * (sqrt(f_c / p_cr) - 0.35)^4)^-0.2}
  gives: b_eff
  examples:
    - given: {b: 40 mm, t: 1 mm, K: 4, f_c: 280 MPa}
      expect: {b_eff: 37.04 mm}
      within: 0.12%
      from: Table 5, which prints 0.926
    - given: {b: 100 mm, t: 1 mm, K: 4, f_c: 280 MPa}
      expect: {b_eff: 40.5 mm}
      within: 0.27%
      from: Table 5, which prints 0.405
    - given: {b: 300 mm, t: 1 mm, K: 4, f_c: 280 MPa}
      expect: {b_eff: 45.3 mm}
      within: 0.73%
      from: Table 5, which prints 0.151
    - given: {b: 20 mm, t: 1 mm, K: 4, f_c: 200 MPa}
      expect: {p_cr: 1853.20 MPa, b_eff: 20.0000 mm}
      from: &text model-computed by a separate calculation from the clause's text
    - {given: {b: 90 mm, t: 1.5 mm, K: 5, f_c: 350 MPa}, expect: {b_eff: 60.6248 mm}, from: *text}

- clause: 4.4.1
  name: stiffened_element
  title: Stiffened element in uniform compression
  takes:
    b:   {unit: mm, means: width of the element}
    K:   {means: local buckling coefficient}
    f_c: {unit: MPa, means: compressive stress on the effective element}
  uses: {b_2: b_1}
  steps:
    b_eff: {apply: effective_width, with: {b: b, K: K, f_c: f_c}}
    b_1:   {clause: "4.1", unit: mm, means: length kept at each edge, formula: b_eff / 2}
  examples:
    - {given: {b: 90 mm, t: 1.5 mm, K: 5, f_c: 350 MPa}, expect: {b_1: 30.3124 mm, b_2: 30.3124 mm}, from: *text}

- clause: 4.5.1
  name: unstiffened_element
  title: Unstiffened element in uniform compression
  takes:
    b:   {unit: mm, means: width of the element}
    K:   {means: local buckling coefficient}
    f_c: {unit: MPa, means: compressive stress on the effective element}
  uses: {b_1: b_eu}
  steps:
    b_eff: {apply: effective_width, with: {b: b, K: K, f_c: f_c}}
    b_eu:  {unit: mm, means: effective width at the supported edge, formula: 0.89 * b_eff + 0.11 * b}
    b_2:   {clause: "4.1", unit: mm, means: length kept at the free edge, formula: 0}
  examples:
    - given: {b: 20 mm, t: 1 mm, K: 0.425, f_c: 280 MPa}
      expect: {b_eu: 13.92 mm}
      within: 0.15%
      from: Table 6, which prints 0.696
    - given: {b: 50 mm, t: 1 mm, K: 0.425, f_c: 280 MPa}
      expect: {b_eu: 17.6 mm}
      within: 0.31%
      from: Table 6, which prints 0.352
    - {given: {b: 45 mm, t: 1.5 mm, K: 0.8, f_c: 350 MPa}, expect: {b_1: 26.5191 mm, b_2: 0}, from: *text}

- clause: 4.5.2
  name: bent_outstand
  title: Unstiffened element bent so that its free edge is compressed
  takes:
    b:    {unit: mm, means: width of the element}
    D_c:  {unit: mm, means: distance from the gross neutral axis to the free edge}
    f_cf: {unit: MPa, means: compressive stress at the free edge}
  uses: {b_1: kept.b_1, b_2: kept.b_2}
  steps:
    R:
      means: stress at the supported edge over that at the free edge
      formula: max((D_c - b) / D_c, -1)
      reading: The code sets no least R, and K grows without limit as R nears -3. R is held at -1 or above.
    K:    {means: local buckling coefficient, formula: 1.7 / (3 + R)}
    kept: {apply: unstiffened_element, with: {b: b, K: K, f_c: f_cf}}
  readings: The stress f_cf is taken to act at the end of b_eu, and not at the original tip.
  examples:
    - {given: {b: 48 mm, D_c: 36 mm, f_cf: 280 MPa, t: 2 mm}, expect: {K: 0.637500, b_1: 34.0012 mm}, from: *text}
    - {given: {b: 48 mm, D_c: 15 mm, f_cf: 280 MPa, t: 2 mm}, expect: {R: -1.00000, K: 0.850000}, from: *text}

- clause: "4.6"
  name: lips
  title: Adequacy of the lips
  uses:
    B:     geometry.sharp.top_flange.outside
    B_L:   geometry.sharp.top_lip.outside
    b_L:   geometry.sharp.top_lip.b
    theta: geometry.sharp.top_lip.angle
  limits:
    stiff_enough:
      when: geometry.lipped
      require: adequate
      otherwise: warning
      because: the lips are too short to stiffen the flanges, so a compressed lip is ignored and its flange is unstiffened
  steps:
    I_min: {unit: mm^4, means: second moment that a lip needs, formula: t * B^3 / 375}
    I_lip: {unit: mm^4, means: second moment of a lip about the flange's mid-line, formula: t * b_L^3 * sin(theta)^2 / 3}
    adequate:
      means: whether the lips stiffen the flanges
      cases:
        no_lip:  {when: not geometry.lipped, formula: false}
        square:  {when: geometry.lipped and theta == 90 deg, formula: B_L >= B / 5}
        splayed: {when: geometry.lipped and theta != 90 deg, formula: I_lip >= I_min and abs(theta - 90 deg) <= 20 deg}
  examples:
    - given: {B_L: 10 mm}
      job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
      expect: {adequate: true}
      from: *limits
    - given: {B_L: 9.9 mm}
      job: {section: *lipped}
      expect: {adequate: false, stiff_enough: false}
      from: *limits
    - given: {theta: 70 deg}
      job: {section: *lipped}
      expect: {I_min: 666.667 mm^4, I_lip: 1615.34 mm^4, adequate: true}
      from: *text
    - given: {theta: 69.8 deg}
      job: {section: *lipped}
      expect: {adequate: false}
      from: *limits
    - given: {theta: 110.2 deg}
      job: {section: *lipped}
      expect: {adequate: false}
      from: *limits

- clause: "4.6"
  name: ignored_lip
  title: Compressed lip that is too short to stiffen its flange
  takes:
    b: {unit: mm, means: width of the lip}
  steps:
    b_1: {unit: mm, means: length kept at the flange, formula: 0}
    b_2: {unit: mm, means: length kept at the free edge, formula: 0}
  readings: The code does not say what to do with so short a lip. It is left out, since it buckles with the flange's edge.
  examples:
    - {given: {b: 8 mm}, expect: {b_1: 0, b_2: 0}, from: the reading above}

- clause: "4.6"
  name: distortional
  title: Distortional buckling
  limits:
    unchecked:
      when: geometry.lipped
      require: false
      otherwise: warning
      because: >-
        this code has no check of distortional buckling, in which a flange and its lip rotate together, and none was made;
        the least size of lip is its only guard, and may not be enough for thin or strong steel
  examples:
    - job: {section: *lipped}
      expect: {unchecked: false}
      from: the limit above
    - job: {section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}}
      expect: {unchecked: true}
      from: the limit above
