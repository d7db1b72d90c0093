- clause: "5.7"
  name: service_section
  title: Section in service
  takes:
    view: {is: element, means: the section seen from its compressed side}
    bent: {is: element, means: its effective section at the moment capacity}
  uses: {I_x: gross.I_x, I_e: bent.I_e}
  steps:
    flanges:
      for_each: plate in view.plates
      where: plate.level and plate.zone == "compression" and plate.role != "lip"
      means: each compression flange
      steps:
        support:
          means: what buckles first
          cases:
            plain: {when: not plate.has_stiffeners, apply: compression_flange, with: {plate: plate, f_c: p_y}}
            stiffened:
              when: plate.has_stiffeners
              reading: The stiffeners are not counted in M_cr, which errs towards more deflection.
              steps:
                K:
                  means: local buckling coefficient
                  cases:
                    held: {when: plate.held, use: least_coefficients.K_s}
                    free: {when: not plate.held, use: least_coefficients.K_u}
        Z_c:  {unit: mm^3, means: gross modulus at the flange, formula: I_x / (view.y_g - plate.y_1)}
        M_cr: {unit: kNm, means: critical moment, formula: 0.59 * E * support.K * (t / plate.b)^2 * Z_c}
    M_cr:
      unit: kNm
      means: moment up to which the full section acts
      cases:
        flanged: {when: flanges.count != 0, formula: min(flanges.M_cr)}
        no_flange:
          when: flanges.count == 0
          formula: 0
          reading: With no compression flange the clause gives no M_cr, so the reduced section is used throughout.
    M_c: {unit: kNm, means: moment capacity without any yielding, formula: "min(bent.M_cc, bent.M_ct)"}
  examples:
    - given: {view: geometry.sharp.top, bent: bending_x.M_cx_top}
      job:
        section: &slender {shape: lipped_channel, depth: 140, width: 70, lip: 22, base_thickness: 1.2, inside_radius: 2}
        material: &S350 {yield_strength: 350, tensile_strength: 420}
      expect:
        M_cr: 2.7363 kNm
        M_c: 4.5890 kNm
        I_e: 1.1068e6 mm^4
      from: &text model-computed by a separate calculation from the clause's text
    - given: {view: geometry.sharp.top, bent: geometry.sharp.top, I_x: 600000 mm^4}
      job: {section: {shape: angle, depth: 70, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {M_cr: 0}
      from: *text
    - given: {view: geometry.sharp.top, bent: geometry.sharp.top, I_x: 600000 mm^4}
      job:
        section:
          {shape: lipped_channel, depth: 200, width: 91, lip: 22, base_thickness: 1, inside_radius: 1,
           flange_stiffener_width: 12, flange_stiffener_depth: 8}
      expect: {M_cr: 0.36017 kNm}
      from: *text

- clause: "5.7"
  name: service_sides
  title: Section in service, each way up
  steps:
    top:    {means: top compressed, apply: service_section, with: {view: geometry.sharp.top, bent: bending_x.M_cx_top}}
    bottom: {means: bottom compressed, apply: service_section, with: {view: geometry.sharp.bottom, bent: bending_x.M_cx_bottom}}
  examples:
    - job: {section: *slender, material: *S350}
      expect: {top.M_c: 4.5890 kNm, bottom.M_c: 4.5890 kNm}
      from: *text

- clause: "5.7"
  name: softened
  title: Stiffness after local buckling
  takes:
    M:    {unit: kNm, means: size of the moment in service}
    M_cr: {unit: kNm, means: critical moment}
    M_c:  {unit: kNm, means: moment capacity}
    I_e:  {unit: mm^4, means: second moment of the reduced section}
  uses: {I_x: gross.I_x}
  limits:
    elastic:
      require: M <= M_c
      otherwise: outside_limits
      because: the moment in service is more than the section carries without yielding
  steps:
    I_ser:
      unit: mm^4
      means: second moment that gives the deflection by simple beam theory
      cases:
        unbuckled: {equation: a, when: M <= M_cr, formula: I_x}
        buckled:
          equation: b
          when: M > M_cr
          formula: M / (M_cr / I_x + (M - M_cr) / (M_c - M_cr) * (M_c / I_e - M_cr / I_x))
          reading: Each deflection in the printed equation is a moment over a second moment, times one constant, which cancels.
  gives: I_ser
  examples:
    - {given: {M: 3 kNm, M_cr: 3.1 kNm, M_c: 6 kNm, I_x: 1e6 mm^4, I_e: 8e5 mm^4}, expect: {I_ser: 1.0000e6 mm^4}, from: *text}
    - given: {M: 5 kNm, M_cr: 3.1 kNm, M_c: 6 kNm, I_x: 1e6 mm^4, I_e: 8e5 mm^4}
      expect: {I_ser: 8.3573e5 mm^4}
      from: *text
    - {given: {M: 6 kNm, M_cr: 3.1 kNm, M_c: 6 kNm, I_x: 1e6 mm^4, I_e: 8e5 mm^4}, expect: {I_ser: 8.0000e5 mm^4}, from: *text}
    - given: {M: 6.05 kNm, M_cr: 3.1 kNm, M_c: 6 kNm, I_x: 1e6 mm^4, I_e: 8e5 mm^4}
      expect: {I_ser: outside_limits}
      from: &limits the clause's limits

- clause: "5.7"
  name: service_stiffness
  title: Stiffness under a moment in service
  takes:
    M: {unit: kNm, means: "greatest unfactored moment about x, positive if it compresses the top"}
  uses: {top: service_sides.top, bottom: service_sides.bottom}
  limits:
    compressed_brims:
      clause: "4.6"
      when: geometry.family == "hat" and M < 0
      require: brims.I_b >= brims.I_min
      otherwise: outside_limits
      because: the brims are too narrow to hold the webs' edges straight
  steps:
    I_ser:
      unit: mm^4
      means: which side is compressed
      cases:
        top_compressed:    {when: M >= 0, apply: softened, with: {M: M, M_cr: top.M_cr, M_c: top.M_c, I_e: top.I_e}}
        bottom_compressed: {when: M < 0, apply: softened, with: {M: -M, M_cr: bottom.M_cr, M_c: bottom.M_c, I_e: bottom.I_e}}
  gives: I_ser
  examples:
    - {given: {M: 4.4 kNm}, job: {section: *slender, material: *S350}, expect: {I_ser: 1.1145e6 mm^4}, from: *text}
    - given: {M: -4 kNm}
      job: {section: *slender, material: *S350}
      expect: {I_ser: 1.1336e6 mm^4}
      from: *text
    - given: {M: -0.1 kNm}
      job: {section: &narrow {shape: hat, depth: 80, width: 50, brim: 16, base_thickness: 1, inside_radius: 2}}
      expect: {compressed_brims: outside_limits}
      from: *limits
    - given: {M: -0.1 kNm}
      job: {section: {shape: hat, depth: 80, width: 50, brim: 30, base_thickness: 1, inside_radius: 2}}
      expect: {compressed_brims: true}
      from: *limits
    - {given: {M: 0 kNm}, job: {section: *narrow}, expect: {compressed_brims: true}, from: *limits}

- clause: "5.7"
  name: span_stiffness
  title: Stiffness of a span under a uniform load
  takes:
    w: {unit: kN/m, means: "unfactored load, positive downward"}
  uses: {L: member.span, k_sag: service_spans.k_sag, k_hog: service_spans.k_hog}
  steps:
    I_span:    {means: in the span, apply: service_stiffness, with: {M: k_sag * w * L^2}}
    I_support: {means: at a support, apply: service_stiffness, with: {M: -k_hog * w * L^2}}
    I_ser:
      unit: mm^4
      means: second moment at the worst section, which is used all along
      least_of:
        span:    {when: k_sag != 0, formula: I_span}
        support: {when: k_hog != 0, formula: I_support}
  gives: I_ser
  examples:
    - given: {w: 2 kN/m, L: 4 m, k_sag: 0.1, k_hog: 0.13}
      job: {section: *slender, material: *S350}
      expect: {I_span: 1.1896e6 mm^4, I_support.M: -4.1600 kNm, I_ser: 1.1254e6 mm^4}
      from: *text

- clause: "5.7"
  name: service_spans
  title: Arrangement of the spans and the load
  steps:
    equal:  {apply: uniform_load, with: {support: member.support, patterned: service.load_type == "imposed"}}
    simple: {apply: uniform_load, with: {support: '"simple"', patterned: "false"}}
    worst:
      means: the spans that are analysed
      cases:
        unequal:
          when: given(L_min) and L_min < member.span and member.support != "cantilever"
          use: simple
          reading: The spans differ, so the longest is taken to get no help from its neighbours.
        as_given: {when: otherwise, use: equal}
  uses: {L_min: member.shortest_span, k_sag: worst.k_sag, k_hog: equal.k_hog, k_d: worst.k_d}
  examples:
    - job: {member: {span: 4 m, support: two_span, shortest_span: 4 m}, service: {load_type: dead}}
      expect: {k_d: 0.005416}
      from: &theory model-computed by the three-moment equation
    - job: {member: {span: 4 m, support: two_span, shortest_span: 3.95 m}, service: {load_type: dead}}
      expect: {k_d: 0.013021, k_sag: 0.1250, k_hog: 0.1250}
      from: *theory

- clause: "5.7"
  name: beam_deflection
  title: Deflection of the beam
  serves: given(service)
  uses: {w: service.load, w_o: service.other_load, L: member.span, k_d: service_spans.k_d, n: deflection_limit.n}
  steps:
    I_all:   {means: under all the load, apply: span_stiffness, with: {w: w + w_o}}
    I_alone: {means: without the other load, apply: span_stiffness, with: {w: w}}
    I_ser:
      unit: mm^4
      means: second moment in service
      least_of:
        all_the_load: {formula: I_all}
        load_alone:   {when: w * w_o < 0, formula: I_alone}
    Delta:     {unit: mm, means: deflection, formula: k_d * abs(w) * L^4 / (E * I_ser)}
    Delta_max: {clause: 2.4.2, unit: mm, means: deflection allowed, formula: L / n}
  checks:
    deflection:
      when: not given(service.sway) or given(w) or given(service.EI_deflection) or given(service.span_ratio) or w_o != 0
      require: Delta <= Delta_max
  assumes: In service the beam does not twist or buckle sideways, and no axial force adds to its deflection.
  examples:
    - job:
        section: *slender
        material: *S350
        member: {span: 4 m, support: simple}
        service: {load: 1.2 kN/m, other_load: 0.9 kN/m, use: other_beam}
      expect:
        Delta: 17.367 mm
        deflection: 0.86835
      from: *text
    - job:
        section: *slender
        material: *S350
        member: {span: 4 m, support: simple}
        service: {load: -2 kN/m, other_load: 0.9 kN/m, use: other_beam}
      expect: {Delta: 28.688 mm}
      from: *text
