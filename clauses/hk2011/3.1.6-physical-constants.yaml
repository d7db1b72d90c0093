- clause: 3.1.6
  name: physical
  title: Physical constants
  steps:
    alpha: {means: thermal expansion for each degree, formula: 14e-6}
    rho:   {means: "density, in kilograms for each cubic metre", formula: 7850}
  examples:
    - {expect: {alpha: 14.00e-6, rho: 7850}, from: clause 3.1.6}

- clause: 3.1.6
  name: weight
  title: Weight of the member
  serves: options.self_weight
  uses: {rho: physical.rho, r: section.inside_radius}
  steps:
    A:
      unit: mm^2
      means: area with round corners
      mechanics: area
      with: {r_m: r + t / 2}
    w: {unit: kN/m, means: weight of the bare steel, formula: rho * 9.81 N * A / (1 m)^3}
  figures: {self_weight: w}
  notes: The weight is not added to the job's loads.
  examples:
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        options: {self_weight: true}
      expect: {w: 0.029658 kN/m}
      from: model-computed by a separate calculation from the clause's text
