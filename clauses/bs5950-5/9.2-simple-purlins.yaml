- clause: "9.1"
  name: simple_zeds
  title: Sections that the simplified rules cover
  serves: given(simple_purlin) or given(simple_rail)
  governs: [purlin_allowable_load, purlin_load, purlin_uplift, rail_pressure, rail_suction]
  limits:
    lipped_zed:
      require: >-
        geometry.family == "zed" and geometry.all_lipped and not any(geometry.sharp.lips.outward) and not geometry.return_lips
        and not geometry.sloping_webs and not geometry.stiffened_webs and not geometry.stiffened_flanges
      otherwise: no_rule
      because: the simplified rules are for a zed with flat plates and simple lips
  examples:
    - job: {section: &zed {shape: lipped_zed, depth: 200, width: 70, lip: 14, base_thickness: 2, inside_radius: 3}}
      expect: {lipped_zed: true}
      from: &limits the clause's limits
    - job: {section: {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}}
      expect: {lipped_zed: no_rule}
      from: *limits

- clause: "9.1"
  name: simple_steel
  title: Steel for the simplified rules
  limits:
    strength:
      require: Y_s >= 250 MPa
      otherwise: outside_limits
      because: the steel is too weak for the simplified rules
    ductile:
      clause: 3.3.1
      require: material.ductility != "low"
      otherwise: incomplete
      because: the code demands an allowance for steel of low ductility and gives no rule, so none was made
  examples:
    - {given: {Y_s: 250 MPa}, expect: {strength: true, ductile: true}, from: *limits}
    - given: {Y_s: 249 MPa}
      job: {material: {ductility: low}}
      expect: {strength: outside_limits, ductile: false}
      from: *limits

- clause: "9.1"
  name: simple_actions
  title: Actions that the simplified rules leave out
  limits:
    load_alone:
      when: M_x == 0
      require: M_y == 0 and actions.torsion == 0 and actions.bearing == 0
      otherwise: incomplete
      because: the simplified rules do not combine their load with other actions, so give its moment as actions.moment_x too
  examples:
    - {expect: {load_alone: true}, from: *limits}
    - {given: {actions.bearing: 1 kN}, expect: {load_alone: false}, from: *limits}
    - {given: {actions.bearing: 1 kN, M_x: 1 kNm}, expect: {load_alone: true}, from: *limits}

- clause: 9.2.2
  name: purlin_proportions
  title: Proportions of the purlin
  subject_to: [scope, simple_steel]
  uses: {L: member.span, D: section.depth, flanges: geometry.sharp.flanges, lips: geometry.sharp.lips}
  limits:
    depth:
      require: L / 45 <= D <= 100 * t
      otherwise: outside_limits
      because: the section is too shallow for its span, or too deep for its thickness
    width:
      require: geometry.overall_width >= L / 60
      otherwise: outside_limits
      because: the section is too narrow for its span
    flange:
      require: max(flanges.outside) / t <= 35
      otherwise: outside_limits
      because: a flange is too wide for its thickness
      reading: The copy used has B/4, where the wording asks for width over thickness.
    lip:
      require: all(lips.outside >= lips.root.outside / 5)
      otherwise: outside_limits
      because: a lip is shorter than a fifth of its flange
    splay:
      clause: 9.2.1
      equation: g
      require: all(80 deg <= lips.angle <= 90 deg)
      otherwise: outside_limits
      because: a lip is splayed by over 10 degrees, or turns inward
  examples:
    - job: {section: *zed, member: {span: 8.28 m}}
      expect: {depth: true, width: true, flange: true, lip: true, splay: true}
      from: *limits
    - job:
        section: {shape: lipped_zed, depth: 201, width: 70.5, lip: 14, base_thickness: 2, inside_radius: 3}
        member: {span: 8.4 m}
      expect: {depth: outside_limits, width: outside_limits, flange: outside_limits, lip: outside_limits}
      from: *limits
    - job:
        section: {shape: lipped_zed, depth: 100, width: 70, lip: 16, lip_angle: 80 deg, base_thickness: 2, inside_radius: 3}
        member: {span: 4.5 m}
      expect: {depth: true, splay: true}
      from: *limits
    - job:
        section: {shape: lipped_zed, depth: 100, width: 70, lip: 16, lip_angle: 79.5 deg, base_thickness: 2, inside_radius: 3}
        member: {span: 4.55 m}
      expect: {depth: outside_limits, splay: outside_limits}
      from: *limits
    - job: {section: {shape: lipped_zed, depth: 100, width: 70, lip: 16, lip_angle: 91 deg, base_thickness: 2, inside_radius: 3}}
      expect: {splay: outside_limits}
      from: *limits

- clause: 9.2.1
  name: purlin_conditions
  title: Conditions for the simplified purlin rules
  uses:
    L:       member.span
    L_min:   member.shortest_span
    support: member.support
    slope:   simple_purlin.roof_slope
    rows:    simple_purlin.anti_sag_rows
    F:       simple_purlin.axial_force
    A:       gross.A
  limits:
    axial:
      equation: d
      require: max(F, F_c, actions.tension) / A <= 6 MPa
      otherwise: outside_limits
      because: the axial stress is more than the simplified rules allow
    range:
      equation: e
      require: L <= 8 m and slope <= 22.5 deg and support != "cantilever"
      otherwise: outside_limits
      because: the simplified rules are for spans up to 8 m between supports, in a roof no steeper than 22.5 degrees
    continuity:
      equation: e
      when: support == "simple"
      require: L <= 5 m
      otherwise: outside_limits
      because: so long a purlin must be continuous, or have sleeves as strong as itself
    like_spans:
      equation: e
      when: support != "simple"
      require: L_min <= L <= 1.2 * L_min
      otherwise: outside_limits
      because: the spans differ by over 20%, or member.span is not the longest
      reading: The longest span is set against the shortest, whether or not they are neighbours.
    anti_sag_bars:
      equation: f
      when: L > 4.6 m
      require: L / (rows + 1) <= 3.8 m
      otherwise: outside_limits
      because: the purlin needs more anti-sag bars
  assumes:
    - The cladding and its fixings hold the purlin sideways, and carry the load down the slope.
    - The cleats hold the purlin against twist as well as angle cleats do, and any anti-sag bars are tied or anchored.
  examples:
    - given: {L: 5 m, L_min: 1 m, support: simple, slope: 22.5 deg, rows: 0, F: 3 kN, A: 500 mm^2}
      expect: {axial: true, range: true, continuity: true, like_spans: true, anti_sag_bars: outside_limits}
      from: *limits
    - given: {L: 5.05 m, L_min: 1 m, support: simple, slope: 22.7 deg, rows: 1, F: 3.03 kN, A: 500 mm^2}
      expect: {axial: outside_limits, range: outside_limits, continuity: outside_limits, anti_sag_bars: true}
      from: *limits
    - given: {L: 8 m, L_min: 6.6 m, support: two_span, slope: 5 deg, rows: 2, F: 0 kN, A: 500 mm^2}
      expect: {range: true, continuity: true, like_spans: outside_limits, anti_sag_bars: true}
      from: *limits
    - given: {L: 8.1 m, L_min: 6.75 m, support: two_span, slope: 5 deg, rows: 2, F: 0 kN, A: 500 mm^2}
      expect: {range: outside_limits, like_spans: true}
      from: *limits
    - given: {L: 4.6 m, L_min: 4 m, support: cantilever, slope: 5 deg, rows: 0, F: 0 kN, A: 500 mm^2}
      expect: {range: outside_limits, anti_sag_bars: true}
      from: *limits
    - given: {L: 4.65 m, L_min: 4 m, support: simple, slope: 5 deg, rows: 0, F: 0 kN, A: 500 mm^2}
      expect: {anti_sag_bars: outside_limits}
      from: *limits
    - given: {L: 7.6 m, L_min: 7 m, support: continuous, slope: 5 deg, rows: 1, F: 0 kN, A: 500 mm^2}
      expect: {anti_sag_bars: true}
      from: *limits
    - given: {L: 7.65 m, L_min: 7 m, support: continuous, slope: 5 deg, rows: 1, F: 0 kN, A: 500 mm^2}
      expect: {anti_sag_bars: outside_limits}
      from: *limits

- clause: 9.2.2
  name: purlin_strength
  title: Purlin by the simplified rules
  serves: given(simple_purlin)
  subject_to: [purlin_proportions, purlin_conditions, simple_actions]
  uses:
    L:       member.span
    s:       member.spacing
    support: member.support
    d:       geometry.sharp.web.b
    flanges: geometry.sharp.flanges
    slope:   simple_purlin.roof_slope
  steps:
    b: {unit: mm, means: width of the narrower flange, formula: min(flanges.b)}
    c: {clause: 9.2.1, equation: g, unit: mm, means: length of lip that counts, formula: min(flanges.outside) / 5 - t / 2}
    I: {unit: mm^4, means: second moment with such lips, formula: t * (d^3 / 12 + b * d^2 / 2 + c^3 / 6 + c * (d - c)^2 / 2)}
    Z: {unit: cm^3, means: section modulus, formula: I / (d / 2)}
    W_a:
      unit: kN
      means: allowable unfactored load on a span
      reading: >-
        The code asks for Z of W L / 1400 or 1800 in cubic centimetres, with W in kN and L in mm.
        The first is garbled in the copy used.
      cases:
        simple:     {when: support == "simple", formula: 1400 MPa * Z / L}
        continuous: {when: support != "simple", formula: 1800 MPa * Z / L}
    q_i: {clause: 9.2.1, equation: b, unit: kPa, means: imposed load, formula: "max(simple_purlin.imposed, 0.6 kPa)"}
    W:
      unit: kN
      means: unfactored dead and imposed load on a span, normal to the roof
      formula: (simple_purlin.dead + q_i) * s * L * cos(slope)
    W_u:  {clause: 9.2.3, unit: kN, means: net uplift on a span, formula: simple_purlin.uplift * s * L}
    W_ua: {clause: 9.2.3, unit: kN, means: allowable net uplift, formula: 0.5 * W_a}
  figures: {purlin_allowable_load: W_a}
  checks:
    purlin_load:   {title: Purlin under dead and imposed load, when: given(simple_purlin), require: W <= W_a}
    purlin_uplift: {title: Purlin under wind uplift, when: given(simple_purlin), require: W_u <= W_ua}
  assumes: The spacing and the loads are measured along the slope, and a sleeved purlin counts as continuous.
  examples:
    - job:
        section: *zed
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        member: {span: 4.5 m, spacing: 1.8 m, support: simple}
        simple_purlin: {roof_slope: 15 deg, dead: 0.2 kPa, imposed: 0.5 kPa, uplift: 0.7 kPa}
      expect:
        Z: 44.498 cm^3
        purlin_load: 0.45213
        purlin_uplift: 0.81915
      from: &text model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: lipped_zed, depth: 200, width: 62, bottom_width: 70, lip: 18, base_thickness: 2, inside_radius: 3}
        material: *S280
        member: {span: 6 m, shortest_span: 6 m, spacing: 1.8 m, support: continuous}
        simple_purlin: {roof_slope: 5 deg, dead: 0.2 kPa, imposed: 0.75 kPa, anti_sag_rows: 1}
      expect: {q_i: 0.75000 kPa, W_a: 12.253 kN}
      from: *text
