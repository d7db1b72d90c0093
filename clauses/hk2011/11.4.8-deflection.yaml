- clause: 11.4.8.1
  name: service_section
  title: Effective section in service
  takes:
    view: {is: element, means: the section seen from its compressed side}
    M:    {unit: kNm, means: size of the moment in service}
  uses: {d_m: view.h, y_c: I_ser.y_c}
  limits:
    elastic:
      clause: 11.3.4.5.1
      require: M * max(y_c, d_m - y_c) / I_ser <= p_y
      otherwise: outside_limits
      because: the stress in service exceeds the design strength, so the member is not elastic
  steps:
    ultimate: {apply: major_section, with: {view: view}}
    f_ser:
      unit: MPa
      means: stress in the compression flange in service
      iterate:
        start: p_y
        repeat:
          I_ser: {apply: stressed_section, with: {view: view, ultimate: ultimate, f_ser: f_ser}}
        next: min(M * I_ser.y_c / I_ser, p_y)
        until: {change_below: 0.001 MPa, at_most: 50 passes}
  gives: I_ser
  readings: The clause cites 11.3.4.7, which does not exist. The service widths are those of 11.3.4.5.
  examples:
    - job: &deep
        section: {shape: lipped_channel, depth: 301.2, width: 71.2, lip: 20.6, base_thickness: 1.2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
      given: {view: geometry.sharp.top, M: 8 kNm}
      expect: {I_ser: 6.1308e6 mm^4}
      from: &apart model-computed by a separate calculation from the clause's text
    - {job: *deep, given: {view: geometry.sharp.top, M: 11 kNm}, expect: {elastic: outside_limits}, from: *apart}

- clause: 11.4.8.1
  name: service_stiffness
  title: Second moment of area under a moment in service
  subject_to: held_edges
  takes:
    M_ser: {unit: kNm, means: moment in service (positive compresses the top)}
  limits:
    covered:
      require: not (kind.angle or given(holes) or geometry.stiffened_webs or geometry.stiffened_flanges)
      otherwise: no_rule
      because: the code has no stiffness for an angle, or for a member with openings or intermediate stiffeners
    principal_axis:
      when: not (geometry.symmetric or geometry.symmetric_y or geometry.per_metre)
      require: false
      otherwise: warning
      because: x is not a principal axis, so the member deflects more than this unless it is held sideways
    elastic:
      clause: 11.7.7
      when: kind.round
      require: abs(M_ser) <= tube_bending_x.M_cx.M_el
      otherwise: outside_limits
      because: the moment in service exceeds the tube's elastic capacity
  steps:
    I_ser:
      unit: mm^4
      means: which side is compressed in service
      cases:
        round: {when: kind.round, use: tube.I_x}
        alike:
          when: not kind.round and kind.reversible
          apply: service_section
          with: {view: geometry.sharp.top, M: abs(M_ser)}
        top_compressed:
          when: not kind.reversible and M_ser >= 0
          apply: service_section
          with: {view: geometry.sharp.top, M: M_ser}
        bottom_compressed:
          when: not kind.reversible and M_ser < 0
          apply: service_section
          with: {view: geometry.sharp.bottom, M: -M_ser}
  gives: I_ser
  examples:
    - job: &deck
        section: {shape: trapezoidal_sheet, depth: 60.8, pitch: 200, crest: 90, trough: 50, base_thickness: 0.8,
                  inside_radius: 3}
        material: *S280
      given: {M_ser: 3 kNm}
      expect: {I_ser: 5.5375e5 mm^4}
      from: *apart
    - {job: *deck, given: {M_ser: -3 kNm}, expect: {I_ser: 6.3042e5 mm^4}, from: *apart}
    - job: &pipe {section: {shape: circular_tube, diameter: 114.3, base_thickness: 4}, material: *S280}
      given: {M_ser: -10 kNm}
      expect: {I_ser: 2.1079e6 mm^4}
      from: *apart
    - {job: *pipe, given: {M_ser: -10.5 kNm}, expect: {elastic: outside_limits}, from: *apart}

- clause: 11.4.8.1
  name: sag
  title: Deflection
  serves: given(service)
  uses:
    w:       service.load
    w_o:     service.other_load
    L:       member.span
    L_min:   member.shortest_span
    support: member.support
  limits:
    like_spans:
      clause: 11.4.8.3.2
      when: not given(service.EI_deflection) and given(L_min)
      require: 0.85 * L <= L_min <= L
      otherwise: outside_limits
      because: the formulas are for spans within 15% of the longest, so these need an analysis
    approximate:
      clause: 11.4.8.3.2
      when: not given(service.EI_deflection) and given(support) and several
      require: delta > delta_lim or delta_e <= delta_lim
      otherwise: warning
      because: the code's approximation meets the limit, but an elastic analysis of equal spans does not
      shows: [delta_e]
  steps:
    several: {means: whether the member is continuous, formula: support == "two_span" or support == "continuous"}
    loading:
      clause: 11.4.8.3.1
      means: where the load lies on continuous spans
      cases:
        wet_concrete: {when: given(service.use) and service.use == "formwork", formula: '"all_spans"'}
        imposed:
          when: not (given(service.use) and service.use == "formwork") and service.load_type == "imposed"
          formula: '"pattern"'
        dead_or_wind: {when: otherwise, formula: '"all_spans"'}
    W:
      unit: kN/m
      means: load that sets the stiffness
      cases:
        together:      {when: w * w_o >= 0, formula: w + w_o}
        load_greater:  {when: w * w_o < 0 and abs(w) >= abs(w_o), formula: w}
        other_greater: {when: w * w_o < 0 and abs(w) < abs(w_o), formula: w_o}
      jumps: where the two loads are opposed, the greater acts alone, which is safe
    w_d:
      unit: kN/m
      means: load whose deflection is limited
      greatest_of:
        as_given:      {formula: abs(w)}
        dead_and_wind: {equation: Table 5.1, when: given(service.use) and service.use == "roof_sheeting", formula: abs(w + w_o)}
    M_ser:
      unit: kNm
      means: moment in service in the span, or at the root of a cantilever
      cases:
        simple:     {when: support == "simple", formula: W * L^2 / 8}
        cantilever: {when: support == "cantilever", formula: -W * L^2 / 2}
        all_spans:  {when: (support == "two_span" or support == "continuous") and loading == "all_spans", formula: 0.08 * W * L^2}
        pattern:    {when: (support == "two_span" or support == "continuous") and loading == "pattern", formula: 0.101 * W * L^2}
    I_ser: {apply: service_stiffness, with: {M_ser: M_ser}}
    delta_1:
      clause: 11.4.8.2
      equation: "11.50"
      unit: mm
      means: deflection of a single span
      formula: 5 / 384 * w_d * L^4 / (E * I_ser)
    delta_n:
      clause: 11.4.8.3.2
      unit: mm
      means: deflection of continuous spans
      reading: >-
        Kept as printed. An elastic analysis gives up to 27% more, and the same only for two spans that are both loaded.
      cases:
        all_spans: {equation: "11.51", when: loading == "all_spans", formula: 1 / 185 * w_d * L^4 / (E * I_ser)}
        pattern:   {equation: "11.52", when: loading == "pattern", formula: 3 / 384 * w_d * L^4 / (E * I_ser)}
    beam: {apply: uniform_load, with: {support: support, patterned: loading == "pattern"}}
    delta_e: {unit: mm, means: deflection of equal spans by elastic analysis, formula: beam.k_d * w_d * L^4 / (E * I_ser)}
    delta_c: {unit: mm, means: deflection of a cantilever whose root cannot turn, formula: w_d * L^4 / (8 * E * I_ser)}
    delta:
      unit: mm
      means: deflection
      cases:
        simple:     {when: support == "simple", use: delta_1}
        cantilever: {when: support == "cantilever", use: delta_c}
        continuous: {when: support == "two_span" or support == "continuous", use: delta_n}
    delta_lim: {apply: deflection_limit, with: {L: L}}
  checks:
    deflection:
      when: not given(service.sway) or given(w) or given(service.EI_deflection) or given(service.span_ratio) or w_o != 0
      require: delta <= delta_lim
  assumes:
    - when: not given(service.EI_deflection)
      text: The load in service is uniform, and the stiffness is the same all along the member.
    - {when: kind.cantilever and not given(service.EI_deflection), text: The root of the cantilever cannot turn.}
    - when: not given(service.EI_deflection) and given(member.support) and several
      text: Unless member.shortest_span is given, the spans are within 15% of the longest.
  examples:
    - job:
        section: &purlin {shape: lipped_channel, depth: 201.5, width: 81.5, lip: 20.75, base_thickness: 1.5, inside_radius: 3}
        material: *S280
        member: {span: 5 m, support: simple}
        service: {load: -1.5 kN/m, other_load: -1 kN/m, span_ratio: 150}
      expect: {I_ser: 3.7385e6 mm^4, deflection: 0.47784}
      from: *apart
    - job: {member: {span: 3 m, support: continuous, shortest_span: 2550}, service: {load: 2 kN/m, other_load: -0.5 kN/m}}
      given: {I_ser: 50 cm^4}
      expect: {M_ser: 1.8180 kNm, delta: 12.348 mm}
      from: *apart
    - job: {member: {span: 3 m, support: continuous, shortest_span: 2540}, service: {load: 2 kN/m}}
      given: {I_ser: 50 cm^4}
      expect: {like_spans: outside_limits}
      from: *apart
    - job: {member: {span: 3 m, support: two_span}, service: {load: 2 kN/m, other_load: -2.5 kN/m, use: formwork}}
      given: {I_ser: 50 cm^4}
      expect: {M_ser: -1.8000 kNm, delta: 8.5432 mm}
      from: *apart
    - job: {member: {span: 1.5 m, support: cantilever}, service: {load: 2 kN/m, other_load: 0.005 kN/m, load_type: wind}}
      given: {I_ser: 50 cm^4}
      expect: {loading: all_spans, M_ser: -2.2556 kNm, delta: 12.348 mm}
      from: *apart
    - job:
        section: *purlin
        material: *S280
        member: {span: 5 m, support: two_span}
        service: {load: 1 kN/m, use: other_beam}
      expect: {deflection: 0.24505}
      from: *apart
    - job: &three {member: {span: 3 m, support: continuous}, service: {load: 2 kN/m, span_ratio: 200}}
      given: {I_ser: 50 cm^4}
      expect: {delta_e: 15.674 mm, approximate: false}
      from: *apart
    - {job: *three, given: {I_ser: 52.3 cm^4}, expect: {approximate: true}, from: *apart}
    - {job: *three, given: {I_ser: 41 cm^4}, expect: {approximate: true}, from: *apart}
    - job: {member: {span: 3 m, support: simple}, service: {load: 2 kN/m, other_load: 1 kN/m, use: roof_sheeting}}
      expect: {w_d: 3.0000 kN/m}
      from: *apart
