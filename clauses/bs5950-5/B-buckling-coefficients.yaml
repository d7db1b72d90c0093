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
