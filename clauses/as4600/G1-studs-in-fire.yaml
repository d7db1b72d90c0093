# Under these clauses E and f_y are those of the steel at the temperature of mid-web. Heights run towards the hot flange.

- clause: G1.2
  name: hot_zone
  title: Parts of the stud, each at its own temperature
  takes:
    T: {unit: degC, means: temperature}
    A: {unit: mm^2, means: area}
    y: {unit: mm, means: height of its centroid above mid-depth}
    I: {unit: mm^4, means: second moment about mid-depth}
  steps:
    k_y:  {apply: hot_yield, with: {T: T, high: fire_steel.high}}
    k_E:  {apply: hot_modulus, with: {T: T}}
    f_yT: {unit: MPa, means: yield stress, formula: k_y * hot_member.f_y20}
    E_T:  {unit: MPa, means: modulus of elasticity, formula: k_E * hot_member.E_20}
  examples:
    - given: {T: 450 degC}
      job: &wall
        section: {shape: lipped_channel, depth: 90, width: 40, lip: 12, base_thickness: 1.15, inside_radius: 2}
        material: &G500 {grade: G500}
        member: &held {effective_length_x: 3 m, effective_length_y: 600, effective_length_twist: 600}
        actions: {compression: 10 kN, moment_x: -0.1 kNm}
        fire: &fire {rating: 60 min, method: capacity, part_of: wall, height: 3 m, heating_from: analysis,
                     heating: [[60 min, 480 degC, 220 degC]]}
      expect: {f_yT: 265.00 MPa, E_T: 1.0252e5 MPa}
      from: &text model-computed by a separate calculation from the standard's text

- clause: G1.4
  name: hot_stud
  title: Full section of the heated stud
  uses:
    {T_HF: one_sided_heat.T_HF, T_CF: one_sided_heat.T_CF, T_mid: one_sided_heat.T_mid, d: section.depth,
     d_1: geometry.flat.web.b, A_g: gross.A_g, I_x: gross.I_x, L: fire.height}
  limits:
    held:
      require: column_buckling.l_ex <= L
      otherwise: outside_limits
      because: the rules for a wall are for a stud whose ends cannot sway
  steps:
    Q_x: {unit: mm^3, means: first moment of half the section, mechanics: Q_x, with: {r_m: gross.r_m}}
    A_f: {unit: mm^2, means: area of a flange with its bends and lip, formula: (A_g - d_1 * t) / 2}
    y_f: {unit: mm, means: height of its centroid, formula: (Q_x - t * d_1^2 / 8) / A_f}
    I_f: {unit: mm^4, means: its second moment about mid-depth, formula: (I_x - t * d_1^3 / 12) / 2}
    A_w: {unit: mm^2, means: area of a quarter of the web, formula: d_1 * t / 4}
    y_i: {unit: mm, means: height of an inner quarter, formula: d_1 / 8}
    y_o: {unit: mm, means: height of an outer quarter, formula: 3 * d_1 / 8}
    I_i: {unit: mm^4, means: second moment of an inner quarter, formula: t * (d_1 / 4)^3 / 3}
    I_o: {unit: mm^4, means: second moment of an outer quarter, formula: t * (d_1 / 2)^3 / 3 - I_i}
    T_i: {unit: degC, means: rise from mid-web to an inner quarter, formula: (T_HF - T_CF) * y_i / d}
    T_o: {unit: degC, means: rise from mid-web to an outer quarter, formula: (T_HF - T_CF) * y_o / d}
    zones:
      means: the flanges and the quarters of the web
      each_of:
        hot_flange:  {when: true, apply: hot_zone, with: {T: T_HF, A: A_f, y: y_f, I: I_f}}
        web_1:       {when: true, apply: hot_zone, with: {T: T_mid + T_o, A: A_w, y: y_o, I: I_o}}
        web_2:       {when: true, apply: hot_zone, with: {T: T_mid + T_i, A: A_w, y: y_i, I: I_i}}
        web_3:       {when: true, apply: hot_zone, with: {T: T_mid - T_i, A: A_w, y: -y_i, I: I_i}}
        web_4:       {when: true, apply: hot_zone, with: {T: T_mid - T_o, A: A_w, y: -y_o, I: I_o}}
        cold_flange: {when: true, apply: hot_zone, with: {T: T_CF, A: A_f, y: -y_f, I: I_f}}
    N_seT: {clause: G1.6, unit: kN, means: squash load, formula: sum(zones.f_yT * zones.A)}
    EA:    {unit: kN, means: axial stiffness, formula: sum(zones.E_T * zones.A)}
    y_E:   {unit: mm, means: height of the centre of stiffness, formula: sum(zones.E_T * zones.A * zones.y) / EA}
    N_crT:
      equation: G1(9)
      unit: kN
      means: elastic flexural buckling load
      formula: pi^2 * (sum(zones.E_T * zones.I) - EA * y_E^2) / L^2
      reading: The second moments are taken about the centre of stiffness, which gives the least load.
  assumes: The stud is pin-ended, and is loaded at mid-depth.
  examples:
    - {job: *wall, expect: {I_i: 3512.1 mm^4, N_seT: 78.761 kN, N_crT: 36.901 kN}, from: *text}
    - {given: {L: 2.98 m}, job: *wall, expect: {held: outside_limits}, from: &limits the clause's limits}

- clause: G1.2
  name: hot_flange
  title: Effective flange, at its own temperature
  takes:
    T:    {unit: degC, means: temperature}
    f_nT: {unit: MPa, means: critical stress}
  uses: {flange: geometry.flat.top_flange, d: section.depth, A_f: hot_stud.A_f, y_f: hot_stud.y_f}
  steps:
    k_E:  {apply: hot_modulus, with: {T: T}}
    E_T:  {unit: MPa, means: modulus of elasticity, formula: k_E * hot_member.E_20}
    d_se: {means: its lip, apply: unstiffened_element, with: {b: flange.lip.b, f_star: f_nT, E: E_T}}
    kept:
      means: whether it has a lip
      cases:
        plain: {when: not flange.lipped, apply: unstiffened_element, with: {b: flange.b, f_star: f_nT, E: E_T}}
        lipped:
          when: flange.lipped
          apply: edge_stiffened_element
          with:
            {b: flange.b, f_star: f_nT, d: flange.lip.b, d_l: flange.lip.outside, theta: flange.lip.angle, d_se: d_se,
             simple: true, E: E_T}
    lip:
      means: what the lip loses
      cases:
        plain:
          when: not flange.lipped
          steps:
            A: {unit: mm^2, means: area that a lip loses, formula: 0}
            S: {unit: mm^3, means: its first moment, formula: 0}
        lipped:
          when: flange.lipped
          steps:
            A: {unit: mm^2, means: area that the lip loses, formula: t * (flange.lip.b - kept.d_s)}
            S: {unit: mm^3, means: its first moment, formula: A * (d / 2 - flange.lip.outside + A / (2 * t))}
    A_l: {unit: mm^2, means: area that the flat of the flange loses, formula: t * (flange.b - kept.b_e)}
    A_e: {unit: mm^2, means: effective area, formula: A_f - A_l - lip.A}
    S_e: {unit: mm^3, means: its first moment about mid-depth, formula: A_f * y_f - A_l * (d - t) / 2 - lip.S}
  examples:
    - {given: {T: 480 degC, f_nT: 300 MPa}, job: *wall, expect: {A_e: 39.285 mm^2, S_e: 1727.5 mm^3}, from: *text}
    - given: {T: 480 degC, f_nT: 300 MPa}
      job:
        section: {shape: channel, depth: 90, width: 40, base_thickness: 1.15, inside_radius: 2}
        material: *G500
        member: *held
        fire: *fire
      expect: {A_e: 18.167 mm^2, S_e: 802.73 mm^3}
      from: *text

- clause: G1.2
  name: hot_column
  title: Capacity of the heated stud in compression
  uses: {A_g: gross.A_g, r_x: gross.r_x, L: hot_stud.L, d_1: hot_stud.d_1, thin_G550: strength.thin_G550}
  steps:
    f_ya: {unit: MPa, means: average yield stress, formula: hot_stud.N_seT / A_g}
    E_a:  {unit: MPa, means: average modulus, formula: hot_stud.EA / A_g}
    f_oc: {equation: D1.1.1(1), unit: MPa, means: elastic stress for flexure about x, formula: pi^2 * E_a / (L / r_x)^2}
    gamma:
      means: factor on the radius of gyration
      cases:
        ordinary:  {when: not thin_G550, formula: 1}
        thin_G550: {equation: 3.4.1(7), when: thin_G550, formula: "min(0.65 + 0.35 * sqrt(thin_column.f_cr / f_oc) / 1.1, 1)"}
    lambda_c: {equation: 3.4.1(5), means: slenderness of the column, formula: sqrt(f_ya / f_oc) / gamma}
    f_nT:
      unit: MPa
      means: critical stress
      cases:
        inelastic: {equation: 3.4.1(3), when: lambda_c <= 1.5, formula: 0.658^(lambda_c^2) * f_ya}
        elastic:   {equation: 3.4.1(4), when: lambda_c > 1.5, formula: 0.877 / lambda_c^2 * f_ya}
    hot:  {means: hot flange, apply: hot_flange, with: {T: hot_stud.T_HF, f_nT: f_nT}}
    cold: {means: cold flange, apply: hot_flange, with: {T: hot_stud.T_CF, f_nT: f_nT}}
    web:  {means: web, apply: stiffened_element, with: {b: d_1, f_star: f_nT}}
    A_w:  {unit: mm^2, means: effective area of each half of the web, formula: web.b_1 * t}
    A_effT: {unit: mm^2, means: effective area, formula: hot.A_e + cold.A_e + 2 * A_w}
    N_cT: {equation: G1(1), unit: kN, means: nominal member capacity in compression, formula: A_effT * f_nT}
  examples:
    - {job: *wall, expect: {f_nT: 158.23 MPa, N_cT: 26.561 kN}, from: *text}
    - given: {f_ya: 400 MPa, f_oc: 400 MPa, thin_G550: true, thin_column.f_cr: 100 MPa}
      job: *wall
      expect: {f_nT: 211.05 MPa}
      from: *text
    - given: {f_ya: 400 MPa, f_oc: 180 MPa, thin_G550: true, thin_column.f_cr: 300 MPa}
      job: *wall
      expect: {f_nT: 157.80 MPa}
      from: *text
    - given: {f_ya: 400 MPa, f_oc: 175 MPa, thin_G550: true, thin_column.f_cr: 300 MPa}
      job: *wall
      expect: {f_nT: 153.47 MPa}
      from: *text

- clause: G1.4
  name: stud_bowing
  title: Moments from bowing and from the shift of the neutral axis
  uses:
    {N_star: actions.compression, N_crT: hot_stud.N_crT, L: hot_stud.L, d: hot_stud.d, d_1: hot_stud.d_1,
     T_HF: hot_stud.T_HF, T_CF: hot_stud.T_CF, T_mid: hot_stud.T_mid, hot: hot_column.hot, cold: hot_column.cold,
     A_w: hot_column.A_w}
  limits:
    euler_load:
      require: N_star < N_crT
      otherwise: fail
      because: the compression reaches the elastic buckling load of the heated stud
  steps:
    epsilon_H: {means: hot flange, apply: thermal_elongation, with: {T: T_HF}}
    epsilon_C: {means: cold flange, apply: thermal_elongation, with: {T: T_CF}}
    e_T:
      equation: G1(7)
      unit: mm
      means: thermal bow towards the fire
      formula: (epsilon_H - epsilon_C) * L^2 / (8 * d)
      reading: The average coefficient of expansion, times the difference in temperature, is the difference in elongation.
    y_w: {unit: mm, means: height of each effective half of the web, formula: (d_1 - A_w / t) / 2}
    k_EH: {means: hot half of the web, apply: hot_modulus, with: {T: T_mid + (T_HF - T_CF) * y_w / d}}
    k_EC: {means: cold half of the web, apply: hot_modulus, with: {T: T_mid - (T_HF - T_CF) * y_w / d}}
    e_E:
      equation: G1(8)
      unit: mm
      means: shift of the neutral axis towards the cold flange
      formula: >-
        (cold.k_E * cold.S_e - hot.k_E * hot.S_e + (k_EC - k_EH) * A_w * y_w)
        / (cold.k_E * cold.A_e + hot.k_E * hot.A_e + (k_EC + k_EH) * A_w)
      reading: >-
        Each effective part is weighted by its modulus. As printed a shift towards the cold flange is negative. It is
        taken as positive, since it bends the stud against its bow, as the minus sign of G1(5) says.
    e: {clause: 9.5.2, unit: mm, means: net eccentricity at mid-height, formula: abs(e_T - e_E)}
    M_mid:
      equation: G1(5)
      unit: kNm
      means: moment at mid-height
      formula: (N_star * e + abs(M_x_star)) / (1 - N_star / N_crT)
      reading: Any applied moment is added in the worse sense, here and at the ends.
    M_sup: {equation: G1(6), unit: kNm, means: moment at the ends, formula: N_star * abs(e_E) + abs(M_x_star)}
  examples:
    - {job: *wall, expect: {e_T: 48.100 mm, e_E: 11.180 mm, M_mid: 0.64362 kNm, M_sup: 0.21180 kNm}, from: *text}
    - {given: {N_star: 50 kN, N_crT: 50 kN}, expect: {euler_load: fail}, from: *limits}

- clause: G1.3
  name: hot_stud_bending
  title: Section moment capacity of the heated stud
  uses: {f_y_mid: f_y, Z_effT: bending_x.Z_e}
  steps:
    k_y:    {means: hot flange, apply: hot_yield, with: {T: hot_stud.T_HF, high: fire_steel.high}}
    f_y_HF: {unit: MPa, means: yield stress of the hot flange, formula: k_y * hot_member.f_y20}
    M_x_mid: {equation: G1(2), unit: kNm, means: nominal capacity at mid-height, formula: Z_effT * f_y_mid}
    M_x_sup: {equation: G1(3), unit: kNm, means: nominal capacity at the ends, formula: Z_effT * f_y_HF}
  examples:
    - {given: {Z_effT: 5000 mm^3}, job: *wall, expect: {M_x_mid: 2.0250 kNm, M_x_sup: 1.1150 kNm}, from: *text}

- clause: G1.5
  name: fire_actions
  title: Actions that call for the checks of Appendix G
  steps:
    on_a_joist: {means: whether the member is bent, formula: M_x_star != 0}
    on_a_stud:  {means: whether it is bent or compressed, formula: on_a_joist or actions.compression != 0}
  examples:
    - {expect: {on_a_stud: false}, from: *limits}
    - {job: {actions: {compression: 1 kN}}, expect: {on_a_joist: false, on_a_stud: true}, from: *limits}

- clause: G1.5
  name: stud_in_fire
  title: Compression with bending in a heated stud
  serves: &in_a_wall given(fire) and fire.method == "capacity" and fire.part_of == "wall" and geometry.basic
  uses:
    {N_star: actions.compression, N_cT: hot_column.N_cT, M_mid: stud_bowing.M_mid, M_sup: stud_bowing.M_sup,
     M_x_mid: hot_stud_bending.M_x_mid, M_x_sup: hot_stud_bending.M_x_sup, phi_c: section_compression.phi_c,
     phi_b: bending_x.phi_b}
  checks:
    fire_mid_height:
      equation: G1(10)
      when: &carries fire_actions.on_a_stud
      require: N_star / (phi_c * N_cT) + M_mid / (phi_b * M_x_mid) <= 1.0
    fire_ends: {equation: G1(10), when: *carries, require: N_star / (phi_c * N_cT) + M_sup / (phi_b * M_x_sup) <= 1.0}
  readings: Appendix G prints nominal capacities. The capacity factors of design at ambient temperature are kept.
  examples:
    - given: {M_x_mid: 2 kNm, M_x_sup: 1 kNm}
      job: *wall
      expect: {fire_mid_height: 0.78168, fire_ends: 0.66587}
      from: *text

- clause: 9.5.2
  name: stud_flanges
  title: Lateral length of a heated stud
  serves: *in_a_wall
  replaces: {lateral_length.l: l}
  uses: {l_top: member.effective_length_lateral.top, l_bottom: member.effective_length_lateral.bottom}
  steps:
    l:
      unit: mm
      means: effective length for lateral buckling
      formula: max(l_top, l_bottom)
      reading: The heat compresses one flange at mid-height and the other at the ends, so the longer length is taken.
  examples:
    - {given: {l_top: 0 mm, l_bottom: 2 m}, job: *wall, expect: {l: 2000 mm}, from: *limits}

- clause: 9.5.2
  name: stud_buckling
  title: Heated stud that can twist, bend sideways or distort
  serves: *in_a_wall
  uses: {N_star: actions.compression, M_mid: stud_bowing.M_mid}
  steps:
    N_d: {unit: kN, means: design member capacity in compression, formula: member_compression.R_d}
    M_d: {unit: kNm, means: design member moment capacity, formula: member_x.R_d}
  checks:
    fire_buckling: {when: *carries, require: N_star / N_d + M_mid / M_d <= 1.0}
  readings: >-
    Appendix G takes the boards to hold the stud, and leaves out distortion. Its moment is therefore also set against the
    member's capacities, with the job's effective lengths and the steel of mid-web.
  examples:
    - {given: {N_d: 20 kN, M_d: 2 kNm}, job: *wall, expect: {fire_buckling: 0.82181}, from: *text}
