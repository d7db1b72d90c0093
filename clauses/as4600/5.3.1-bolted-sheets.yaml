- clause: 5.3.1
  name: bolt_layout
  title: Holes, spacing and edge distances
  uses: {d_f: bolt.diameter, e_1: bolt.end_distance, e_2: bolt.edge_distance, s_p: bolt.pitch, s_f: bolt.gauge}
  limits:
    end_distance:
      require: e_1 >= e_min
      otherwise: outside_limits
      because: the bolt is too near the end of the sheet
    edge_distance:
      when: given(e_2)
      require: e_2 >= e_min
      otherwise: outside_limits
      because: the bolt is too near the side of the sheet
    pitch:
      when: given(s_p)
      require: s_p >= s_min
      otherwise: outside_limits
      because: the bolts are too close together
    gauge:
      when: given(s_f)
      require: s_f >= s_min
      otherwise: outside_limits
      because: the lines of bolts are too close together, or the sheet is too narrow
    edge_distance_known:
      when: not given(e_2)
      require: false
      otherwise: warning
      because: bolt.edge_distance is not given, so the detail must provide it
      shows: e_min
    pitch_known:
      when: not given(s_p)
      require: false
      otherwise: warning
      because: bolt.pitch is not given; if there are more bolts, give it, since it can govern tearout
      shows: s_min
    net_section_known:
      clause: 5.3.3
      when: not given(s_f)
      require: false
      otherwise: warning
      because: the sheet's net section has not been checked; give bolt.gauge and bolt.in_line to check it
  steps:
    d_h:
      equation: Table 5.3.1
      unit: mm
      means: diameter of a standard hole
      cases:
        small: {when: d_f < 12 mm, formula: d_f + 1.0 mm}
        large: {when: d_f >= 12 mm, formula: d_f + 2.0 mm}
    e_min: {unit: mm, means: least end or edge distance, formula: 1.5 * d_f}
    s_min: {unit: mm, means: least spacing, formula: 3 * d_f}
  assumes: The bolt is in a standard round hole.
  examples:
    - given: {d_f: 12 mm, e_1: 30 mm}
      expect: {d_h: 14.000 mm, e_min: 18.000 mm, s_min: 36.000 mm}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {d_f: 11.9 mm, e_1: 30 mm}, expect: {d_h: 12.900 mm, e_min: 17.850 mm, s_min: 35.700 mm}, from: *text}
    - given: {d_f: 12 mm, e_1: 17 mm, e_2: 17 mm, s_p: 35 mm, s_f: 35 mm}
      expect: {end_distance: outside_limits, edge_distance: outside_limits, pitch: outside_limits, gauge: outside_limits}
      from: &limits the clause's limits

- clause: 5.3.2
  name: tearout
  title: Tearout of the sheet
  takes:
    t:   {unit: mm, means: thickness of the sheet}
    e:   {unit: mm, means: distance along the force from the fastener's centre to the end or the next hole}
    f_y: {unit: MPa, means: yield stress used in design}
    f_u: {unit: MPa, means: tensile strength used in design}
  steps:
    V_f: {equation: 5.3.2(2), unit: kN, means: nominal capacity in tearout, formula: t * e * f_u}
    phi:
      means: capacity factor
      cases:
        ductile:      {when: f_u / f_y >= 1.05, formula: 0.70}
        less_ductile: {when: f_u / f_y < 1.05, formula: 0.60}
  examples:
    - {given: {t: 1.5 mm, e: 20 mm, f_y: 400 MPa, f_u: 420 MPa}, expect: {V_f: 12.600 kN, phi: 0.700}, from: *text}
    - {given: {t: 1.5 mm, e: 20 mm, f_y: 400 MPa, f_u: 418 MPa}, expect: {V_f: 12.540 kN, phi: 0.600}, from: *text}

- clause: 5.3.3
  name: bolt_net_section
  title: Net section at a line of bolts
  subject_to: bolt_layout
  uses:
    V_star: actions.bolt_shear
    d_f:    bolt.diameter
    s_f:    bolt.gauge
    e_2:    bolt.edge_distance
    n:      bolt.in_line
    t:      bolt.sheet_thickness
    d_h:    bolt_layout.d_h
    f_y:    bolt_sheet.f_y
    f_u:    bolt_sheet.f_u
  steps:
    b:
      unit: mm
      means: width of sheet for one line of bolts
      least_of:
        inner_line: {formula: s_f}
        outer_line: {when: given(e_2), formula: s_f / 2 + e_2}
    A_n: {unit: mm^2, means: net area for one line of bolts, formula: (b - d_h) * t}
    N_f: {equation: 5.3.3(2), unit: kN, means: nominal net capacity, formula: (0.9 + 0.1 * d_f / s_f) * A_n * f_u}
    phi_f: {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor for the net section, formula: 0.80}
    N_t:
      clause: 3.2.2
      equation: 3.2.2(1)
      unit: kN
      means: nominal capacity of the full strip
      formula: b * t * f_y
      reading: Clause 3.2 must be met as well. Its fracture equation always gives more than 5.3.3(2), which leaves yield.
    phi_t: {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor for the full strip, formula: 0.90}
    R_d:
      unit: kN
      means: design capacity for one line of bolts
      least_of:
        net_section: {formula: phi_f * N_f}
        yield:       {formula: phi_t * N_t}
  capacities: {bolt_net_section: R_d}
  checks:
    bolt_net_section: {equation: 5.3.3(1), require: n * abs(V_star) <= R_d}
  assumes: The holes are not staggered, and the bolts of a line share its force equally.
  leaves: Rupture of a block of sheet around the bolts (5.7.3) has not been checked.
  examples:
    - job:
        material: &G350 {yield_strength: 350, tensile_strength: 420}
        bolt:
          diameter: 12
          grade: "8.8"
          sheet_thickness: 1.9
          end_distance: 30
          washers: both
          gauge: 60
          in_line: 2
          edge_distance: 20
        actions: {bolt_shear: 10 kN}
      expect: {R_d: 21.144 kN, bolt_net_section: 0.94590}
      from: *text
    - job:
        material: {yield_strength: 250, tensile_strength: 410}
        bolt: {diameter: 12, grade: "8.8", sheet_thickness: 1.9, end_distance: 30, washers: both, gauge: 150, in_line: 2}
        actions: {bolt_shear: 10 kN}
      expect: {R_d: 64.125 kN, bolt_net_section: 0.31189}
      from: *text

- clause: 1.5.2
  name: bolt_sheet
  title: Strengths of the sheet at the bolt
  uses: {f_y: sheet.f_y, f_u: sheet.f_u}
  steps:
    sheet: {means: sheet at the bolt, apply: steel, with: {t: bolt.sheet_thickness}}
  examples:
    - job: {material: {yield_strength: 550, tensile_strength: 550}, bolt: {sheet_thickness: 0.75}}
      expect: {f_y: 495.0 MPa, f_u: 495.0 MPa}
      from: *text

- clause: 5.3.4.2
  name: bolt_bearing
  title: Bearing and tearout of the sheet
  subject_to: bolt_layout
  uses:
    V_star:  actions.bolt_shear
    d_f:     bolt.diameter
    t:       bolt.sheet_thickness
    e_1:     bolt.end_distance
    s_p:     bolt.pitch
    n:       bolt.in_line
    washers: bolt.washers
    limited: bolt.limit_deformation
    d_h:     bolt_layout.d_h
    s_min:   bolt_layout.s_min
    f_y:     bolt_sheet.f_y
    f_u:     bolt_sheet.f_u
    V_f:     tearing.V_f
    phi_f:   tearing.phi
  limits:
    thickness:
      equation: Table 5.3.4.2(B)
      require: 0.42 mm <= t < 4.76 mm
      otherwise: outside_limits
      because: the sheet's thickness is outside the range of the bearing factor
  steps:
    alpha:
      equation: Table 5.3.4.2(A)
      means: factor for the type of connection
      reading: In double shear the sheet is taken as an outer one that carries the whole force, which is on the safe side.
      cases:
        two_washers: {when: washers == "both", formula: 1.00}
        fewer:       {when: washers != "both", formula: 0.75}
    C:
      equation: Table 5.3.4.2(B)
      means: bearing factor
      cases:
        thick:  {when: d_f / t < 10, formula: 3.0}
        medium: {when: 10 <= d_f / t <= 22, formula: 4 - 0.1 * d_f / t}
        thin:   {when: d_f / t > 22, formula: 1.8}
    V_b6:
      clause: 5.3.4.3
      equation: 5.3.4.3
      unit: kN
      means: bearing capacity at 6 mm of deformation
      formula: (0.183 * t / 1 mm + 1.53) * d_f * t * f_u
      reading: For thin sheet without washers this gives more than 5.3.4.2, so the lesser is taken, with the same phi.
    V_b:
      unit: kN
      means: nominal bearing capacity
      least_of:
        bearing:     {equation: 5.3.4.2, formula: alpha * C * d_f * t * f_u}
        deformation: {when: limited, formula: V_b6}
    phi_b: {means: capacity factor for bearing, formula: 0.60}
    e:
      clause: 5.3.2
      unit: mm
      means: distance along the force to the end of the sheet or to the next hole
      least_of:
        end:         {formula: e_1}
        next_hole:   {when: given(s_p), formula: s_p - d_h / 2}
        least_pitch: {when: not given(s_p) and given(n) and n > 1, formula: s_min - d_h / 2}
    tearing: {apply: tearout, with: {t: t, e: e, f_y: f_y, f_u: f_u}}
    R_d:
      clause: 5.3.4.1
      unit: kN
      means: design capacity of the sheet at one bolt
      least_of:
        bearing: {formula: phi_b * V_b}
        tearout: {equation: 5.3.2(1), formula: phi_f * V_f}
  capacities: {bolt_bearing: R_d}
  checks:
    bolt_bearing: {require: abs(V_star) <= R_d}
  examples:
    - job: {material: *G350, bolt: &M12 {diameter: 12, grade: "8.8", sheet_thickness: 1.9, end_distance: 30, washers: both}}
      expect: {V_b: 28.728 kN, R_d: 16.758 kN}
      from: *text
    - job: {material: *G350, bolt: {diameter: 12, sheet_thickness: 1.0, end_distance: 50, washers: one}}
      expect: {V_b: 10.584 kN, R_d: 6.3504 kN}
      from: *text
    - job:
        material: *G350
        bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 50, washers: both, limit_deformation: true}
      expect: {V_b: 17.981 kN, R_d: 10.789 kN}
      from: *text
    - job: {material: *G350, bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 50, washers: both, pitch: 36}}
      expect: {V_b: 28.728 kN, R_d: 16.199 kN}
      from: *text
    - job: {material: *G350, bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 50, washers: both, in_line: 2}}
      expect: {V_b: 28.728 kN, R_d: 16.199 kN}
      from: *text
    - {given: {t: 1.2121 mm}, job: {bolt: *M12}, expect: {C: 3.0000}, from: *text}
    - {given: {t: 1.1881 mm}, job: {bolt: *M12}, expect: {C: 2.9900}, from: *text}
    - {given: {t: 0.5505 mm}, job: {bolt: *M12}, expect: {C: 1.8202}, from: *text}
    - {given: {t: 0.5405 mm}, job: {bolt: *M12}, expect: {C: 1.8000}, from: *text}
    - {given: {t: 0.42 mm}, expect: {thickness: true}, from: *limits}
    - {given: {t: 0.416 mm}, expect: {thickness: outside_limits}, from: *limits}
    - {given: {t: 4.75 mm}, expect: {thickness: true}, from: *limits}
    - {given: {t: 4.76 mm}, expect: {thickness: outside_limits}, from: *limits}
    - job: {material: *G350, bolt: {diameter: 12, sheet_thickness: 1.9, end_distance: 50, in_line: 1}}
      expect: {e: 50.000 mm}
      from: *text
