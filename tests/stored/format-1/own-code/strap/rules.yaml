- clause: "1"
  name: strip
  title: One strip
  takes:
    b: {unit: mm, means: width}
  limits:
    narrow: {require: b <= 100 mm, otherwise: outside_limits, because: the strip is too wide}
  steps:
    k:
      means: width factor
      cases:
        small: {equation: 1a, when: b <= 20 mm, formula: 1}
        large: {equation: 1b, when: otherwise, formula: 0.5}
    A: {equation: "2", unit: mm^2, means: effective area, formula: k * b * t}
  gives: A
  examples:
    - {given: {b: 40 mm, t: 2 mm}, expect: {A: 40 mm^2}, from: 0.5 x 40 x 2}

- clause: "2"
  name: tie
  title: Strap in tension
  uses: {edge: strap.edge}
  steps:
    steel:
      table: Table 1
      by: edge
      columns:
        p: {unit: MPa, means: design strength}
      rows:
        sheared: [sheared, 200]
        rolled:  [rolled, 250]
    strips: {for_each: row in strap.widths, apply: strip, with: {b: row.b}}
    P:
      unit: kN
      means: capacity
      least_of:
        yielding: {formula: sum(strips.A) * steel.p}
        cap:      {formula: 50 kN}
  capacities: {tension: P}
  checks:
    tension: {equation: "3", require: actions.tension <= P}
  assumes: The strap is straight.
  examples:
    - job: {strap: {thickness: 2, widths: [10]}}
      expect: {P: 4 kN}
      from: 10 x 2 x 200
