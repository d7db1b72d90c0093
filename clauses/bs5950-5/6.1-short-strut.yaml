- clause: 6.1.2
  name: least_coefficients
  title: Least local buckling coefficients
  steps:
    K_s: {means: local buckling coefficient of a stiffened element, formula: 4}
    K_u: {means: local buckling coefficient of an unstiffened element, formula: 0.425}
  examples:
    - {expect: {K_s: 4.00000, K_u: 0.425000}, from: clause 6.1.2}

- clause: 6.1.2
  name: short_strut
  title: Section in compression
  subject_to: [proportions, distortional]
  uses:
    view:  geometry.sharp.left
    A:     gross.A
    A_eff: effective.A_e
    x_e:   effective.y_e
    K_s:   least_coefficients.K_s
    K_u:   least_coefficients.K_u
  steps:
    parts:
      for_each: element in view.elements
      means: how the element is supported
      cases:
        stiffened:
          when: element.stiffened and (not element.lipped or lips_adequate)
          apply: stiffened_element
          with: {K: K_s, f_c: p_y}
        short_lip:
          when: element.role == "lip" and not lips_adequate
          apply: ignored_lip
        unstiffened:
          when: otherwise
          apply: unstiffened_element
          with: {K: K_u, f_c: p_y}
      with: {b: element.b}
    corners:   {for_each: bend in view.bends, where: false}  # sharp corners: no bend is counted
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    Q:         {means: effective share of the area, formula: A_eff / A}
    P_cs:      {clause: 6.2.3, unit: kN, means: short strut capacity, formula: A_eff * p_y}
  capacities: {section_compression: P_cs}
  checks:
    section_compression: {require: F_c <= P_cs}
  notes: The higher coefficients that 6.1.3 allows are not taken, since Figure B.1 is lost from the copy used.
  examples:
    - job:
        section: {shape: lipped_channel, depth: 140, width: 70, lip: 22, base_thickness: 1.2, inside_radius: 2}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: {compression: 50 kN}
      expect: {Q: 0.559602, x_e: 31.2739 mm, P_cs: 60.0180 kN, section_compression: 0.833084}
      from: &text model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: *S280
        actions: {compression: 50 kN}
      expect: {Q: 0.699855, x_e: 6.05737 mm, P_cs: 76.8160 kN, section_compression: 0.650906}
      from: *text
    - job:
        section: {shape: lipped_channel, depth: 150, width: 60, lip: 8, base_thickness: 1.5, inside_radius: 2}
        material: *S280
        actions: {compression: 50 kN}
      expect: {Q: 0.390229, x_e: 5.37498 mm, P_cs: 45.8910 kN, section_compression: 1.08954}
      from: *text
