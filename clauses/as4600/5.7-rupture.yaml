- clause: 5.7.1
  name: bolt_coped_web
  title: Shear rupture of a coped web
  serves: given(bolt.coped_depth)
  subject_to: bolt_layout
  uses:
    V_star: bolt_lines.S
    d_wc:   bolt.coped_depth
    n_h:    bolt_lines.n_h
    d_h:    bolt_holes.d_x
    t:      bolt.sheet_thickness
    f_u:    bolt_sheet.f_u
  steps:
    A_wn: {equation: 5.7.1(3), unit: mm^2, means: net area of the web, formula: (d_wc - n_h * d_h) * t}
    V_n:  {equation: 5.7.1(2), unit: kN, means: nominal shear capacity, formula: 0.6 * f_u * A_wn}
    phi:  {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor, formula: 0.75}
    R_d:  {unit: kN, means: design shear capacity of the beam's end, formula: phi * V_n}
  capacities: {bolt_coped_web: R_d}
  checks:
    bolt_coped_web: {equation: 5.7.1(1), require: V_star <= R_d}
  leaves: Bending and buckling of the coped length have not been checked.
  examples:
    - job: &end
        material: {yield_strength: 350, tensile_strength: 420}
        bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 30, edge_distance: 25, pitch: 45, gauge: 50, in_line: 3,
               lines: 1, coped_depth: 150}
        actions: {bolt_shear: 10 kN}
      expect: {R_d: 38.783 kN, bolt_coped_web: 0.77354}
      from: &text model-computed by a separate calculation from the standard's text

- clause: 5.7.2
  name: tension_rupture
  title: Tension rupture along a path
  takes:
    A_n: {unit: mm^2, means: net area along the path}
    f_u: {unit: MPa, means: tensile strength used in design}
  steps:
    N_t: {equation: 3.2.2(2), unit: kN, means: "nominal capacity in rupture, with k_t of 1", formula: 0.85 * A_n * f_u}
  gives: N_t
  examples:
    - {given: {A_n: 90 mm^2, f_u: 420 MPa}, expect: {N_t: 32.130 kN}, from: *text}

- clause: 5.7.3
  name: block_rupture
  title: Blocks that can tear out
  takes:
    t:   {unit: mm, means: thickness of the sheet}
    f_y: {unit: MPa, means: yield stress used in design}
    f_u: {unit: MPa, means: tensile strength used in design}
    n:   {means: number of fasteners in a line along the force}
    m:   {means: number of lines}
    L:   {unit: mm, means: distance from the first fastener of a line to the last}
    W:   {unit: mm, means: distance between the outer lines}
    e_1: {unit: mm, means: distance to the edge that the block moves towards}
    e_2: {unit: mm, means: distance from an outer line to the edge beside it}
    d_x: {unit: mm, means: size of a hole along the force}
    d_y: {unit: mm, means: size of a hole across the force}
    k_s: {means: factor on the tension face for the spacing of the lines}
  steps:
    L_av: {unit: mm, means: active length of a shear plane, formula: e_1 + L - n * d_x / 2}
    V_av: {unit: kN, means: capacity of one shear plane, formula: 0.6 * f_y * L_av * t}
    L_in: {unit: mm, means: net width between the outer lines, formula: W - (m - 1) * d_y}
    L_out: {unit: mm, means: net width beside an outer line, formula: e_2 - d_y / 2}
    R_n:
      equation: 5.7.3(2)
      unit: kN
      means: nominal capacity of the weakest block
      least_of:
        corner:
          formula: V_av + f_u * (L_in + L_out) * t * k_s
          reading: The print always counts two shear planes. A block that runs out to the side has only one.
        middle: {when: m > 1, formula: 2 * V_av + f_u * L_in * t * k_s}
        sides:  {when: m > 1, formula: 2 * V_av + f_u * (L_in * (m - 2) / (m - 1) + 2 * L_out) * t * k_s}
  gives: R_n
  examples:
    - given: {t: 2 mm, f_y: 350 MPa, f_u: 420 MPa, n: 3, m: 2, L: 90 mm, W: 50 mm, e_1: 30 mm, e_2: 25 mm, d_x: 14 mm,
              d_y: 18 mm,
              k_s: 0.92}
      expect: {R_n: 78.674 kN}
      from: *text
    - given: {t: 2 mm, f_y: 350 MPa, f_u: 420 MPa, n: 1, m: 2, L: 0 mm, W: 50 mm, e_1: 30 mm, e_2: 60 mm, d_x: 14 mm, d_y: 14 mm,
              k_s: 0.92}
      expect: {R_n: 47.141 kN}
      from: *text
    - given: {t: 2 mm, f_y: 350 MPa, f_u: 420 MPa, n: 1, m: 3, L: 0 mm, W: 200 mm, e_1: 30 mm, e_2: 20 mm, d_x: 14 mm,
              d_y: 14 mm,
              k_s: 0.92}
      expect: {R_n: 105.87 kN}
      from: *text
    - given: {t: 2 mm, f_y: 350 MPa, f_u: 420 MPa, n: 1, m: 1, L: 0 mm, W: 0 mm, e_1: 30 mm, e_2: 60 mm, d_x: 14 mm, d_y: 14 mm,
              k_s: 0.92}
      expect: {R_n: 50.618 kN}
      from: *text

- clause: 5.7.3
  name: bolt_block_shear
  title: Block shear rupture at the bolts
  serves: given(bolt.lines) or bolt_joint.grouped
  subject_to: bolt_layout
  uses:
    S_star: bolt_lines.S
    t:      bolt.sheet_thickness
    f_y:    bolt_sheet.f_y
    f_u:    bolt_sheet.f_u
    n:      bolt.in_line
    m:      bolt.lines
    L:      bolt_lines.L
    W:      bolt_lines.W
    e_1:    bolt.end_distance
    e_2:    bolt.edge_distance
    d_x:    bolt_holes.d_x
    d_y:    bolt_holes.d_y
  steps:
    k_s: {means: factor for the spacing of the lines, formula: 0.9 + 0.1 * bolt.diameter / bolt.gauge}
    along:
      means: force along the lines
      apply: block_rupture
      with: {t: t, f_y: f_y, f_u: f_u, n: n, m: m, L: L, W: W, e_1: e_1, e_2: e_2, d_x: d_x, d_y: d_y, k_s: k_s}
    across:
      means: force across the lines
      apply: block_rupture
      with: {t: t, f_y: f_y, f_u: f_u, n: m, m: n, L: W, W: L, e_1: e_2, e_2: e_1, d_x: d_y, d_y: d_x, k_s: 0.9}
      reading: Across the lines, the factor for spacing is given its least value.
    R_n:
      unit: kN
      means: nominal capacity in block shear
      least_of:
        along:  {formula: along}
        across: {when: bolt_joint.across, formula: across}
    phi: {means: capacity factor, formula: 0.80}
    R_d: {unit: kN, means: design capacity in block shear, formula: phi * R_n}
  capacities: {bolt_block_shear: R_d}
  checks:
    bolt_block_shear: {equation: 5.7.3(1), when: bolt_joint.V != 0, require: S_star <= R_d}
  assumes: Every line has the same number of bolts, and the end and the side of the sheet are both free edges.
  examples:
    - job: *end
      expect:
        {bolt_block_shear: 0.71059, across: 58.892 kN}
      from: *text

- clause: 5.7.3
  name: bolt_line_block
  title: Block shear rupture beside one line of bolts
  serves: not (given(bolt.lines) or bolt_joint.grouped)
  subject_to: bolt_layout
  uses:
    V_star: bolt_joint.V
    n:      bolt.in_line
    s_f:    bolt.gauge
    e_2:    bolt.edge_distance
    d_x:    bolt_holes.d_x
    d_y:    bolt_holes.d_y
  steps:
    e:
      unit: mm
      means: width of the block beside the line
      reading: The number of lines is not given, so one line takes the weakest block that any number would leave it.
      least_of:
        next_line:  {formula: s_f / 2}
        side:       {when: given(e_2), formula: e_2}
        least_side: {when: not given(e_2), formula: bolt_layout.e_min}
    L:
      unit: mm
      means: distance from the first bolt of the line to the last
      cases:
        stated:      {when: given(bolt.pitch), formula: (n - 1) * bolt.pitch}
        least_pitch: {when: not given(bolt.pitch), formula: (n - 1) * bolt_layout.s_min}
    k_s: {means: factor for the spacing of the lines, formula: 0.9 + 0.1 * bolt.diameter / s_f}
    R_n:
      apply: block_rupture
      with: {t: bolt.sheet_thickness, f_y: bolt_sheet.f_y, f_u: bolt_sheet.f_u, n: n, m: 1, L: L, W: 0 mm,
             e_1: bolt.end_distance, e_2: e, d_x: d_x, d_y: d_y, k_s: k_s}
    phi: {means: capacity factor, formula: 0.80}
    R_d: {unit: kN, means: design capacity in block shear for one line, formula: phi * R_n}
  checks:
    bolt_block_shear:
      equation: 5.7.3(1)
      when: V_star != 0 and (given(s_f) or given(n))
      require: n * abs(V_star) <= R_d
  examples:
    - job: &line
        material: {yield_strength: 350, tensile_strength: 420}
        bolt: {diameter: 12, sheet_thickness: 2, end_distance: 40, gauge: 200, in_line: 3}
        actions: {bolt_shear: -17.5 kN}
      expect: {e: 18 mm, L: 72 mm, R_d: 37.273 kN}
      from: *text
    - {job: *line, given: {e_2: 20 mm, bolt.pitch: 48 mm}, expect: {bolt_block_shear: 1.1277}, from: *text}
    - {job: *line, given: {e_2: 50 mm, s_f: 60 mm}, expect: {R_d: 44.796 kN}, from: *text}
