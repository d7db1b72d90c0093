- clause: 9.4.1
  name: column_base
  title: Base plate
  serves: given(base_plate)
  uses:
    L:    base_plate.length
    W:    base_plate.width
    D:    section.depth
    B:    geometry.overall_width
    f_cu: base_plate.concrete_strength
  limits:
    symmetrical:
      require: kind.hollow or (kind.back_to_back and geometry.symmetric)
      otherwise: no_rule
      because: a base plate is checked only under a tube, or under two like channels back to back
    covers:
      require: L >= D and W >= B
      otherwise: outside_limits
      because: the plate is smaller than the column
  steps:
    w: {unit: MPa, means: greatest pressure on the concrete, formula: 0.6 * f_cu}
  assumes: The column stands at the middle of the plate.
  leaves: The joint between the column and the plate, the plate's toughness, and the foundation have not been checked.
  examples:
    - job:
        section: &RHS {shape: rectangular_tube, depth: 200, width: 100, base_thickness: 5, inside_radius: 5}
        base_plate: {length: 200, width: 100, concrete_strength: 30}
      expect: {w: 18.000 MPa}
      from: &apart model-computed by a separate calculation from the clause's text
    - {job: {section: *RHS, base_plate: {length: 300, width: 99}}, expect: {covers: outside_limits}, from: *apart}
    - {job: {base_plate: {length: 300}}, expect: {symmetrical: no_rule}, from: *apart}

- clause: 9.4.1
  name: base_in_compression
  title: Base plate under an axial force
  serves: given(base_plate)
  uses:
    N:    actions.base_compression
    L:    base_plate.length
    W:    base_plate.width
    t_p:  base_plate.thickness
    p_yp: base_plate.design_strength
    D:    section.depth
    B:    geometry.overall_width
    w:    column_base.w
  steps:
    c:
      equation: "9.37"
      unit: mm
      means: outstand that the plate can carry at that pressure
      formula: t_p / sqrt(3 * w / p_yp)
    L_e: {unit: mm, means: length of the effective portion, formula: "min(D + 2 * c, L)"}
    W_e: {unit: mm, means: width of the effective portion, formula: "min(B + 2 * c, W)"}
    h:
      unit: mm
      means: length of the part between the walls or flanges that is not effective
      formula: "max(D - 2 * t - 2 * c, 0)"
    A_e:
      unit: mm^2
      means: effective area
      reading: Figure 9.14 is lost. The effective portion is the plate within c of the column's section.
      cases:
        rectangular: {when: kind.hollow and not kind.round, formula: "L_e * W_e - h * max(B - 2 * t - 2 * c, 0)"}
        round:       {when: kind.round, formula: "pi / 4 * (min(L_e, W_e)^2 - h^2)"}
        open:        {when: not kind.hollow, formula: "L_e * W_e - h * max(W_e - 2 * t - 2 * c, 0)"}
    N_c: {unit: kN, means: capacity of the base in compression, formula: w * A_e}
  capacities: {base_compression: N_c}
  checks:
    base_compression: {require: N <= N_c}
  examples:
    - job:
        section: *RHS
        base_plate: &thin {length: 300, width: 130, thickness: 10, design_strength: 275, concrete_strength: 30}
        actions: {base_compression: 300 kN}
      expect: {base_compression: 0.65700}
      from: *apart
    - job:
        section: &CHS {shape: circular_tube, diameter: 114.3, base_thickness: 4}
        base_plate: &wide {length: 300, width: 300, thickness: 10, design_strength: 275, concrete_strength: 30}
      expect: {N_c: 306.46 kN}
      from: *apart
    - job: {section: *CHS, base_plate: *thin}
      expect: {N_c: 186.03 kN}
      from: *apart
    - job:
        section: &pair {shape: back_to_back, depth: 200, width: 60, lip: 15, base_thickness: 2, inside_radius: 3}
        base_plate: *wide
      expect: {N_c: 413.63 kN}
      from: *apart

- clause: 9.4.1
  name: base_forces
  title: Pressure and anchor force under a base plate
  serves: given(base_plate)
  uses:
    N: actions.base_compression
    M: actions.base_moment
    L: base_plate.length
    W: base_plate.width
    s: base_plate.anchor_spacing
    w: column_base.w
  limits:
    anchors_on_plate:
      when: lifts
      require: section.depth < s < L
      otherwise: outside_limits
      because: the two rows of anchor bolts must lie on the plate, beyond the column
    concrete:
      when: lifts
      require: N <= w * W * d_a and M_a <= w * W * d_a^2 / 2
      otherwise: fail
      because: the concrete under the plate cannot carry these forces
  steps:
    lifts:
      means: whether the anchor bolts are needed in tension
      formula: N <= 0 or abs(M) > N * (L - N / (w * W)) / 2
    d_a: {unit: mm, means: distance from the anchors in tension to the far end of the plate, formula: (L + s) / 2}
    M_a: {unit: kNm, means: moment about the anchors in tension, formula: abs(M) + N * s / 2}
    x:
      unit: mm
      means: length of the uniform pressure
      cases:
        bearing:  {when: not lifts, formula: L - 2 * abs(M) / N}
        anchored: {when: lifts and M_a > 0, formula: d_a - sqrt(d_a^2 - 2 * M_a / (w * W))}
        clear:    {when: lifts and M_a <= 0, formula: 0}
    q:
      unit: MPa
      means: pressure on the concrete
      cases:
        bearing:  {when: not lifts, formula: N / (W * x)}
        anchored: {when: lifts, formula: w}
    T:
      unit: kN
      means: tension in the worse row of anchor bolts
      cases:
        bearing:  {when: not lifts, formula: 0}
        anchored: {when: lifts and M_a > 0, formula: w * W * x - N}
        clear:    {when: lifts and M_a <= 0, formula: abs(M) / s - N / 2}
  examples:
    - job: &base {section: *RHS, base_plate: {length: 400, width: 200, thickness: 30, design_strength: 265,
                                                     concrete_strength: 30,
                                                     anchor_spacing: 300, anchors_in_row: 2}}
      given: {N: 100 kN, M: -18.6 kNm}
      expect: {x: 28.000 mm, q: 17.857 MPa, T: 0 kN}
      from: *apart
    - job: *base
      given: {N: 100 kN, M: -18.7 kNm}
      expect: {T: 0.27589 kN, q: 18.000 MPa}
      from: *apart
    - job: *base
      given: {N: -50 kN, M: 8 kNm}
      expect: {T: 51.429 kN}
      from: *apart
    - {job: *base, given: {N: -50 kN, M: -6 kNm}, expect: {T: 45.000 kN, x: 0 mm}, from: *apart}
    - {job: *base, given: {N: 0 kN, M: 220.5 kNm}, expect: {concrete: true}, from: *apart}
    - {job: *base, given: {N: 0 kN, M: 221 kNm}, expect: {concrete: fail}, from: *apart}
    - {job: *base, given: {N: 1260 kN, M: 31.5 kNm}, expect: {concrete: true}, from: *apart}
    - {job: *base, given: {N: 1430 kN, M: 3 kNm}, expect: {concrete: fail}, from: *apart}
    - {job: *base, given: {lifts: true, s: 200 mm}, expect: {anchors_on_plate: outside_limits}, from: *apart}
    - {job: *base, given: {lifts: true, s: 400 mm}, expect: {anchors_on_plate: outside_limits}, from: *apart}

- clause: 9.4.1
  name: base_anchor_force
  title: Tension in an anchor bolt
  serves: given(base_plate)
  replaces: {bolt_joint.F_0: F_0}
  uses:
    F_other: bolt_joint.F_0
    N: actions.base_compression
    M: actions.base_moment
    T: base_forces.T
    n: base_plate.anchors_in_row
  steps:
    F_0:
      unit: kN
      means: tension in one anchor bolt
      cases:
        pulled:  {when: (M != 0 or N < 0) and T > 0, formula: F_other + T / n}
        pressed: {when: otherwise, formula: F_other}
  examples:
    - {job: *base, given: {N: -50 kN, M: 0 kNm, T: 25 kN, F_other: 2 kN}, expect: {F_0: 14.500 kN}, from: *apart}
    - {job: *base, given: {N: 50 kN, M: 9 kNm, T: 25 kN, F_other: 2 kN}, expect: {F_0: 14.500 kN}, from: *apart}
    - {job: *base, given: {N: 0 kN, M: 0 kNm, T: 25 kN, F_other: 2 kN}, expect: {F_0: 2.0000 kN}, from: *apart}

- clause: 9.4.1
  name: base_in_bending
  title: Base plate under a moment or uplift
  serves: given(base_plate)
  uses:
    N:    actions.base_compression
    M:    actions.base_moment
    L:    base_plate.length
    W:    base_plate.width
    t_p:  base_plate.thickness
    p_yp: base_plate.design_strength
    s:    base_plate.anchor_spacing
    x:    base_forces.x
    q:    base_forces.q
    T:    base_forces.T
  limits:
    mild_steel:
      when: M != 0
      require: p_yp <= 275 MPa
      otherwise: outside_limits
      because: a base plate that carries a moment may not have a design strength above 275 MPa
    stiffened_tube:
      when: stiffened
      require: kind.hollow and not kind.round
      otherwise: no_rule
      because: stiffeners are checked only in line with the side walls of a rectangular tube
  steps:
    bent:      {means: whether a moment or uplift acts, formula: M != 0 or N < 0}
    stiffened: {means: the plate has stiffeners, formula: given(base_plate.stiffener_modulus)}
    k:
      means: share of the column's size that supports the plate
      cases:
        round: {when: kind.round, formula: 1 / sqrt(2), reading: A round tube is taken as the square within it.}
        other: {when: not kind.round, formula: 1}
    D:   {unit: mm, means: supported length, formula: k * section.depth}
    B:   {unit: mm, means: supported width, formula: k * geometry.overall_width}
    a:   {unit: mm, means: outstand at each end, formula: (L - D) / 2}
    x_a: {unit: mm, means: length of that outstand under pressure, formula: "min(x, a)"}
    M_c: {unit: kNm, means: moment on the outstand from the pressure, formula: q * W * x_a * (a - x_a / 2)}
    M_t:
      unit: kNm
      means: moment on the outstand from the anchors
      cases:
        pulled:  {when: T > 0, formula: T * (s - D) / 2}
        pressed: {when: T <= 0, formula: 0}
    b:
      unit: mm
      means: cantilever across the plate, or half the span between walls or stiffeners
      cases:
        tube: {when: kind.hollow, formula: "max(W - B, geometry.overall_width) / 2"}
        open: {when: not kind.hollow, formula: W / 2}
    b_o: {unit: mm, means: outstand at each side, formula: (W - B) / 2}
    c_a: {unit: mm, means: distance of a corner anchor beyond the column's side, formula: b_o - (L - s) / 2}
    m:
      unit: kN
      means: greatest moment in the plate for each unit of width
      reading: The code asks for an elastic analysis and gives no model. The plate is taken as cantilevers from the column.
      greatest_of:
        none:     {formula: 0}
        pressure: {when: not stiffened, formula: M_c / W}
        anchors:  {when: not stiffened and T > 0, formula: "M_t / min(W, base_plate.anchors_in_row * (s - D))"}
        across:   {when: x > a or (stiffened and x > 0), formula: q * b^2 / 2}
        corner:   {when: not stiffened and 0 < x <= a, formula: "q * x * b_o^2 / 2 / min(x + b_o / 2, L)"}
        corner_anchor:
          when: not stiffened and T > 0 and base_plate.anchors_in_row > 1 and c_a > 0
          formula: T / 2 * c_a / min(b_o, L)
        anchors_across: {when: stiffened, formula: "T * b / (2 * a)"}
    m_c: {unit: kN, means: elastic moment capacity of the plate for each unit of width, formula: p_yp * t_p^2 / 6}
    M_s: {unit: kNm, means: moment on the stiffeners, formula: "max(M_c, M_t)"}
  checks:
    base_plate_bending: {title: Base plate in bending, when: bent, require: m / m_c <= 1}
    base_stiffeners:
      title: Stiffeners of the base plate
      equation: "9.38"
      when: stiffened and bent
      require: M_s <= p_yp * base_plate.stiffener_modulus
  assumes: The anchors of a row are spread evenly, and are no nearer to the plate's sides than to its end.
  examples:
    - job: *base
      given: {x: 60 mm, q: 18 MPa, T: 30 kN, p_yp: 275 MPa, M: 20 kNm}
      expect: {base_plate_bending: 1.8327, M_t: 1.5000 kNm}
      from: *apart
    - {job: *base, given: {x: 0 mm, q: 18 MPa, T: 30 kN, p_yp: 355 MPa, M: 0 kNm}, expect: {bent: false}, from: *apart}
    - {job: *base, given: {N: -1 kN, x: 0 mm, T: 30 kN, s: 250 mm}, expect: {bent: true, m: 7.5000 kN}, from: *apart}
    - {job: *base, given: {N: 1 kN, x: 0 mm, T: 30 kN, s: 380 mm}, expect: {bent: false, m: 13.500 kN}, from: *apart}
    - {job: *base, given: {x: 60 mm, q: 18 MPa, T: 0 kN, p_yp: 277 MPa, M: 20 kNm}, expect: {m: outside_limits}, from: *apart}
    - job: {section: *CHS, base_plate: {length: 200, width: 300, design_strength: 275}}
      given: {x: 80 mm, q: 10 MPa, T: 0 kN}
      expect: {m: 60.049 kN, M_t: 0 kNm}
      from: *apart
    - job: {section: *pair, base_plate: {length: 300, width: 200, design_strength: 275}}
      given: {x: 80 mm, q: 10 MPa, T: 0 kN}
      expect: {m: 50.000 kN}
      from: *apart
    - job: &ribbed
        section: *RHS
        base_plate:
          length: 400
          width: 180
          thickness: 30
          design_strength: 265
          anchor_spacing: 300
          stiffener_modulus: 80 cm^3
      given: {x: 60 mm, q: 18 MPa, T: 30 kN}
      expect: {m: 22.500 kN, base_stiffeners: 0.64189}
      from: *apart
    - {job: *ribbed, given: {x: 0 mm, q: 18 MPa, T: 30 kN}, expect: {m: 7.5000 kN, M_s: 1.5000 kNm}, from: *apart}
    - job: &broad
        section: *RHS
        base_plate: {length: 300, width: 500, design_strength: 265, anchor_spacing: 250, anchors_in_row: 2}
      given: {x: 40 mm, q: 18 MPa, T: 0 kN}
      expect: {m: 102.86 kN}
      from: *apart
    - {job: *broad, given: {x: 0 mm, q: 18 MPa, T: 30 kN, s: 210 mm}, expect: {c_a: 155 mm, m: 11.625 kN}, from: *apart}
    - {job: *broad, given: {x: 0 mm, q: 18 MPa, T: 30 kN, base_plate.anchors_in_row: 1}, expect: {m: 15.000 kN}, from: *apart}
    - {job: *broad, given: {x: 0 mm, q: 18 MPa, T: 30 kN, W: 900 mm}, expect: {m: 18.750 kN}, from: *apart}
    - {job: *broad, given: {x: 40 mm, q: 18 MPa, T: 0 kN, W: 1300 mm}, expect: {m: 432.00 kN}, from: *apart}

- clause: 9.4.1
  name: base_loading
  title: Forces on the base
  serves: given(base_plate)
  uses: {N: actions.base_compression, M: actions.base_moment}
  limits:
    forces_known:
      require: N != 0 or M != 0
      otherwise: not_checked
      because: the member's forces are not passed to its base, so give actions.base_compression and base_moment
  checks:
    base_loading:
      title: Base plate
      when: >-
        actions.base_compression == 0 and actions.base_moment == 0
        and (actions.compression != 0 or actions.tension != 0 or M_x != 0 or M_y != 0)
      require: N <= base_in_compression.N_c
  examples:
    - {job: *base, given: {N: 0 kN, M: 0 kNm}, expect: {forces_known: not_checked}, from: *apart}
    - {job: *base, given: {N: 0 kN, M: 1 kNm}, expect: {forces_known: true}, from: *apart}
