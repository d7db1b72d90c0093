- clause: 5.2.2.1
  name: butt_weld
  title: Butt weld in tension or compression
  serves: given(weld) and weld.type == "butt"
  subject_to: weld_range
  uses:
    N_star: actions.weld_transverse
    l_w:    weld.length
    t_1:    weld.sheet_thickness
    t_2:    weld.support_thickness
    f_y1:   weld_parts.f_y1
    f_y2:   weld_parts.f_y2
    f_uw:   weld_metal.U_e
  limits:
    weld_metal:
      require: f_uw >= f_yw
      otherwise: outside_limits
      because: the weld metal would break before the steel yields
      reading: The formula counts on weld metal that suits the steel, so one weaker than the steel's yield stress is refused.
  steps:
    t_t:
      unit: mm
      means: design throat thickness
      least_of:
        full_penetration: {formula: "min(t_1, t_2)"}
        stated:           {when: given(weld.throat), formula: weld.throat}
    f_yw: {unit: MPa, means: yield stress of the weaker steel, formula: "min(f_y1, f_y2)"}
    N_w:
      equation: 5.2.2.1(2)
      unit: kN
      means: nominal capacity
      formula: l_w * t_t * f_yw
      reading: The copy used has t_f. It is read as the throat t_t, which the clause defines.
    phi: {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor, formula: 0.90}
    R_d: {unit: kN, means: design capacity across the weld, formula: phi * N_w}
  capacities: {weld_transverse: R_d}
  checks:
    weld_transverse: {equation: 5.2.2.1(1), require: abs(N_star) <= R_d}
  assumes: >-
    The butt weld has full penetration unless weld.throat is given. A force across it is normal to its throat.
  examples:
    - job: &joint
        material: {yield_strength: 350, tensile_strength: 420}
        weld: {type: butt, sheet_thickness: 2, support_thickness: 2.4, length: 80, electrode: 42}
        actions: {weld_transverse: -20 kN, weld_shear: -10 kN}
      expect: {R_d: 50.400 kN, weld_transverse: 0.39683}
      from: &text model-computed by a separate calculation from the standard's text
    - {job: *joint, given: {weld.throat: 1.5 mm, f_y2: 250 MPa}, expect: {R_d: 27.000 kN}, from: *text}
    - {given: {f_uw: 440 MPa, f_yw: 440 MPa}, expect: {weld_metal: true}, from: *text}
    - {given: {f_uw: 440 MPa, f_yw: 445 MPa}, expect: {weld_metal: outside_limits}, from: *text}

- clause: 5.2.2.2
  name: butt_weld_shear
  title: Butt weld in shear
  serves: given(weld) and weld.type == "butt"
  uses: {V_star: actions.weld_shear, l_w: weld.length, t_t: butt_weld.t_t, f_yw: butt_weld.f_yw, f_uw: weld_metal.U_e}
  steps:
    V_wa:  {equation: 5.2.2.2(2), unit: kN, means: nominal capacity of the weld metal, formula: l_w * t_t * 0.6 * f_uw}
    phi_a: {means: capacity factor for the weld metal, formula: 0.80}
    V_wb:  {equation: 5.2.2.2(3), unit: kN, means: nominal capacity of the steel, formula: l_w * t_t * f_yw / sqrt(3)}
    phi_b: {means: capacity factor for the steel, formula: 0.90}
    R_d:
      unit: kN
      means: design shear capacity
      least_of:
        weld_metal: {formula: phi_a * V_wa}
        steel:      {formula: phi_b * V_wb}
  capacities: {weld_shear: R_d}
  checks:
    weld_shear: {equation: 5.2.2.2(1), require: abs(V_star) <= R_d}
  examples:
    - {job: *joint, expect: {R_d: 29.098 kN, weld_shear: 0.34366}, from: *text}
    - {job: *joint, given: {f_yw: 450 MPa, f_uw: 460 MPa}, expect: {R_d: 35.328 kN}, from: *text}
