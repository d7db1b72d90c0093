- clause: B.2
  name: web_coefficient
  title: Buckling coefficient of a beam's element between two webs
  takes:
    h: {means: width of the adjoining elements over that of this one}
  steps:
    K:
      equation: Figure B.2 curve 1
      means: local buckling coefficient
      formula: max(7 - 1.8 * h / (0.15 + h) - 0.091 * h^3, 4)
      reading: A channel's web is such an element when bending about y compresses it, since the flanges then act as webs.
  gives: K
  examples:
    - given: {h: 0.8}
      expect: {K: 5.43762}
      from: &text model-computed by a separate calculation from the clause's text
    - {given: {h: 3}, expect: {K: 4.00000}, from: *text}

- clause: B.2
  name: lipped_flange_coefficient
  title: Buckling coefficient of a beam's lipped flange
  takes:
    h: {means: ratio of web to flange}
  steps:
    K:
      equation: Figure B.2 curve 2
      means: local buckling coefficient
      formula: max(5.4 - 1.4 * h / (0.6 + h) - 0.02 * h^3, 4)
  gives: K
  examples:
    - {given: {h: 1.8}, expect: {K: 4.23336}, from: *text}
    - {given: {h: 3}, expect: {K: 4.00000}, from: *text}

- clause: B.3
  name: plain_flange_coefficient
  title: Buckling coefficient of a beam's unstiffened flange
  takes:
    h: {means: ratio of web to flange}
  limits:
    range:
      when: h > 6
      require: false
      otherwise: warning
      because: the range of Figure B.3 is not known, and the borrowed coefficient may be too high for so deep a web
  steps:
    K:
      apply: hk.outstand_coefficient
      with: {h: h}
      borrowed: Figure B.3 is lost from the copy of BS 5950-5 used, and the Hong Kong code has a formula for the same case
  gives: K
  examples:
    - {given: {h: 6}, expect: {K: 0.590000, range: true}, from: *text}
    - {given: {h: 6.1}, expect: {K: 0.584506, range: false}, from: *text}
