- clause: 2.2.1.2
  name: effective_width
  title: Effective width of a flat element
  takes:
    b:      {unit: mm, means: flat width}
    k:      {means: plate buckling coefficient}
    f_star: {unit: MPa, means: design stress in the element}
  steps:
    f_cr:
      equation: 2.2.1.2(5)
      unit: MPa
      means: elastic buckling stress of the plate
      formula: k * pi^2 * E / (12 * (1 - nu^2)) * (t / b)^2
    lambda: {equation: 2.2.1.2(4), means: slenderness of the plate, formula: sqrt(f_star / f_cr)}
    rho:    {equation: 2.2.1.2(3), means: effective width factor, formula: "min((1 - 0.22 / lambda) / lambda, 1.0)"}
    b_e:
      unit: mm
      means: effective width
      cases:
        stocky:  {equation: 2.2.1.2(1), when: lambda <= 0.673, formula: b}
        slender: {equation: 2.2.1.2(2), when: lambda > 0.673, formula: rho * b}
  gives: b_e

- clause: 2.2.1.2
  name: stiffened_element
  title: Stiffened element in uniform compression
  takes:
    b:      {unit: mm, means: flat width}
    f_star: {unit: MPa, means: design stress in the element}
  steps:
    k:   {means: plate buckling coefficient, formula: 4}
    b_e: {apply: effective_width, with: {b: b, k: k, f_star: f_star}}
    b_1: {clause: 2.1.2.3, unit: mm, means: length kept at each edge, formula: b_e / 2}

- clause: 2.2.3.2
  name: element_with_gradient
  title: Stiffened element with a stress gradient
  takes:
    b:   {unit: mm, means: flat width}
    f_1: {unit: MPa, means: stress at the more compressed end of the flat}
    f_2: {unit: MPa, means: stress at the other end (tension is negative)}
  uses: {b_1: lengths.b_1, b_2: lengths.b_2}
  steps:
    psi:  {equation: 2.2.3.2(5), means: stress ratio, formula: f_2 / f_1}
    k:    {equation: 2.2.3.2(4), means: plate buckling coefficient, formula: 4 + 2 * (1 - psi)^3 + 2 * (1 - psi)}
    b_e:  {apply: effective_width, with: {b: b, k: k, f_star: f_1}}
    b_e1: {equation: 2.2.3.2(1), unit: mm, means: effective width at the compressed end, formula: b_e / (3 - psi)}
    b_e2:
      unit: mm
      means: effective width at the other end of the compressed part
      cases:
        steep:   {equation: 2.2.3.2(2), when: psi <= -0.236, formula: b_e / 2}
        shallow: {equation: 2.2.3.2(3), when: psi > -0.236, formula: b_e - b_e1}
    b_c: {unit: mm, means: width in compression, formula: "b / (1 - min(psi, 0))"}
    lengths:
      means: whether the element is fully effective
      cases:
        whole:   {when: b_e1 + b_e2 >= b_c, apply: kept, with: {b_1: b, b_2: free_edge.b_0}}
        reduced: {when: b_e1 + b_e2 < b_c, apply: kept, with: {b_1: b_e1, b_2: b_e2 + b - b_c}}

- clause: 2.3.1.2
  name: unstiffened_element
  title: Unstiffened element in uniform compression
  takes:
    b:      {unit: mm, means: flat width}
    f_star: {unit: MPa, means: design stress in the element}
  steps:
    k: {means: plate buckling coefficient, formula: 0.43}
    b_e:
      unit: mm
      means: effective width at the supported edge
      cases:
        flat:     {when: b > 0, apply: effective_width, with: {b: b, k: k, f_star: f_star}}
        all_bend: {when: b <= 0, formula: 0}
  gives: b_e

- clause: 2.3.2.2
  name: outstand_with_gradient
  title: Unstiffened element or lip with a stress gradient
  takes:
    b:   {unit: mm, means: flat width}
    f_1: {unit: MPa, means: stress at the more compressed edge in the full section}
    f_2: {unit: MPa, means: stress at the other edge (tension is negative)}
    tip_compressed: {is: flag, means: whether f_1 acts at the free edge}
  uses: {lambda: plate.lambda}
  steps:
    psi: {equation: 2.3.2.2(1), means: stress ratio, formula: f_2 / f_1}
    k:
      means: plate buckling coefficient
      cases:
        falls_to_tip:    {equation: 2.3.2.2(2), when: not tip_compressed and psi >= 0, formula: 0.578 / (psi + 0.344)}
        rises_to_tip:    {equation: 2.3.2.2(3), when: tip_compressed and psi >= 0, formula: 0.57 - 0.21 * psi + 0.07 * psi^2}
        root_in_tension: {equation: 2.3.2.2(5), when: tip_compressed and psi < 0, formula: 0.57 - 0.21 * psi + 0.07 * psi^2}
        tip_in_tension:  {equation: 2.3.2.2(7), when: not tip_compressed and psi < 0, formula: 1.70 - 5 * psi + 17.1 * psi^2}
    plate: {apply: effective_width, with: {b: b, k: k, f_star: f_1}}
    rho:
      means: effective width factor
      cases:
        root_in_tension:
          equation: 2.3.2.2(4)
          when: tip_compressed and lambda > 0.673 * (1 - psi)
          formula: min((1 - psi) * (1 - 0.22 * (1 - psi) / lambda) / lambda, 1)
        tip_in_tension:
          equation: 2.3.2.2(6)
          when: not tip_compressed and psi > -1 and lambda > 0.673
          formula: min((1 + psi) * (1 - 0.22 / lambda) / lambda - psi, 1)
        stocky: {when: otherwise, formula: 1}
    b_e:
      unit: mm
      means: effective width at the supported edge
      cases:
        all_compressed:    {when: b > 0 and psi >= 0, formula: plate.b_e}
        partly_in_tension: {when: b > 0 and psi < 0, formula: rho * b}
        all_bend:          {when: b <= 0, formula: 0}
  gives: b_e

- clause: 2.4.2
  name: edge_stiffened_element
  title: Uniformly compressed element with a lip
  takes:
    b:      {unit: mm, means: flat width of the flange}
    f_star: {unit: MPa, means: design stress in the flange}
    d_se:   {unit: mm, means: effective width of the lip by itself}
  uses: {d: geometry.flat.top_lip.b, d_l: geometry.flat.top_lip.outside, theta: geometry.flat.top_lip.angle}
  steps:
    S: {equation: 2.4.2(13), means: slenderness factor, formula: 1.28 * sqrt(E / f_star)}
    needs_lip: {means: whether the flange needs an edge stiffener, formula: b / t > 0.328 * S}
    I_s: {equation: 2.4.2(10), unit: mm^4, means: second moment of the lip, formula: d^3 * t * sin(theta)^2 / 12}
    I_a:
      equation: 2.4.2(11)
      unit: mm^4
      means: second moment of an adequate lip
      formula: min(399 * t^4 * (b / t / S - 0.328)^3, t^4 * (115 * b / t / S + 5))
    R_I:
      means: adequacy of the lip
      cases:
        needed:     {when: needs_lip, formula: "min(I_s / I_a, 1)"}
        not_needed: {when: not needs_lip, formula: 1}
    n: {equation: 2.4.2(12), means: exponent, formula: "max(0.582 - b / t / (4 * S), 1 / 3)"}
    k:
      equation: Table 2.4.2
      means: plate buckling coefficient
      reading: The figure is lost. The table is entered with the lip's overall length, and I_s takes its flat length.
      cases:
        short_lip: {when: d_l / b <= 0.25, formula: 3.57 * R_I^n + 0.43}
        long_lip:  {when: 0.25 < d_l / b <= 0.8, formula: (4.82 - 5 * d_l / b) * R_I^n + 0.43}
        too_long:  {when: d_l / b > 0.8, stop: outside_limits, because: the lip is too long for Table 2.4.2}
    b_e:
      unit: mm
      means: effective width
      cases:
        needs_lip: {when: needs_lip, apply: effective_width, with: {b: b, k: k, f_star: f_star}}
        stocky:    {equation: 2.4.2(1), when: not needs_lip, formula: b}
    b_1: {equation: 2.4.2(5), unit: mm, means: length kept beside the lip, formula: b_e / 2 * R_I}
    b_2: {equation: 2.4.2(6), unit: mm, means: length kept beside the web, formula: b_e - b_1}
    d_s: {equation: 2.4.2(7), unit: mm, means: reduced effective width of the lip, formula: d_se * R_I}
