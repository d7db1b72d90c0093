# The lipped cover plate of a cellular deck: sheeting, with a cover_plate that gives its edge_width.
# Where `t` and `f_y` are taken, they are the plate's.

- clause: 2.2.5.2
  name: fastened_flat
  title: Flat that buckles between its fasteners
  takes:
    b:     {unit: mm, means: flat width}
    k:     {means: plate buckling coefficient}
    f:     {unit: MPa, means: stress in the plate}
    f_c:   {unit: MPa, means: stress at which it buckles as a strut}
    rho_m: {means: factor for the depth of the member}
  uses: {f_cr: plate.f_cr}
  steps:
    plate:    {apply: effective_width, with: {b: b, k: k, f_star: f}}
    lambda_t: {equation: 2.2.5.2(3), means: slenderness at that stress, formula: sqrt(f_c / f_cr)}
    rho_t:
      equation: 2.2.5.2(2)
      means: effective width factor at that stress
      cases:
        stocky:  {when: lambda_t <= 0.673, formula: 1, reading: "As in 2.2.1.2, a stocky flat is fully effective."}
        slender: {when: lambda_t > 0.673, formula: "min((1 - 0.22 / lambda_t) / lambda_t, 1)"}
    b_e: {equation: 2.2.5.2(1), unit: mm, means: effective width, formula: "min(rho_t * rho_m * b, plate.b_e)"}
  gives: b_e
  examples:
    - given: {b: 150 mm, t: 1.2 mm, k: 4, f: 300 MPa, f_c: 94.752 MPa, rho_m: 0.3}
      expect: {b_e: 26.61 mm}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {b: 150 mm, t: 1.2 mm, k: 4, f: 300 MPa, f_c: 94.752 MPa, rho_m: 0.9}, expect: {b_e: 53.82 mm}, from: *text}
    - {given: {lambda_t: 0.67301}, expect: {rho_t: 1.00000}, from: *text}
    - {given: {b: 70 mm, t: 1.2 mm, k: 4, f: 300 MPa, f_c: 94.752 MPa, rho_m: 0.3}, expect: {b_e: 21.00 mm}, from: *text}
    - {given: {b: 71.2 mm, t: 1.2 mm, k: 4, f: 300 MPa, f_c: 94.752 MPa, rho_m: 0.3}, expect: {b_e: 21.262 mm}, from: *text}

- clause: 2.2.5.2
  name: held_plate
  title: Cover plate that its fasteners hold flat
  takes:
    f: {unit: MPa, means: stress in the plate}
  uses: {b: cover_plate.gauge, e: cover_plate.edge_width, d_l: cover_plate.lip, d: cellular_deck.d_lip}
  steps:
    b_e:   {means: between the lines, apply: effective_width, with: {b: b, k: 4, f_star: f}}
    d_se:  {means: the lip, apply: unstiffened_element, with: {b: d, f_star: f}}
    edge:
      means: the edge
      apply: edge_stiffened_element
      with: {b: e, f_star: f, d: d, d_l: d_l, theta: 90 deg, d_se: d_se, simple: true}
    b_edge: {equation: 2.2.5.2(6), unit: mm, means: effective edge with its lip, formula: edge.b_e + edge.d_s}
  examples:
    - given: {f: 90 MPa, t: 1.2 mm, b: 150 mm, e: 30 mm, d_l: 12 mm, d: 8.8 mm}
      expect: {b_e: 90.59 mm, b_edge: 38.80 mm}
      from: *text
    - given: {f: 300 MPa, t: 1.2 mm, b: 150 mm, e: 60 mm, d_l: 12 mm, d: 8.8 mm}
      expect: {b_edge: 39.98 mm}
      from: *text

- clause: 2.2.5.2
  name: buckled_plate
  title: Cover plate that buckles between its fasteners
  takes:
    f:     {unit: MPa, means: stress in the plate}
    f_max: {unit: MPa, means: greatest stress in the built-up section}
  uses:
    b:     cover_plate.gauge
    s:     cover_plate.pitch
    e:     cover_plate.edge_width
    d_l:   cover_plate.lip
    d:     cellular_deck.d
    d_lip: cellular_deck.d_lip
    f_c:   cellular_deck.f_c
    R_I:   lip.R_I
    n:     edge.n
  steps:
    rho_m:
      equation: 2.2.5.2(5)
      means: factor for the depth of the member
      formula: min(8 * f_max / f * sqrt(t * f_c / (d * f)), 1)
    b_e: {means: between the lines, apply: fastened_flat, with: {b: b, k: 4, f: f, f_c: f_c, rho_m: rho_m}}
    b_prime:
      equation: 2.2.5.2(7)
      unit: mm
      means: width that the lip must hold
      formula: 2 * e + min(0.75 * s, b)
      reading: Figure 2.2.5 was not to hand. The first two lines of fasteners are taken to be as far apart as the rest.
    f_prime: {equation: 2.2.5.2(8), unit: MPa, means: stress in the lip, formula: "max(rho_m * f, f_c)"}
    d_se:    {means: the lip, apply: unstiffened_element, with: {b: d_lip, f_star: f_prime}}
    lip:
      means: for the lip
      apply: edge_stiffened_element
      with: {b: b_prime, f_star: f_prime, d: d_lip, d_l: d_l, theta: 90 deg, d_se: d_se, simple: true}
    edge:
      means: for the edge
      apply: edge_stiffened_element
      with: {b: e, f_star: f, d: d_lip, d_l: d_l, theta: 90 deg, d_se: d_se, simple: true}
    k:
      equation: Table 2.4.2
      means: plate buckling coefficient of the edge
      jumps: the table allows for a weak lip, and the figure beyond it does not
      cases:
        table:    {when: d_l / e <= 0.8, formula: "min(3.57, 4.82 - 5 * d_l / e) * R_I^n + 0.43"}
        long_lip: {when: d_l / e > 0.8, formula: 1.25}
    e_e:    {means: the edge, apply: fastened_flat, with: {b: e, k: k, f: f, f_c: f_c, rho_m: rho_m}}
    b_edge: {unit: mm, means: effective edge with its lip, formula: e_e + lip.d_s}
  examples:
    - given: {f: 300 MPa, f_max: 350 MPa, t: 1.2 mm, b: 150 mm, s: 100 mm, e: 30 mm, d_l: 12 mm, d: 76.2 mm, d_lip: 8.8 mm,
              f_c: 94.752 MPa}
      expect: {rho_m: 0.6582, b_e: 53.82 mm, b_prime: 135.0 mm, f_prime: 197.5 MPa, k: 1.580, b_edge: 20.64 mm}
      from: *text
    - given: {f: 300 MPa, f_max: 350 MPa, t: 1.2 mm, b: 150 mm, s: 100 mm, e: 60 mm, d_l: 12 mm, d: 76.2 mm, d_lip: 8.8 mm,
              f_c: 94.752 MPa}
      expect: {k: 1.907, b_edge: 35.24 mm}
      from: *text
    - given: {f: 300 MPa, f_max: 350 MPa, t: 1.2 mm, b: 130 mm, s: 200 mm, e: 14.9 mm, d_l: 12 mm, d: 76.2 mm, d_lip: 8.8 mm,
              f_c: 23.688 MPa}
      expect: {b_e: 42.79 mm, b_prime: 159.8 mm, k: 1.250}
      from: *text
    - given: {f: 96 MPa, f_max: 100 MPa, t: 1.2 mm, b: 150 mm, s: 100 mm, e: 15 mm, d_l: 12 mm, d: 76.2 mm, d_lip: 8.8 mm,
              f_c: 94.752 MPa}
      expect: {rho_m: 1.000, k: 0.7665}
      from: *text

- clause: 2.2.5.1
  name: cellular_deck
  title: Cover plate of a cellular deck
  serves: &deck given(cover_plate) and given(cover_plate.edge_width) and geometry.per_metre
  replaces: {cover_plate_spacing.s_max: s_max}
  uses:
    s:    cover_plate.pitch
    b:    cover_plate.gauge
    t_p:  cover_plate.thickness
    f_yp: cover_plate.yield_strength
    s_a:  cover_plate_spacing.s_a
    s_p:  cover_plate_spacing.s_p
    s_4:  cover_plate_spacing.s_max
  limits:
    depth:
      clause: 2.2.5.2
      when: far_apart
      require: 38 mm <= d <= 190 mm
      otherwise: outside_limits
      because: &beyond the fasteners are further apart than 4.1.3 allows, and the deck is outside the range of 2.2.5.2
    thickness: {clause: 2.2.5.2, when: far_apart, require: 0.9 mm <= t_p <= 1.5 mm, otherwise: outside_limits, because: *beyond}
    spacing:   {clause: 2.2.5.2, when: far_apart, require: 50 mm <= s <= 200 mm, otherwise: outside_limits, because: *beyond}
    steel:     {clause: 2.2.5.2, when: far_apart, require: 228 MPa <= f_yp <= 414 MPa, otherwise: outside_limits,
                because: *beyond}
    width:     {clause: 2.2.5.2, when: far_apart, require: 100 <= b / t_p <= 350, otherwise: outside_limits, because: *beyond}
  steps:
    far_apart: {means: whether the fasteners are too far apart to hold the plate flat by 4.1.3, formula: s > s_p}
    d:     {unit: mm, means: overall depth of the built-up section, formula: section.depth + t_p}
    d_lip: {unit: mm, means: flat length of the lip, formula: "max(cover_plate.lip - section.inside_radius - t_p, 0)"}
    f_c:
      clause: 2.2.5.2
      equation: 2.2.5.2(4)
      unit: MPa
      means: stress at which the plate buckles between fasteners
      formula: 3.29 * E / (s / t_p)^2
    s_max:
      unit: mm
      means: greatest spacing
      cases:
        held_flat: {when: not far_apart, use: s_4}
        buckling:  {when: far_apart, use: s_a}
  assumes: The cover plate is fastened to every rib, and its lips have the inside radius of the sheeting.
  examples:
    - given: {s_p: 40 mm, s_a: 150 mm, d: 38 mm, t_p: 0.9 mm, s: 50 mm, f_yp: 228 MPa, b: 90 mm}
      job: &cellular
        section: {shape: trapezoidal_sheet, depth: 75, pitch: 150, crest: 50, trough: 60, base_thickness: 1.2,
                  inside_radius: 2}
        cover_plate: {thickness: 1.2, yield_strength: 350, pitch: 100, gauge: 150, edge_width: 30, lip: 12, stress: 180,
                      stress_ratio: 0.9, shear: 3 kN, shear_flow: 20 kN/m}
      expect: {s_max: 150.0 mm}
      from: &limits the clause's limits
    - given: {s_p: 40 mm, s_a: 150 mm, d: 190 mm, t_p: 1.5 mm, s: 200 mm, f_yp: 414 MPa, b: 525 mm}
      job: *cellular
      expect: {s_max: 150.0 mm}
      from: *limits
    - given: {s_p: 40 mm, s_a: 150 mm, d: 37.8 mm, t_p: 0.895 mm, s: 49.7 mm, f_yp: 227 MPa, b: 89 mm}
      job: *cellular
      expect: &outside {depth: outside_limits, thickness: outside_limits, spacing: outside_limits, steel: outside_limits,
                        width: outside_limits}
      from: *limits
    - given: {s_p: 40 mm, s_a: 150 mm, d: 191 mm, t_p: 1.51 mm, s: 201 mm, f_yp: 416 MPa, b: 531 mm}
      job: *cellular
      expect: *outside
      from: *limits
    - given: {s_p: 40 mm, s_a: 150 mm, d: 191 mm, t_p: 1.51 mm, s: 40 mm, f_yp: 416 MPa, b: 531 mm}
      job: *cellular
      expect: {s_max: 46.40 mm}
      from: *limits
    - {job: *cellular, expect: {d: 76.20 mm, d_lip: 8.800 mm, f_c: 94.75 MPa}, from: *text}

- clause: 2.2.5.2
  name: fastened_plate
  title: Effective widths of a cover plate
  takes:
    f:     {unit: MPa, means: stress in the plate}
    f_max: {unit: MPa, means: greatest stress in the built-up section}
  uses: {b_e: rule.b_e, b_edge: rule.b_edge, f_c: cellular_deck.f_c, t_p: cover_plate.thickness}
  steps:
    rule:
      means: whether the plate buckles between its fasteners
      jumps: the code changes from one rule to the other at f_c
      cases:
        buckled: {when: cellular_deck.far_apart and f >= f_c, apply: buckled_plate, with: {f: f, f_max: f_max, t: t_p}}
        flat:    {when: otherwise, apply: held_plate, with: {f: f, t: t_p}}
  examples:
    - {given: {f: 90 MPa, f_max: 100 MPa}, job: *cellular, expect: {b_edge: 38.80 mm}, from: *text}
    - {given: {f: 96 MPa, f_max: 100 MPa}, job: *cellular, expect: {b_edge: 31.28 mm}, from: *text}

- clause: 2.2.5.2
  name: plate_at_yield
  title: Cover plate at the deck's capacity
  serves: *deck
  uses: {f_yp: cover_plate.yield_strength}
  steps:
    f:      {unit: MPa, means: stress in the plate at first yield, formula: cover_plate.stress_ratio * f_yp}
    widths: {apply: fastened_plate, with: {f: f, f_max: f_yp}}
  figures: {cover_plate_width: widths.b_e, cover_plate_edge: widths.b_edge}
  examples:
    - {job: *cellular, expect: {widths.b_e: 52.64 mm, widths.b_edge: 19.26 mm}, from: *text}

- clause: 2.2.5.3
  name: plate_in_service
  title: Cover plate, for deflection
  serves: *deck
  uses: {f_d: cover_plate.stress}
  steps:
    f_max:  {unit: MPa, means: greatest stress in the built-up section, formula: f_d / cover_plate.stress_ratio}
    widths: {apply: fastened_plate, with: {f: f_d, f_max: f_max}}
  figures: {cover_plate_service_width: widths.b_e, cover_plate_service_edge: widths.b_edge}
  examples:
    - {job: *cellular, expect: {f_max: 200.0 MPa, widths.b_e: 67.57 mm, widths.b_edge: 25.32 mm}, from: *text}
