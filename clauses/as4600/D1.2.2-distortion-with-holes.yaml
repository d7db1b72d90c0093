- clause: D1.2.2
  name: thinned_web
  title: Thickness that stands for a web with holes
  takes:
    L_crd: {unit: mm, means: distortional half-wavelength without holes}
  uses: {L_h: pierced_web.L_h, s: pierced_web.s, d_h: pierced_web.d_h, d_1: pierced_web.d_1}
  limits:
    short_hole:
      require: L_h < L_crd
      otherwise: outside_limits
      because: a hole is as long as the half-wave of distortional buckling
  steps:
    t_r:
      unit: mm
      means: modified thickness of the web
      reading: >-
        Holes count as patterned where they lie closer than the half-wavelength, and the areas are those of a
        cross-section through the flat of the web. The lesser thickness is then taken.
      least_of:
        one_hole:  {equation: D1.2.2(1), formula: (1 - L_h / L_crd)^(1 / 3) * t}
        patterned: {equation: D1.2.2(2), when: s < L_crd, formula: ((d_1 - d_h) / d_1)^(1 / 3) * t}
    k_h: {means: share of its bending stiffness that the web keeps, formula: (t_r / t)^3}
  gives: t_r
  examples:
    - given: {L_crd: 600 mm, L_h: 100 mm, s: 600 mm, d_h: 60 mm, d_1: 200 mm, t: 2 mm}
      expect: {t_r: 1.8821 mm, k_h: 0.83333}
      from: &text model-computed by a separate calculation from the standard's text
    - given: {L_crd: 600 mm, L_h: 100 mm, s: 595 mm, d_h: 60 mm, d_1: 200 mm, t: 2 mm}
      expect: {t_r: 1.7758 mm}
      from: *text
    - {given: {L_crd: 600 mm, L_h: 600 mm}, expect: {short_hole: outside_limits}, from: the clause's limits}

- clause: D1.2.2
  name: analysed_with_holes
  title: Effect of holes on a distortional stress from finite strips
  takes:
    loading: {choices: [compression, top, bottom, left, right], means: what is compressed}
  uses: {k_h: web.k_h}
  steps:
    L_crd:
      unit: mm
      means: distortional half-wavelength without holes
      mechanics: distortional_half_wavelength
      with: {loading: loading, E: E, nu: nu}
    web: {apply: thinned_web, with: {L_crd: L_crd}}
  gives: k_h
  readings: >-
    The clause thins the web in its own formulas. A stress from finite strips is multiplied by (t_r / t)^3, as if every
    plate had lost as much stiffness as the web, which is on the safe side.
  examples:
    - given: {loading: compression, L_crd: 500 mm}
      job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        holes: &slots {shape: slot, depth: 60, length: 100, spacing: 600}
      expect: {k_h: 0.80000}
      from: *text

- clause: D1.2.2
  name: holed_column_distortion
  title: Distortional buckling stress in compression, with holes
  steps:
    whole:
      means: without holes
      cases:
        simple_lips: {when: kind.simple_lips, apply: column_distortion}
        general:     {when: not kind.simple_lips, apply: general_distortion}
    t_r: {apply: thinned_web, with: {L_crd: whole.lambda}}
    thinned:
      means: with the thinner web
      cases:
        simple_lips: {when: kind.simple_lips, apply: column_distortion}
        general:     {when: not kind.simple_lips, apply: general_distortion}
      with: {t: t_r}
    f_od:
      unit: MPa
      means: elastic distortional buckling stress
      reading: &no_gain The thinner web lengthens the wave, which can raise the stress. Holes are not allowed to do so.
      least_of:
        with_holes:    {formula: thinned.f_od}
        without_holes: {formula: whole.f_od}
  examples:
    - {job: {section: *cee, holes: *slots}, expect: {f_od: 165.76 MPa}, from: *text}
    - job:
        section: {shape: custom, points: [[85, 70], [60, 70], [60, 90], [0, 90], [0, 0], [60, 0], [60, 20], [85, 20]],
                  base_thickness: 2, inside_radius: 3}
        holes: {shape: slot, depth: 20, length: 30, spacing: 100}
      expect: {f_od: 272.45 MPa}
      from: *text

- clause: D2.2.2
  name: holed_beam_distortion
  title: Distortional buckling stresses in bending, with holes
  steps:
    whole:   {means: without holes, apply: beam_distortion}
    t_r:     {apply: thinned_web, with: {L_crd: whole.lambda}}
    thinned: {means: with the thinner web, apply: beam_distortion, with: {t: t_r}}
    f_od_x:
      unit: MPa
      means: elastic distortional buckling stress about x
      reading: *no_gain
      least_of:
        with_holes:    {formula: thinned.f_od}
        without_holes: {formula: whole.f_od}
        web_buckles:
          when: thinned.k_phi_0 < 0
          formula: t_r.k_h * whole.f_od
          reading: Once D2.2.1 resets the restraint, the holes would cost nothing. The stress is then cut by (t_r / t)^3.
    t_ry:   {means: about y, apply: thinned_web, with: {L_crd: column_distortion.lambda}}
    lips:   {means: with the thinner web, apply: lip_distortion, with: {t: t_ry}}
  examples:
    - job: {section: *cee, holes: *slots}
      expect: {f_od_x: 287.77 MPa, lips.f_od: 222.38 MPa}
      from: *text
    - job:
        section: {shape: lipped_channel, depth: 300, width: 40, lip: 15, base_thickness: 1.6, inside_radius: 3}
        holes: *slots
      expect: {f_od_x: 385.38 MPa}
      from: *text

- clause: D1.2.2
  name: distortion_with_holes
  title: Distortional stresses of a member with holes, for Section 3
  serves: given(holes)
  replaces:
    column_distortion.f_od: f_od_column
    beam_distortion.f_od:   f_od_x
    lip_distortion.f_od:    f_od_y
    analysed_column.f_od:   f_od_h
  uses:
    f_od_column: holed_column_distortion.f_od
    f_od_x:      holed_beam_distortion.f_od_x
    f_od_y:      holed_beam_distortion.lips.f_od
    f_od_fs:     analysed_column.f_od
  steps:
    k_h:    {apply: analysed_with_holes, with: {loading: '"compression"'}}
    f_od_h: {unit: MPa, means: stress by finite strips with the holes allowed for, formula: k_h * f_od_fs}
  examples:
    - {given: {k_h: 0.8, f_od_fs: 200 MPa}, job: {section: *cee, holes: *slots}, expect: {f_od_h: 160.00 MPa}, from: *text}
