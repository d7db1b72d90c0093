- clause: "4.2"
  name: proportions
  title: Greatest ratios of width to thickness
  uses: {d: gross.d, b: geometry.sharp.top_flange.b, b_L: geometry.sharp.top_lip.b}
  limits:
    lipped_flange:
      equation: 4.2 a
      when: lips.adequate
      require: b / t <= 60
      otherwise: outside_limits
      because: the lipped flange is too wide for its thickness
    web:
      equation: 4.2 b
      require: d / t <= 500
      otherwise: outside_limits
      because: the web is too deep for its thickness
    plain_flange:
      equation: 4.2 c
      when: not lips.adequate
      require: b / t <= 60
      otherwise: outside_limits
      because: the unstiffened flange is too wide for its thickness
    lip:
      equation: 4.2 c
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
      when: (not lips.adequate and b / t > 30) or (geometry.lipped and b_L / t > 30)
      require: false
      otherwise: warning
      because: so slender an unstiffened element may show buckles under working load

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
    stiff:
      means: whether a lip is stiff enough
      cases:
        no_lip:  {when: not geometry.lipped, formula: false}
        square:  {when: geometry.lipped and theta == 90 deg, formula: B_L >= B / 5}
        splayed: {when: geometry.lipped and theta != 90 deg, formula: I_lip >= I_min and abs(theta - 90 deg) <= 20 deg}
    adequate: {means: whether the lips stiffen the flanges, formula: geometry.lipped and stiff}

- clause: "4.6"
  name: ignored_lip
  title: Compressed lip that is too short to stiffen its flange
  takes:
    b: {unit: mm, means: width of the lip}
  steps:
    b_1: {unit: mm, means: length kept at the flange, formula: 0}
    b_2: {unit: mm, means: length kept at the free edge, formula: 0}
  readings: The code does not say what to do with so short a lip. It is left out, since it buckles with the flange's edge.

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
