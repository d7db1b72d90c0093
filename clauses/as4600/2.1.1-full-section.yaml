- clause: 2.1.1
  name: thickness
  title: Design thickness
  uses: {t_base: section.base_thickness, t_nom: section.nominal_thickness, t_coat: section.coating}
  steps:
    t:
      unit: mm
      means: base thickness of the steel
      cases:
        coated: {when: given(t_nom), formula: t_nom - t_coat}
        base:   {when: otherwise, formula: t_base}
  examples:
    - given: {t_nom: 2 mm, t_coat: 0.04 mm}
      expect: {t: 1.960 mm}
      from: &text model-computed by a separate calculation from the standard's text

- clause: 2.1.2.1
  name: gross
  title: Full section
  uses: {d: section.depth, b_o: section.width, r_i: section.inside_radius}
  limits:
    bend:
      clause: 1.3.5
      require: r_i / t <= 8
      otherwise: outside_limits
      because: so large a corner is not a bend, and cannot be taken as fully effective
  steps:
    r_m: {unit: mm, means: radius of the mid-line at the bends, formula: r_i + t / 2}
    A_g: {unit: mm^2, means: area of the full section, mechanics: area, with: {r_m: r_m}}
    x_c: {unit: mm, means: distance from the web's mid-line to the centroid, mechanics: x_c, with: {r_m: r_m}}
    I_x: {unit: mm^4, means: second moment of area about x, mechanics: I_x, with: {r_m: r_m}}
    I_y: {unit: mm^4, means: second moment of area about y, mechanics: I_y, with: {r_m: r_m}}
    I_2: {unit: mm^4, means: second moment about the minor principal axis, mechanics: I_minor, with: {r_m: r_m}}
    x_s: {clause: E1, unit: mm, means: x of the shear centre from the web's mid-line, mechanics: x_s, with: {r_m: 0}}
    I_w: {clause: E1, unit: mm^6, means: warping constant, mechanics: C_w, with: {r_m: 0}}
    J:   {clause: E1, unit: mm^4, means: torsion constant, formula: A_g * t^2 / 3}
    beta_y: {clause: E2, equation: E2(2), unit: mm, means: monosymmetry constant, mechanics: beta_y, with: {r_m: 0}}
    Z_f: {unit: mm^3, means: full section modulus about x, formula: I_x / (d / 2)}
    x_web: {unit: mm, means: distance from the centroid to the back of the web, formula: x_c + t / 2}
    x_tip: {unit: mm, means: distance from the centroid to the flange tips, formula: b_o - x_web}
    r_x: {unit: mm, means: radius of gyration about x, formula: sqrt(I_x / A_g)}
    r_y: {unit: mm, means: radius of gyration about y, formula: sqrt(I_y / A_g)}
    r_2: {unit: mm, means: radius of gyration about the minor principal axis, formula: sqrt(I_2 / A_g)}
    x_o: {unit: mm, means: x of the shear centre from the centroid, formula: x_s - x_c}
    r_o1:
      clause: D1.1.1.2
      equation: D1.1.1(6)
      unit: mm
      means: polar radius of gyration about the shear centre
      formula: sqrt(r_x^2 + r_y^2 + x_o^2)
  notes: The shear centre and the warping and monosymmetry constants are those of sharp corners, as the clause allows.
  assumes: The member has no holes.
  examples:
    - job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect:
        A_g: 712.85 mm^2
        Z_f: 44443 mm^3
        J: 857.80 mm^4
        I_w: 4.5563e9 mm^6
        x_o: -53.936 mm
        r_o1: 99.905 mm
        x_tip: 54.294 mm
        beta_y: 219.09 mm
      from: *text
    - job: {section: *cee}
      expect: {A_g: 713 mm^2, I_x: 4.51e6 mm^4, I_y: 531000 mm^4, r_x: 79.6 mm, r_y: 27.3 mm}
      within: 0.2%
      from: "BlueScope Lysaght's table, section C20019"
    - job: {section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {r_2: 19.051 mm, r_o1: 82.645 mm}
      from: *text
    - {given: {t: 2 mm, r_i: 16 mm}, expect: {bend: true}, from: &limits the clause's limits}
    - {given: {t: 2 mm, r_i: 16.1 mm}, expect: {bend: outside_limits}, from: *limits}
