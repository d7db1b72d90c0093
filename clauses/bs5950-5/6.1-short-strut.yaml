- clause: 6.1.2
  name: least_coefficients
  title: Least local buckling coefficients
  steps:
    K_s: {means: local buckling coefficient of a stiffened element, formula: 4}
    K_u: {means: local buckling coefficient of an unstiffened element, formula: 0.425}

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
          when: element.stiffened and (not element.lipped or lips.adequate)
          apply: stiffened_element
          with: {K: K_s, f_c: p_y}
        short_lip:
          when: element.role == "lip" and not lips.adequate
          apply: ignored_lip
        unstiffened:
          when: otherwise
          apply: unstiffened_element
          with: {K: K_u, f_c: p_y}
      with: {b: element.b}
    corners:   {for_each: bend in view.bends, where: false}
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    Q:         {means: effective share of the area, formula: A_eff / A}
    P_cs:      {clause: 6.2.3, unit: kN, means: short strut capacity, formula: A_eff * p_y}
  capacities: {section_compression: P_cs}
  checks:
    section_compression: {require: F_c <= P_cs}
  notes: The higher coefficients that 6.1.3 allows are not taken, since Figure B.1 is lost from the copy used.
