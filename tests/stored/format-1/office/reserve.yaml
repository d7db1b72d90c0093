- clause: O.1
  name: reserve
  title: Reserve for later alterations
  uses: {M_c: bending_x.M_c}
  steps:
    M_r: {unit: kNm, means: moment that may be used in a new design, formula: 0.9 * M_c}
  checks:
    moment_reserve: {title: Moment with the office's reserve, when: M_x != 0, require: abs(M_x) <= M_r}
  examples:
    - given: {M_c: 10 kNm, M_x: 4.5 kNm}
      expect: {M_r: 9 kNm, moment_reserve: 0.5}
      from: 0.9 x 10, and 4.5 / 9
