- clause: D2.1.1.2
  name: elastic_moment
  title: Elastic lateral buckling moment about x
  uses:
    l:             lateral_length.l
    destabilizing: member.destabilizing_load
    A_g:           gross.A_g
    r_o1:          gross.r_o1
    f_oy:          sideways.f_oy
    f_oz:          sideways.f_oz
  limits:
    gradient:
      equation: D2.1.1(2)
      when: member.C_b > 1
      require: member.C_b <= 5
      otherwise: outside_limits
      because: no moment diagram gives so great a C_b
    twist_length:
      when: given(member.effective_length_twist) and member.effective_length_twist > l
      require: false
      otherwise: warning
      because: >-
        the twist restraints are further apart than the lateral length, which is used for twist too; if the lateral
        restraints let the beam twist, give the longer length for both
  steps:
    sideways:
      apply: sideways_buckling
      with: {l_ey: l, l_ez: l}
      reading: The compressed flange's effective length stands for both l_ey and l_ez, as the bracing interval does.
    C_b:
      means: coefficient for the moment diagram
      least_of:
        given: {formula: member.C_b}
        destabilizing_load:
          equation: Table D2.1
          when: destabilizing
          formula: 0.77
          reading: >-
            The clause allows 1 in all cases, but its own table gives less for an unbraced span loaded on the
            compression flange. That figure is taken for any destabilizing load.
    M_o: {equation: D2.1.1(1), unit: kNm, means: elastic buckling moment, formula: C_b * A_g * r_o1 * sqrt(f_oy * f_oz)}
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        member: {effective_length_lateral: 3 m, C_b: 1.3}
      expect: {M_o: 14.487 kNm}
      from: &text model-computed by a separate calculation from the standard's text
    - job:
        section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        member: {effective_length_lateral: 3 m, destabilizing_load: true}
      expect: {M_o: 4.6134 kNm}
      from: *text
    - {job: {member: {C_b: 5}}, expect: {gradient: true}, from: &limits the clause's limits}
    - {job: {member: {C_b: 5.05}}, expect: {gradient: outside_limits}, from: *limits}

- clause: D2.1.1.2
  name: minor_elastic_moment
  title: Elastic lateral buckling moment about y
  takes:
    tips: {is: flag, means: whether the flange tips are compressed}
  uses:
    l_ex:   column_buckling.l_ex
    f_ox:   column_buckling.f_ox
    f_oz:   column_buckling.f_oz
    A_g:    gross.A_g
    r_o1:   gross.r_o1
    beta_y: gross.beta_y
  steps:
    C_s:
      means: sign for the side that is compressed
      cases:
        shear_centre_side: {when: not tips, formula: 1}
        far_side:          {when: tips, formula: -1}
    C_TF: {means: coefficient for unequal end moments (here a uniform moment), formula: 1}
    M_o:
      unit: kNm
      means: elastic buckling moment
      cases:
        free:
          equation: D2.1.1(4)
          when: l_ex > 0
          formula: C_s * A_g * f_ox * (beta_y / 2 + C_s * sqrt((beta_y / 2)^2 + r_o1^2 * f_oz / f_ox)) / C_TF
        held_about_x:
          when: l_ex <= 0
          formula: A_g * r_o1^2 * f_oz / (beta_y * C_TF)
          reading: With its tips compressed the member can still twist. This is the limit of D2.1.1(4) as f_ox grows.
  gives: M_o
  examples:
    - given: {tips: true}
      job: {section: *cee, member: &span {effective_length_x: 3 m, effective_length_y: 3 m, effective_length_twist: 3 m}}
      expect: {M_o: 4.7695 kNm}
      from: *text
    - {given: {tips: false}, job: {section: *cee, member: *span}, expect: {M_o: 221.53 kNm}, from: *text}
    - given: {tips: true}
      job:
        section: *cee
        member: {effective_length_x: restrained, effective_length_y: restrained, effective_length_twist: 3 m}
      expect: {M_o: 4.8744 kNm}
      from: *text

- clause: D2.2.1
  name: beam_distortion
  title: Distortional buckling stress in bending about x
  uses: {b_w: geometry.sharp.web.b, b_f: flange_and_lip.b_f, I_x: flange_and_lip.I_x}
  limits:
    web_restrains:
      require: k_phi_0 >= 0
      otherwise: warning
      because: >-
        the web buckles first, and the code then resets its restraint, which can raise the distortional stress
        well above that of a buckling analysis
  steps:
    lambda: {equation: D2.2.1(1), unit: mm, means: half-wavelength, formula: 4.80 * (I_x * b_f^2 * b_w / (2 * t^3))^0.25}
    f_od_prime: {means: with no restraint from the web, apply: flange_buckling, with: {lambda: lambda, k_phi: 0}}
    k_w: {unit: N, means: restraint from an unstressed web, formula: 2 * E * t^3 / (5.46 * (b_w + 0.06 * lambda))}
    k_phi_0:
      equation: D2.2.1(2)
      unit: N
      means: rotational restraint from the stressed web
      formula: >-
        k_w * (1 - 1.11 * f_od_prime / (E * t^2)
        * (b_w^4 * lambda^2 / (12.56 * lambda^4 + 2.192 * b_w^4 + 13.39 * lambda^2 * b_w^2)))
    k_phi:
      unit: N
      means: rotational restraint used
      cases:
        web_restrains: {when: k_phi_0 >= 0, formula: k_phi_0}
        web_buckles:   {when: k_phi_0 < 0, formula: k_w}
    f_od: {means: with the web's restraint, apply: flange_buckling, with: {lambda: lambda, k_phi: k_phi}}
  examples:
    - job: {section: *cee}
      expect: {lambda: 609.02 mm, k_phi_0: 1924.5 N, f_od: 342.23 MPa, web_restrains: true}
      from: *text
    - job: {section: {shape: lipped_channel, depth: 300, width: 40, lip: 15, base_thickness: 1.6, inside_radius: 3}}
      expect: {lambda: 432.84 mm, k_phi_0: -228.78 N, f_od: 501.17 MPa, web_restrains: false}
      from: *text
