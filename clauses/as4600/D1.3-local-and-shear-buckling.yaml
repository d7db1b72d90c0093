- clause: D1.3.1
  name: plate_buckling
  title: Elastic buckling stress of a plate
  tabulate: true
  takes:
    plate: {is: element, means: the plate}
    psi:   {means: "stress at the less compressed edge over that at the other, negative for tension"}
  uses: {b: plate.b}
  steps:
    k:
      means: plate buckling coefficient
      cases:
        stiffened:   {equation: 2.2.3.2(4), when: plate.stiffened, formula: 4 + 2 * (1 - psi)^3 + 2 * (1 - psi)}
        unstiffened: {when: not plate.stiffened, formula: 0.43}
    f_cr: {equation: D1.3.1, unit: MPa, means: buckling stress, formula: k * pi^2 * E / (12 * (1 - nu^2)) * (t / b)^2}
  readings: >-
    A lipped flange counts as stiffened, since distortional buckling is checked apart. On the safe side an outstand is
    taken as uniformly compressed, and the weakest plate sets the stress for the whole section.
  examples:
    - given: {plate: geometry.flat.web, psi: -1}
      job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {k: 24.000, f_cr: 437.51 MPa}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {plate: geometry.flat.top_lip, psi: 1}, job: {section: *cee}, expect: {f_cr: 1916.5 MPa}, from: *text}

- clause: D1.3.1
  name: flat_plates
  title: Sections whose local buckling Appendix D covers
  limits:
    flat:
      require: not (kind.stiffeners or kind.tube)
      otherwise: no_rule
      because: Appendix D has a local buckling stress only for flat plates; set options.buckling to finite_strip
  examples:
    - job:
        section: {shape: sigma, depth: 200, width: 62, lip: 20, outer_web: 45, inner_web: 80, recess: 16,
                  base_thickness: 1.6, inside_radius: 2}
      expect: {flat: no_rule}
      from: the clause's limits

- clause: D1.3.1
  name: plates_in_compression
  title: Local buckling stress in compression
  subject_to: flat_plates
  steps:
    plates:
      for_each: plate in geometry.flat.plates
      where: plate.b > 0
      apply: plate_buckling
      with: {plate: plate, psi: 1}
    f_ol: {unit: MPa, means: local buckling stress, formula: min(plates.f_cr)}
  examples:
    - {job: {section: *cee}, expect: {f_ol: 72.918 MPa}, from: *text}

- clause: D2.3.1
  name: plates_in_bending
  title: Local buckling stress in bending
  subject_to: flat_plates
  takes:
    view: {is: element, means: the section seen from the compressed side}
    c:    {unit: mm, means: depth of the centroid}
  steps:
    plates:
      for_each: plate in view.plates
      where: plate.b > 0 and min(plate.y_1, plate.y_2) < c
      means: plates that are compressed
      steps:
        s:   {means: greatest stress over that of the extreme fibre, formula: "1 - min(plate.y_1, plate.y_2) / c"}
        psi: {means: ratio of the edge stresses, formula: "(1 - max(plate.y_1, plate.y_2) / c) / s"}
        own: {apply: plate_buckling, with: {plate: plate, psi: psi}}
    f_ol: {unit: MPa, means: stress in the extreme fibre at local buckling, formula: min(plates.own.f_cr / plates.s)}
  gives: f_ol
  examples:
    - {given: {view: geometry.flat.top, c: 101.5 mm}, job: {section: *cee}, expect: {f_ol: 469.42 MPa}, from: *text}

- clause: D3
  name: shear_buckling
  title: Elastic shear buckling of a web
  uses: {d_1: geometry.flat.web.b, a: stiffened_panel.a}
  steps:
    k_ss:
      means: coefficient for simply supported edges
      cases:
        no_stiffeners: {when: not given(shear_stiffeners), formula: 5.34}
        short_panel:   {equation: D3(2), when: given(shear_stiffeners) and a / d_1 < 1, formula: 4.00 + 5.34 / (a / d_1)^2}
        long_panel:    {equation: D3(3), when: given(shear_stiffeners) and a / d_1 >= 1, formula: 5.34 + 4.00 / (a / d_1)^2}
    k_sf:
      means: coefficient for edges that the flanges fix
      cases:
        no_stiffeners: {equation: D3(8), when: not given(shear_stiffeners), formula: 8.98}
        short_panel:
          equation: D3(7)
          when: given(shear_stiffeners) and a / d_1 < 1
          formula: 5.34 / (a / d_1)^2 + 2.31 / (a / d_1) - 3.44 + 8.39 * (a / d_1)
        long_panel:
          equation: D3(8)
          when: given(shear_stiffeners) and a / d_1 >= 1
          formula: 8.98 + 5.61 / (a / d_1)^2 - 1.99 / (a / d_1)^3
    b_f: {unit: mm, means: flat width of the narrower flange, formula: min(geometry.flat.flanges.b)}
    k_n:
      equation: Table D3
      means: share of that fixity that the flanges give
      cases:
        lipped_channel: {when: b_f / d_1 >= 0.3, formula: 0.23}
        narrow_flanges: {when: b_f / d_1 < 0.3, formula: 0}
    k_v:
      means: shear buckling coefficient
      cases:
        restrained:
          equation: D3(4)
          when: options.flange_restraint and geometry.family == "channel" and kind.simple_lips
          formula: k_ss + k_n * (k_sf - k_ss)
        free: {when: otherwise, use: k_ss}
    V_cr:
      equation: D3(1)
      unit: kN
      means: elastic shear buckling force
      formula: pi^2 * E * d_1 * t * k_v / (12 * (1 - nu^2) * (d_1 / t)^2)
  examples:
    - {job: {section: *cee}, expect: {V_cr: 34.994 kN}, from: *text}
    - {job: {section: *cee, options: &held {flange_restraint: true}}, expect: {k_v: 6.1772}, from: *text}
    - given: {a: 198 mm, d_1: 200 mm, b_f: 60 mm}
      job: &panel {section: *cee, options: *held, shear_stiffeners: {spacing: 1 m}}
      expect: {k_v: 10.184}
      from: *text
    - {given: {a: 100 mm, d_1: 200 mm, b_f: 60 mm}, job: *panel, expect: {k_v: 25.676}, from: *text}
    - {given: {a: 202 mm, d_1: 200 mm, b_f: 59.5 mm}, job: *panel, expect: {k_v: 9.2612, k_sf: 12.548}, from: *text}
    - {given: {a: 400 mm, d_1: 200 mm, b_f: 60 mm}, job: *panel, expect: {k_v: 7.2126}, from: *text}
