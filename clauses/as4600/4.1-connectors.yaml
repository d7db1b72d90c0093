- clause: 4.1.1
  name: beam_connector_spacing
  title: Spacing of the connectors in a beam of two channels
  serves: >-
    (geometry.family == "back_to_back" and given(pair_connectors))
    or (geometry.paired and not geometry.closed and given(member.span))
  uses: {s: member.connector_spacing, l: member.span}
  steps:
    s_max: {equation: 4.1.1(1), unit: mm, means: greatest spacing, formula: l / 6}
  checks:
    pair_connector_spacing:
      when: (M_x_star != 0 or M_y_star != 0) and (given(pair_connectors) or given(s))
      require: s <= s_max
  readings: The clause is for an I section bent about x. Its spacing is asked of any fastened pair that is taken to bend as one.
  examples:
    - job: &joined
        section: &pair {shape: back_to_back, depth: 150, width: 50, lip: 15, base_thickness: 1.5, inside_radius: 3}
        material: {yield_strength: 450, tensile_strength: 480}
        member: {span: 3 m, connector_spacing: 300}
        pair_connectors: {gauge: 100, tension: 2 kN, shear: 3 kN, load: 4 kN/m, rows: 2, diameter: 5, end_spacing: 20,
                          end_length: 225}
      expect: {pair_connector_spacing: 0.6000}
      from: &text model-computed by a separate calculation from the standard's text

- clause: 4.1.1
  name: beam_connectors
  title: Tension in the connectors of a beam of two channels
  serves: geometry.family == "back_to_back" and given(pair_connectors)
  uses:
    s:      member.connector_spacing
    s_g:    pair_connectors.gauge
    w:      pair_connectors.load
    P:      pair_connectors.point_load
    N_d:    pair_connectors.tension
    l_b:    bearing.length
    V_star: actions.shear
  limits:
    gauge:
      require: s_g <= section.depth
      otherwise: outside_limits
      because: the rows of connectors are further apart than the beam is deep
  steps:
    x_s: {clause: E1, unit: mm, means: x of one channel's shear centre from its web, mechanics: component_x_s, with: {r_m: 0}}
    m:   {unit: mm, means: distance from that shear centre to the mid-plane of the web, formula: abs(x_s)}
    R_b_star:
      unit: kN
      means: greatest concentrated load or reaction
      reading: A reaction is taken as no less than the shear.
      greatest_of:
        stated:   {when: given(P), formula: P}
        bearing:  {formula: actions.bearing}
        reaction: {formula: abs(V_star)}
    spread:
      means: whether that force is known to bear on a length of at least the spacing
      formula: given(l_b) and l_b >= s and actions.bearing >= R_b_star
    N_star:
      unit: kN
      means: design tension in a connector
      reading: Equation 4.1.1(1) is read as two limits on the spacing. The second is turned round to give this force.
      greatest_of:
        uniform_load: {equation: 4.1.1(1), when: given(w) or not given(P), formula: m * 3 * w * s / (2 * s_g)}
        long_bearing: {equation: 4.1.1(1), when: spread, formula: m * (R_b_star / l_b) * s / (2 * s_g)}
        short_bearing: {equation: 4.1.1(2), when: not spread, formula: m * R_b_star / (2 * s_g)}
  checks:
    pair_connector_tension: {when: M_x_star != 0 or V_star != 0 or actions.bearing != 0, require: N_star <= N_d}
  examples:
    - {job: *joined, expect: {m: 21.883 mm, pair_connector_tension: 0.19695}, from: *text}
    - {given: {l_b: 400 mm, actions.bearing: 10 kN}, job: *joined, expect: {N_star: 0.82062 kN}, from: *text}
    - {given: {l_b: 400 mm, V_star: -10 kN}, job: *joined, expect: {N_star: 1.0942 kN}, from: *text}
    - {given: {l_b: 100 mm, actions.bearing: 10 kN}, job: *joined, expect: {N_star: 1.0942 kN}, from: *text}
    - {given: {s_g: 151 mm}, job: *joined, expect: {gauge: outside_limits}, from: &limits the clause's limits}

- clause: 4.1.2
  name: strut_connectors
  title: Strength of the connectors in a strut of two channels
  serves: geometry.paired and given(pair_connectors)
  uses:
    n:     pair_connectors.rows
    N_t:   pair_connectors.tension
    V_f:   pair_connectors.shear
    l_w:   pair_connectors.end_weld
    s_end: pair_connectors.end_spacing
    l_end: pair_connectors.end_length
    d_f:   pair_connectors.diameter
  limits:
    end_weld:
      when: given(l_w)
      require: l_w >= b_max
      otherwise: fail
      because: the weld at each end is shorter than the member is wide
    end_connectors:
      when: not given(l_w)
      require: s_end <= 4 * d_f and l_end >= 1.5 * b_max
      otherwise: fail
      because: the connectors at each end are too far apart, or do not run far enough
  steps:
    b_max:
      unit: mm
      means: greatest width of the member
      formula: max(section.depth, geometry.overall_width)
      reading: The greater of its depth and its width is taken.
    N_d:
      unit: kN
      means: design member capacity in compression
      cases:
        effective_width: {when: true, use: member_compression.R_d}
    F_star: {unit: kN, means: force at each place where the channels are joined, formula: 0.025 * N_d}
    F_d:    {unit: kN, means: capacity of the connectors there in any direction, formula: "n * min(N_t, V_f)"}
  checks:
    pair_connector_shear: {when: actions.compression != 0, require: F_star <= F_d}
  examples:
    - given: {N_d: 80 kN, s_end: 20 mm, l_end: 225 mm}
      job: *joined
      expect: {b_max: 150.0 mm, pair_connector_shear: 0.5000}
      from: *text
    - {given: {N_d: 80 kN, s_end: 20.2 mm, l_end: 225 mm}, job: *joined, expect: {end_connectors: fail}, from: *limits}
    - {given: {N_d: 80 kN, s_end: 20 mm, l_end: 223 mm}, job: *joined, expect: {end_connectors: fail}, from: *limits}
    - {job: {section: *pair, pair_connectors: {end_weld: 150}}, expect: {end_weld: true}, from: *limits}
    - {job: {section: *pair, pair_connectors: {end_weld: 149}}, expect: {end_weld: fail}, from: *limits}

- clause: 4.1.2
  name: direct_strut_connectors
  title: Capacity from which the connectors' force is found, by direct strength
  option: {method: direct_strength}
  serves: geometry.paired and given(pair_connectors)
  replaces: {strut_connectors.N_d: N_d}
  steps:
    N_d: {unit: kN, means: design member capacity in compression, formula: direct_compression.R_d}
  examples:
    - given: {direct_compression.R_d: 80 kN}
      job: {section: *pair, pair_connectors: {rows: 2}, options: {method: direct_strength}}
      expect: {N_d: 80.00 kN}
      from: *text
