- clause: D1.1.1.2
  name: sideways_buckling
  title: Elastic stresses for flexure about y and for twist
  takes:
    l_ey: {unit: mm, means: effective length for buckling about y}
    l_ez: {unit: mm, means: effective length for twisting}
  uses: {A_g: gross.A_g, J: gross.J, I_w: gross.I_w, r_y: gross.r_y, r_2: gross.r_2, r_o1: gross.r_o1, f_oy: flexure.f_oy}
  steps:
    flexure:
      means: the axis of flexure
      cases:
        channel:
          when: geometry.symmetric
          steps:
            f_oy:
              equation: D1.1.1(4)
              unit: MPa
              means: elastic stress for flexure about y
              formula: pi^2 * E / (l_ey / r_y)^2
        zed:
          when: not geometry.symmetric
          steps:
            f_oy:
              clause: D1.1.1.1
              equation: D1.1.1(1)
              unit: MPa
              means: elastic stress for flexure about the minor principal axis
              formula: pi^2 * E / (l_ey / r_2)^2
              reading: Between lateral restraints a zed buckles about its inclined axis, so l_ey is the length for that.
    f_oz:
      equation: D1.1.1(5)
      unit: MPa
      means: elastic stress for torsional buckling
      formula: G * J / (A_g * r_o1^2) * (1 + pi^2 * E * I_w / (G * J * l_ez^2))
  examples:
    - given: {l_ey: 2 m, l_ez: 3 m}
      job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {f_oy: 367.05 MPa, f_oz: 150.10 MPa}
      from: &text model-computed by a separate calculation from the standard's text
    - given: {l_ey: 2 m, l_ez: 3 m}
      job: {section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {f_oy: 179.10 MPa, f_oz: 206.88 MPa}
      from: *text

- clause: D1.1.1.2
  name: column_buckling
  title: Elastic buckling stress of the column
  uses:
    l_ex: member.effective_length_x
    l_ey: member.effective_length_y
    l_ez: member.effective_length_twist
    r_x:  gross.r_x
    r_o1: gross.r_o1
    x_o:  gross.x_o
    f_oy: sideways.f_oy
    f_oz: sideways.f_oz
    f_oc: modes.f_oc
  steps:
    restrained: {means: whether every overall mode is prevented, formula: l_ex <= 0 and l_ey <= 0 and l_ez <= 0}
    f_ox: {equation: D1.1.1(3), unit: MPa, means: elastic stress for flexure about x, formula: pi^2 * E / (l_ex / r_x)^2}
    sideways: {apply: sideways_buckling, with: {l_ey: l_ey, l_ez: l_ez}}
    beta: {equation: D1.1.1(7), means: factor for the offset of the shear centre, formula: 1 - (x_o / r_o1)^2}
    f_oxz:
      equation: D1.1.1(2)
      unit: MPa
      means: elastic stress for flexural-torsional buckling
      formula: (f_ox + f_oz - sqrt((f_ox + f_oz)^2 - 4 * beta * f_ox * f_oz)) / (2 * beta)
    modes:
      unit: MPa
      means: the modes that compete
      cases:
        restrained: {when: restrained, stop: no_rule, because: a fully restrained member has no overall buckling stress}
        channel:
          when: not restrained and geometry.symmetric
          steps:
            f_oc:
              unit: MPa
              means: least elastic buckling stress
              least_of:
                flexural_y:         {when: l_ey > 0, formula: f_oy}
                flexural_torsional: {when: l_ex > 0 and l_ez > 0, formula: f_oxz}
                flexural_x:         {when: l_ex > 0 and l_ez <= 0, formula: f_ox}
                torsional:          {when: l_ex <= 0 and l_ez > 0, formula: f_oz}
        zed:
          when: not restrained and not geometry.symmetric
          steps:
            f_oc:
              clause: D1.1.1.3
              unit: MPa
              means: least elastic buckling stress
              least_of:
                flexural_y: {when: l_ey > 0, formula: f_oy}
                flexural_x: {when: l_ex > 0, formula: f_ox}
                torsional:  {when: l_ez > 0, formula: f_oz}
  examples:
    - job: {section: *cee, member: &span {effective_length_x: 3 m, effective_length_y: 3 m, effective_length_twist: 3 m}}
      expect: {f_oc: 145.16 MPa}
      from: *text
    - job:
        section: *cee
        member: {effective_length_x: 3 m, effective_length_y: restrained, effective_length_twist: restrained}
      expect: {f_oc: 1387.9 MPa}
      from: *text
    - job:
        section: *cee
        member: {effective_length_x: restrained, effective_length_y: restrained, effective_length_twist: 3 m}
      expect: {f_oc: 150.10 MPa}
      from: *text
    - {job: {section: *zed, member: *span}, expect: {f_oc: 79.601 MPa}, from: *text}
    - job: {section: *zed, member: {effective_length_x: 3 m, effective_length_y: restrained, effective_length_twist: 3 m}}
      expect: {f_oc: 206.88 MPa}
      from: *text

- clause: D1.2.1.2
  name: flange_and_lip
  title: Properties of a flange with its lip
  uses: {b_f: geometry.sharp.top_flange.b, d_l: geometry.sharp.top_lip.b}
  steps:
    A: {equation: D1.2.1(22), unit: mm^2, means: area, formula: (b_f + d_l) * t}
    x_bar:
      equation: D1.2.1(23)
      unit: mm
      means: distance of the centroid from the web
      formula: (b_f^2 + 2 * b_f * d_l) / (2 * (b_f + d_l))
    y_bar: {equation: D1.2.1(24), unit: mm, means: centroid's depth below the flange, formula: d_l^2 / (2 * (b_f + d_l))}
    J: {equation: D1.2.1(25), unit: mm^4, means: torsion constant, formula: t^3 * (b_f + d_l) / 3}
    I_x:
      equation: D1.2.1(26)
      unit: mm^4
      means: second moment about the axis along the flange
      formula: b_f * t^3 / 12 + t * d_l^3 / 12 + b_f * t * y_bar^2 + d_l * t * (d_l / 2 - y_bar)^2
    I_y:
      equation: D1.2.1(27)
      unit: mm^4
      means: second moment about the axis along the lip
      formula: t * b_f^3 / 12 + d_l * t^3 / 12 + d_l * t * (b_f - x_bar)^2 + b_f * t * (x_bar - b_f / 2)^2
    I_xy:
      equation: D1.2.1(28)
      unit: mm^4
      means: product of area
      formula: b_f * t * (b_f / 2 - x_bar) * (-y_bar) + d_l * t * (d_l / 2 - y_bar) * (b_f - x_bar)
    beta_1: {equation: D1.2.1(17), unit: mm^2, means: square of the polar radius, formula: x_bar^2 + (I_x + I_y) / A}
  readings: Figure D2 was not to hand. The web, flange and lip are measured along the mid-line, between sharp corners.
  examples:
    - job: {section: *cee}
      expect:
        A: 175.08 mm^2
        x_bar: 44.307 mm
        y_bar: 1.7678 mm
        J: 210.69 mm^4
        I_x: 3219.669 mm^4
        I_y: 102286.84 mm^4
        I_xy: 9221.2 mm^4
        beta_1: 2565.7 mm^2
      from: *text

- clause: D1.2.1.2
  name: flange_buckling
  title: Elastic distortional buckling stress
  takes:
    lambda: {unit: mm, means: half-wavelength}
    k_phi:  {unit: N, means: rotational restraint from the web}
  uses:
    b_f:    flange_and_lip.b_f
    A:      flange_and_lip.A
    y_bar:  flange_and_lip.y_bar
    J:      flange_and_lip.J
    I_x:    flange_and_lip.I_x
    I_y:    flange_and_lip.I_y
    I_xy:   flange_and_lip.I_xy
    beta_1: flange_and_lip.beta_1
  steps:
    eta: {equation: D1.2.1(19), unit: mm^-2, means: square of the wave number, formula: (pi / lambda)^2}
    alpha_1:
      equation: D1.2.1(14)
      unit: mm^2
      means: twist term
      formula: eta / beta_1 * (I_x * b_f^2 + 0.039 * J * lambda^2) + k_phi / (beta_1 * eta * E)
    alpha_2: {equation: D1.2.1(15), unit: mm^2, means: flexure term, formula: eta * (I_y + 2 / beta_1 * y_bar * b_f * I_xy)}
    alpha_3:
      equation: D1.2.1(16)
      unit: mm^4
      means: coupling term
      formula: eta * (alpha_1 * I_y - eta / beta_1 * I_xy^2 * b_f^2)
    f_od:
      equation: D1.2.1(13)
      unit: MPa
      means: elastic distortional buckling stress
      formula: E / (2 * A) * (alpha_1 + alpha_2 - sqrt((alpha_1 + alpha_2)^2 - 4 * alpha_3))
  gives: f_od
  examples:
    - {given: {lambda: 600 mm, k_phi: 1000 N}, job: {section: *cee}, expect: {f_od: 269.54 MPa}, from: *text}

- clause: D1.2.1.2
  name: column_distortion
  title: Distortional buckling stress in compression
  uses: {b_w: geometry.sharp.web.b, b_f: flange_and_lip.b_f, I_x: flange_and_lip.I_x}
  steps:
    lambda: {equation: D1.2.1(18), unit: mm, means: half-wavelength, formula: 4.80 * (I_x * b_f^2 * b_w / t^3)^0.25}
    f_od_prime: {means: with no restraint from the web, apply: flange_buckling, with: {lambda: lambda, k_phi: 0}}
    k_phi:
      equation: D1.2.1(20)
      unit: N
      means: rotational restraint from the web
      formula: >-
        E * t^3 / (5.46 * (b_w + 0.06 * lambda))
        * (1 - 1.11 * f_od_prime / (E * t^2) * (b_w^2 * lambda / (b_w^2 + lambda^2))^2)
      reading: A negative value is kept. Only the rule for bending (D2.2.1) sets it aside.
    f_od: {means: with the web's restraint, apply: flange_buckling, with: {lambda: lambda, k_phi: k_phi}}
  examples:
    - {job: {section: *cee}, expect: {lambda: 724.25 mm, k_phi: 424.90 N, f_od: 190.68 MPa}, from: *text}
    - job: {section: {shape: lipped_channel, depth: 300, width: 40, lip: 15, base_thickness: 1.6, inside_radius: 3}}
      expect: {lambda: 514.73 mm, k_phi: -3004.4 N, f_od: -966.84 MPa}
      from: *text

- clause: D1.2.1.2
  name: lip_distortion
  title: Distortional buckling stress in bending about y, lips compressed
  uses: {b_w: geometry.sharp.web.b, lambda: column_distortion.lambda}
  steps:
    k_phi:
      equation: D1.2.1(20)
      unit: N
      means: rotational restraint from an unstressed web
      formula: E * t^3 / (5.46 * (b_w + 0.06 * lambda))
    f_od: {apply: flange_buckling, with: {lambda: lambda, k_phi: k_phi}}
  readings: >-
    Appendix D has no formula for this case. On the safe side the whole flange is taken at the stress of its lip,
    and the web, which is in tension, as unstressed.
  examples:
    - {job: {section: *cee}, expect: {k_phi: 1027.4 N, f_od: 259.68 MPa}, from: *text}
