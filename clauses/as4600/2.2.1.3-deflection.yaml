# For a deflection, each rule for an effective width is worked at the stress that the service moment causes.

- clause: 2.2.1.3
  name: stiffened_in_service
  title: Element between two webs, for deflection
  takes:
    b:        {unit: mm, means: flat width}
    f_d_star: {unit: MPa, means: stress at the load for which the deflection is found}
  uses: {lambda: plate.lambda, b_2: b_1}
  steps:
    k:        {means: plate buckling coefficient, formula: 4}
    plate:    {apply: effective_width, with: {b: b, k: k, f_star: f_d_star}}
    lambda_c: {equation: 2.2.1.3(6), means: limiting slenderness, formula: 0.256 + 0.328 * (b / t) * sqrt(f_y / E)}
    rho:
      means: effective width factor by Procedure II
      cases:
        stocky: {equation: 2.2.1.3(3), when: lambda <= 0.673, formula: 1}
        moderate:
          equation: 2.2.1.3(4)
          when: 0.673 < lambda < lambda_c
          formula: min((1.358 - 0.461 / lambda) / lambda, 1)
        slender:
          equation: 2.2.1.3(5)
          when: lambda > 0.673 and lambda >= lambda_c
          formula: min((0.41 + 0.59 * sqrt(f_y / f_d_star) - 0.22 / lambda) / lambda, 1)
          reading: The print has 0.22 / lambda under the root. Outside it, the formula meets the one before.
    b_ed: {equation: 2.2.1.3(2), unit: mm, means: effective width for deflection, formula: rho * b}
    b_1:  {clause: 2.1.2.3, unit: mm, means: length kept at each edge, formula: b_ed / 2}
  examples:
    - given: {b: 28 mm, t: 1 mm, f_d_star: 400 MPa, f_y: 450 MPa}
      expect: {b_ed: 28.000 mm}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {b: 28.8 mm, t: 1 mm, f_d_star: 400 MPa, f_y: 450 MPa}, expect: {b_ed: 28.800 mm}, from: *text}
    - {given: {b: 30 mm, t: 1 mm, f_d_star: 370 MPa, f_y: 370 MPa}, expect: {b_ed: 30.000 mm}, from: *text}
    - {given: {b: 30.2 mm, t: 1 mm, f_d_star: 370 MPa, f_y: 370 MPa}, expect: {b_ed: 29.970 mm}, from: *text}
    - {given: {lambda: 0.7, lambda_c: 0.69, f_d_star: 300 MPa, f_y: 450 MPa}, expect: {rho: 1.000}, from: *text}
    - {given: {b: 120 mm, t: 1.2 mm, f_d_star: 150 MPa, f_y: 450 MPa}, expect: {lambda_c: 1.8118, b_ed: 86.475 mm}, from: *text}
    - {given: {b: 120 mm, t: 1.2 mm, f_d_star: 400 MPa, f_y: 450 MPa}, expect: {b_1: 24.037 mm}, from: *text}

- clause: 2.2.1.3
  name: stressed_section
  title: Effective section under a moment
  subject_to: [beam_web, short_lips, connected_beam]
  takes:
    side: {is: element, means: the compressed side}
    M:    {unit: kNm, means: moment}
  uses: {I_e: Z_e.effective.I_e}
  limits:
    elastic:
      require: f <= f_y
      otherwise: outside_limits
      because: the section yields under this moment
  steps:
    f:
      unit: MPa
      means: greatest stress in the effective section
      iterate:
        start: abs(M) / side.Z_f
        repeat:
          Z_e: {means: at that stress, apply: bent_section, with: {side: side, f: f, first_yield: true, ideal_lip: false}}
        next: abs(M) / Z_e
        until: {change_below: 0.05 MPa, at_most: 30 passes, on_cycle: keep_greater}
  gives: I_e
  examples:
    - given: {side: sides.top, M: 9 kNm}
      job: &joist
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
      expect: {f: 210.3 MPa, I_e: 4.412e6 mm^4}
      from: *text
    - {given: {side: sides.top, M: 16.4 kNm}, job: *joist, expect: {elastic: true}, from: &limits the clause's limits}
    - {given: {side: sides.top, M: 16.6 kNm}, job: *joist, expect: {elastic: outside_limits}, from: *limits}

- clause: 2.2.1.3
  name: service_inertia
  title: Second moment for deflection
  subject_to: perforation
  takes:
    M: {unit: kNm, means: moment about x in service (positive compresses the top)}
  limits:
    elastic_tube:
      when: kind.tube
      require: abs(M) <= gross.Z_f * f_y
      otherwise: outside_limits
      because: the tube yields under this moment
  steps:
    I_eff:
      unit: mm^4
      means: which side is compressed
      cases:
        full_section: {when: kind.tube or M == 0, use: gross.I_x}
        top_compressed:
          when: not kind.tube and (M > 0 or (kind.alike_about_x and M < 0))
          apply: stressed_section
          with: {side: sides.top, M: M, in_service: true}
        bottom_compressed:
          when: not kind.tube and not kind.alike_about_x and M < 0
          apply: stressed_section
          with: {side: sides.bottom, M: M, in_service: true}
  gives: I_eff
  examples:
    - given: {M: 2 kNm}
      job: &batten
        section: {shape: hat, depth: 80, width: 70, brim: 25, base_thickness: 1.2, inside_radius: 2}
        material: *G450
      expect: {I_eff: 294930 mm^4}
      within: 0.02%
      from: *text
    - {given: {M: -0.1 kNm}, job: *batten, expect: {I_eff: 3.057e5 mm^4}, from: *text}
    - {given: {M: 0 kNm}, job: *batten, expect: {I_eff: 3.057e5 mm^4}, from: *text}
    - given: {M: -7.3 kNm}
      job: &pipe {section: {shape: circular_tube, diameter: 120, base_thickness: 1.5}, material: *G450}
      expect: {I_eff: 9.802e5 mm^4}
      from: *text
    - {given: {M: -7.4 kNm}, job: *pipe, expect: {I_eff: outside_limits}, from: *limits}

- clause: 2.2.1.3
  name: beam_deflection
  title: Deflection
  serves: given(service)
  uses: {L: member.span, w: service.load, w_o: service.other_load, k_sag: beam.k_sag, k_hog: beam.k_hog, k_d: beam.k_d}
  limits:
    limit_given:
      require: given(service.span_ratio)
      otherwise: not_checked
      because: the code sets no limit on deflection, so service.span_ratio is needed
    principal_axis:
      when: not kind.principal
      require: false
      otherwise: warning
      because: x is not a principal axis, so the member deflects more than this unless it is held sideways
  steps:
    patterned:
      means: whether the spans can be loaded unequally
      formula: service.load_type == "imposed" or given(member.shortest_span)
    beam:      {apply: uniform_load, with: {support: member.support, patterned: patterned}}
    M:         {unit: kNm, means: moment in the span, formula: k_sag * (w + w_o) * L^2}
    M_support: {unit: kNm, means: moment at a support, formula: -k_hog * (w + w_o) * L^2}
    I_eff:     {means: in the span, apply: service_inertia, with: {M: M}}
    I_support: {means: at a support, apply: service_inertia, with: {M: M_support}}
    I:
      unit: mm^4
      means: second moment for deflection
      reading: The whole length is given the stiffness of its most stressed section, which is on the safe side.
      least_of:
        span:    {when: member.support != "cantilever", formula: I_eff}
        support: {when: member.support != "simple", formula: I_support}
    delta:     {unit: mm, means: greatest deflection, formula: k_d * abs(w) * L^4 / (E * I)}
    delta_max: {unit: mm, means: greatest deflection that the job allows, formula: L / service.span_ratio}
  checks:
    deflection: {require: delta <= delta_max}
  assumes: The deflection is that of bending about x alone, with no axial force and rigid supports.
  examples:
    - job:
        section: *cee
        material: *G450
        member: {span: 5 m, support: simple}
        service: {load: 1.5 kN/m, other_load: 2.5 kN/m, span_ratio: 300}
      expect: {M: 12.50 kNm, I: 4.140e6 mm^4, delta: 14.74 mm, deflection: 0.8846}
      from: *text
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        material: *G450
        member: {span: 2 m, support: two_span}
        service: {load: -5 kN/m, other_load: 1 kN/m, load_type: wind, span_ratio: 150}
      expect: {M_support: 2.000 kNm, I: 5.430e5 mm^4, delta: 3.990 mm}
      from: *text
    - given: {I_support: 2e6 mm^4}
      job:
        section: {shape: trapezoidal_sheet, depth: 60, pitch: 300, crest: 130, trough: 110, flange_stiffener_width: 16,
                  flange_stiffener_depth: 6, base_thickness: 0.9, inside_radius: 1}
        member: {span: 1.5 m, support: cantilever}
        service: {load: 2 kN/m, span_ratio: 150}
      expect: {M_support: -2.250 kNm, delta: 3.164 mm}
      from: *text
    - job: {service: {load: 2 kN/m}}
      expect: {limit_given: not_checked}
      from: *limits
