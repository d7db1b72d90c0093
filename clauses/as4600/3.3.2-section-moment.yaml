- clause: 3.3.2.2
  name: bending_x
  title: Section moment capacity about x
  uses: {d: section.depth, b_o: section.width}
  limits:
    principal_axis:
      when: not geometry.symmetric
      require: false
      otherwise: warning
      because: a zed is taken to bend about the axis normal to its web, so something must stop it deflecting sideways
    narrow_flanges:
      clause: 2.2.3.2
      when: d / b_o > 4
      require: false
      otherwise: warning
      because: with flanges so narrow the web rule can give some 10% more than the North American rule from which it comes
  steps:
    Z_e: {means: at first yield, apply: major_modulus, with: {f_star: f_y, ideal_lip: false}}
    M_s:
      equation: 3.3.2.2
      unit: kNm
      means: nominal section moment capacity
      formula: Z_e * f_y
      reading: The print has Z_c, and defines it as the modulus at first yield, which is Z_e.
    phi_b:
      clause: 1.6.3
      equation: Table 1.6.3
      means: capacity factor
      cases:
        stiffened_flange:   {when: geometry.lipped, formula: 0.95}
        unstiffened_flange: {when: not geometry.lipped, formula: 0.90}
    R_d: {clause: 3.3.1, unit: kNm, means: design section moment capacity, formula: phi_b * M_s}
  capacities: {section_moment_x: R_d}
  checks:
    section_moment_x: {equation: 3.3.1(1), require: abs(M_x_star) <= R_d}
  leaves: Deflection, flange curling (2.1.3.2) and shear lag in a short span (2.1.3.3) have not been checked.
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        actions: {moment_x: -2 kNm}
      expect: {M_s: 16.47 kNm, R_d: 15.65 kNm, section_moment_x: 0.1278}
      from: &text model-computed by a separate calculation from the standard's text
    - job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        material: *G450
        actions: {moment_x: -2 kNm}
      expect: {M_s: 3.889 kNm, R_d: 3.501 kNm, section_moment_x: 0.5713}
      from: *text
    - {given: {b_o: 50 mm, d: 200 mm}, expect: {narrow_flanges: true}, from: &limits the clause's limits}
    - {given: {b_o: 50 mm, d: 202 mm}, expect: {narrow_flanges: false}, from: *limits}

- clause: 3.3.2.2
  name: minor_capacity
  title: Section moment capacity about y, in one sense
  takes:
    tips: {is: flag, means: whether the flange tips are compressed}
  steps:
    Z_e: {means: at first yield, apply: minor_modulus, with: {tips: tips, f: f_y, first_yield: true}}
    M_s: {equation: 3.3.2.2, unit: kNm, means: nominal section moment capacity, formula: Z_e * f_y}
    phi_b:
      clause: 1.6.3
      equation: Table 1.6.3
      means: capacity factor
      reading: About y the web, or else the lips or flange tips, play the part of the compression flange.
      cases:
        stiffened_flange:   {when: not tips, formula: 0.95}
        unstiffened_flange: {when: tips, formula: 0.90}
  examples:
    - given: {tips: true}
      job: {section: *plain, material: &G350 {yield_strength: 350, tensile_strength: 420}}
      expect: {M_s: 0.5919 kNm, phi_b: 0.900}
      from: *text
    - {given: {tips: false}, job: {section: *plain, material: *G350}, expect: {M_s: 0.9300 kNm, phi_b: 0.950}, from: *text}

- clause: 3.3.2.2
  name: bending_y
  title: Section moment capacity about y
  limits:
    principal_axis:
      require: geometry.symmetric
      otherwise: incomplete
      because: y is not a principal axis of a zed, and the code has no rule for the bending about x that comes with it
  steps:
    tips: {means: flange tips compressed, apply: minor_capacity, with: {tips: true}}
    web:  {means: web compressed, apply: minor_capacity, with: {tips: false}}
    on_tips:
      means: whether the tips are compressed (with no moment, whether that is the weaker sense)
      formula: >-
        not geometry.symmetric or M_y_star > 0 or (M_y_star == 0 and tips.phi_b * tips.M_s <= web.phi_b * web.M_s)
    M_s:
      unit: kNm
      means: nominal section moment capacity
      cases:
        tips_compressed: {when: on_tips, formula: tips.M_s}
        web_compressed:  {when: not on_tips, formula: web.M_s}
    phi_b:
      means: capacity factor
      cases:
        tips_compressed: {when: on_tips, formula: tips.phi_b}
        web_compressed:  {when: not on_tips, formula: web.phi_b}
    R_d: {clause: 3.3.1, unit: kNm, means: design section moment capacity, formula: phi_b * M_s}
  capacities: {section_moment_y: R_d}
  checks:
    section_moment_y: {equation: 3.3.1(1), require: abs(M_y_star) <= R_d}
  examples:
    - {job: {section: *cee, material: *G450, actions: {moment_y: 1 kNm}}, expect: {R_d: 3.955 kNm}, from: *text}
    - {job: {section: *cee, material: *G450, actions: {moment_y: -1 kNm}}, expect: {R_d: 3.801 kNm}, from: *text}
    - {job: {section: *cee, material: *G450}, expect: {R_d: 3.801 kNm}, from: *text}
    - job:
        section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: *G350
      expect: {R_d: incomplete}
      from: *limits
