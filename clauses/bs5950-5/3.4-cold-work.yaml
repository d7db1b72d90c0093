- clause: "3.4"
  name: cold_work
  title: Average yield strength after cold forming
  serves: options.cold_work
  uses: {U_s: specified.U_s, A: gross.A, r: section.inside_radius, bends: geometry.sharp.top.bends}
  limits:
    suited:
      require: suited
      otherwise: warning
      because: >-
        no gain from cold forming is taken for a member that is welded, closed or holed, or has bends of several radii,
        or is an eccentric tie
    unheated:
      require: not suited or allowed
      otherwise: warning
      because: >-
        no gain from cold forming is taken, since the member is heated after forming, its bends are not under 5t, or its
        steel has low ductility or a design strength below its yield strength
  steps:
    suited:
      means: whether such a member can have the gain
      formula: >-
        not (given(weld) or given(holes) or given(fastener_holes) or given(tie) or geometry.closed)
        and geometry.equal_radii
    allowed:
      means: whether this steel can have it
      formula: >-
        suited and not material.heated_after_forming and material.ductility != "low" and p_y == Y_s and r < 5 * t
    N:
      means: number of right-angled bends
      cases:
        member:   {when: not geometry.per_metre, formula: sum(bends.angle) / 90 deg}
        sheeting: {when: geometry.per_metre, formula: geometry.repeats * sum(bends.angle) / 90 deg}
    Y_sa:
      unit: MPa
      means: average yield strength of the section
      reading: The two caps are joined by "or". Both are applied.
      least_of:
        average: {formula: Y_s + 5 * N * t^2 / A * (U_s - Y_s)}
        quarter: {formula: 1.25 * Y_s}
        tensile: {formula: U_s}
  examples:
    - job: &worked
        section: &cee {shape: lipped_channel, depth: 80, width: 50, lip: 18, base_thickness: 3, inside_radius: 3}
        material: {yield_strength: 250, tensile_strength: 360, heated_after_forming: false}
        options: &gain {cold_work: true}
      expect: {N: 4, Y_sa: 282.35 MPa, allowed: true, unheated: true}
      from: &apart model-computed by a separate calculation from the standard's text
    - {job: *worked, given: {N: 13, U_s: 420 MPa}, expect: {Y_sa: 312.5 MPa}, from: *apart}
    - {job: *worked, given: {N: 20, U_s: 300 MPa}, expect: {Y_sa: 300 MPa}, from: *apart}
    - {job: *worked, given: {r: 14.9 mm}, expect: {allowed: true}, from: *apart}
    - {job: *worked, given: {r: 15 mm}, expect: {allowed: false, unheated: false}, from: *apart}
    - job:
        section: *cee
        options: *gain
        material: {yield_strength: 250, tensile_strength: 360, heated_after_forming: true}
      expect: {allowed: false}
      from: *apart
    - job:
        section: *cee
        options: *gain
        material: {yield_strength: 250, tensile_strength: 360, heated_after_forming: false, ductility: low}
      expect: {allowed: false}
      from: *apart
    - job:
        section: *cee
        options: *gain
        material: {yield_strength: 350, tensile_strength: 400, heated_after_forming: false}
      expect: {allowed: false}
      from: *apart
    - job:
        section: {shape: trapezoidal_sheet, depth: 50, pitch: 200, crest: 70, trough: 30, base_thickness: 1, inside_radius: 3}
        options: *gain
      given: {suited: true, allowed: true}
      expect: {N: 9.8714}
      from: *apart
    - {job: {section: *cee, options: *gain, weld: {type: fillet}}, expect: {suited: false}, from: *apart}
    - {job: {section: *cee, options: *gain, holes: {shape: slot}}, expect: {suited: false}, from: *apart}
    - {job: {section: *cee, options: *gain, fastener_holes: {across: 1}}, expect: {suited: false}, from: *apart}
    - {job: {section: *cee, options: *gain, tie: {connected_by: web}}, expect: {suited: false}, from: *apart}

- clause: "3.4"
  name: compressed_yield
  title: Yield strength of an element in compression
  tabulate: true
  takes:
    b:         {unit: mm, means: compressed width}
    stiffened: {is: flag, means: whether both edges are held}
  uses: {Y_sa: cold_work.Y_sa}
  steps:
    lambda: {means: "ratio of width to thickness, over the strength factor", formula: b / t / sqrt(280 MPa / Y_s)}
    Y_sac:
      unit: MPa
      means: average yield strength in compression
      cases:
        stocky:           {when: stiffened and lambda <= 24, formula: Y_sa}
        between:          {when: stiffened and 24 < lambda < 48, formula: Y_s + (Y_sa - Y_s) * (48 - lambda) / 24}
        slender:          {when: stiffened and lambda >= 48, formula: Y_s}
        stocky_outstand:  {when: not stiffened and lambda <= 8, formula: Y_sa}
        outstand_between: {when: not stiffened and 8 < lambda < 16, formula: Y_s + (Y_sa - Y_s) * (16 - lambda) / 8}
        slender_outstand: {when: not stiffened and lambda >= 16, formula: Y_s}
  gives: Y_sac
  examples:
    - {given: {b: 38, t: 2, stiffened: true, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 500}, from: *apart}
    - {given: {b: 38.72, t: 2, stiffened: true, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 499.48}, from: *apart}
    - {given: {b: 60, t: 2, stiffened: true, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 464.84}, from: *apart}
    - {given: {b: 76.4, t: 2, stiffened: true, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 438.15}, from: *apart}
    - {given: {b: 77.2, t: 2, stiffened: true, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 437.5}, from: *apart}
    - {given: {b: 12.6, t: 2, stiffened: false, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 500}, from: *apart}
    - {given: {b: 13, t: 2, stiffened: false, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 499.02}, from: *apart}
    - {given: {b: 25.4, t: 2, stiffened: false, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 438.48}, from: *apart}
    - {given: {b: 25.8, t: 2, stiffened: false, Y_s: 437.5, Y_sa: 500}, expect: {Y_sac: 437.5}, from: *apart}

- clause: "3.4"
  name: raised_strength
  title: Design strength in compression after cold forming
  takes:
    view: {is: element, means: the section seen from its compressed side}
    bent: {is: flag, means: whether it is in bending}
  steps:
    plates:
      for_each: plate in view.plates
      where: not bent or plate.zone != "tension"
      means: each compressed plate
      with: {stiffened: "plate.held"}
      cases:
        part_compressed:
          when: bent and plate.zone == "gradient" and plate.held
          apply: compressed_yield
          with: {b: "min(plate.b_c, plate.b)"}
        compressed: {when: otherwise, apply: compressed_yield, with: {b: plate.b}}
    Y_sac:
      unit: MPa
      means: least of those strengths
      formula: min(plates.Y_sac)
      reading: One strength serves the whole section. A web in bending counts with its compressed depth.
    p_yc:
      unit: MPa
      means: design strength in compression
      formula: min(Y_sac, 0.84 * specified.U_s)
      reading: The clause does not repeat the cap of 3.3.2. It is kept.
  gives: p_yc
  examples:
    - {job: *worked, given: {view: geometry.sharp.top, bent: false, Y_sac: 290 MPa}, expect: {p_yc: 290 MPa}, from: *apart}
    - {job: *worked, given: {view: geometry.sharp.top, bent: false, Y_sac: 310 MPa}, expect: {p_yc: 302.4 MPa}, from: *apart}

- clause: "3.4"
  name: raised_moment
  title: Moment capacity after cold forming
  takes:
    view: {is: element, means: the section seen from its compressed side}
  steps:
    p_yc: {means: in bending, apply: raised_strength, with: {view: view, bent: true}}
    M_c:  {means: at the raised strength, apply: bent_section, with: {view: view, p_y: p_yc, Y_s: p_yc.Y_sac}}
  gives: M_c
  examples:
    - {job: *worked, given: {view: geometry.sharp.top}, expect: {M_c: 4.5834 kNm}, from: *apart}

- clause: "3.4"
  name: cold_worked
  title: Capacities with the gain from cold forming
  serves: options.cold_work
  subject_to: cold_work
  replaces:
    tension.P_t:           P_t
    short_strut.P_cs:      P_cs
    shift.e_s:             e_s
    bending_x.M_cx_top:    M_top
    bending_x.M_cx_bottom: M_bottom
    bending_y.M_cy_tips:   M_tips
    bending_y.M_cy_web:    M_web
  uses:
    allowed:    cold_work.allowed
    Y_sa:       cold_work.Y_sa
    P_t0:       tension.P_t
    P_cs0:      short_strut.P_cs
    e_s0:       shift.e_s
    M_top0:     bending_x.M_cx_top
    M_bottom0:  bending_x.M_cx_bottom
    M_tips0:    bending_y.M_cy_tips
    M_web0:     bending_y.M_cy_web
    x_e:        strut.x_e
  steps:
    p_yt: {unit: MPa, means: design strength in tension, formula: "min(Y_sa, 0.84 * specified.U_s)"}
    P_t:
      unit: kN
      means: tension capacity
      cases:
        raised: {when: allowed, formula: gross.A * p_yt}
        plain:  {when: not allowed, use: P_t0}
    p_yc:  {means: in a strut, apply: raised_strength, with: {view: geometry.sharp.top, bent: false}}
    strut: {means: at the raised strength, apply: short_strut, with: {p_y: p_yc, Y_s: p_yc.Y_sac}}
    P_cs:
      unit: kN
      means: compressive capacity of the section
      cases:
        raised: {when: allowed, use: strut.P_cs}
        plain:  {when: not allowed, use: P_cs0}
    e_s:
      unit: mm
      means: distance between the gross and effective centroids
      cases:
        raised: {when: allowed, formula: e_s0 + abs(x_e - short_strut.x_e)}
        plain:  {when: not allowed, use: e_s0}
    M_top:
      unit: kNm
      means: moment capacity with the top compressed
      cases:
        raised: {when: allowed, apply: raised_moment, with: {view: geometry.sharp.top}}
        plain:  {when: not allowed, use: M_top0}
    M_bottom:
      unit: kNm
      means: moment capacity with the bottom compressed
      cases:
        raised: {when: allowed, apply: raised_moment, with: {view: geometry.sharp.bottom}}
        plain:  {when: not allowed, use: M_bottom0}
    M_tips:
      unit: kNm
      means: moment capacity with the tips compressed
      cases:
        raised: {when: allowed, apply: raised_moment, with: {view: geometry.sharp.right}}
        plain:  {when: not allowed, use: M_tips0}
    M_web:
      unit: kNm
      means: moment capacity with the web compressed
      cases:
        raised: {when: allowed, apply: raised_moment, with: {view: geometry.sharp.left}}
        plain:  {when: not allowed, use: M_web0}
  notes: Shear, web crushing, joints and the curve for lateral buckling keep the strength of the flat strip.
  examples:
    - job: *worked
      expect: {P_t: 172.8 kN, P_cs: 172.5 kN, M_top: 4.5834 kNm, M_bottom: 4.5834 kNm}
      from: *apart
    - {job: *worked, given: {e_s0: 2 mm, short_strut.x_e: 10 mm, x_e: 10.5 mm}, expect: {e_s: 2.5 mm}, from: *apart}
    - {job: *worked, given: {Y_sa: 310 MPa}, expect: {p_yt: 302.40 MPa}, from: *apart}
