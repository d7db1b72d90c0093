# What the job's moment diagram says beyond its greatest moment.

# A section that is not alike in both senses can be more fully used where the moment is smaller, but reversed.
- clause: Mechanics
  name: reversed_part
  title: Part of the member where the moment is reversed
  takes:
    M:   {unit: kNm, means: the job's moment}
    R:   {unit: kNm, means: capacity in its sense}
    M_r: {unit: kNm, means: greatest moment of the other sense}
    R_r: {unit: kNm, means: capacity in the other sense}
  limits:
    alone:
      when: worse
      require: >-
        actions.compression == 0 and actions.tension == 0 and actions.shear == 0 and actions.bearing == 0
        and (actions.moment_x == 0 or actions.moment_y == 0)
      otherwise: incomplete
      because: >-
        the reversed moment uses more of its capacity than the job's moment does, and was not combined with the other
        actions; leave the moment diagram out, and check each sense in a job of its own
  steps:
    u_r:     {means: share of the capacity in the other sense, formula: M_r / R_r}
    worse:   {means: whether that is the greater share, formula: u_r > abs(M) / R}
    holds:   {means: whether the job's moment governs or the reversed one is carried, formula: not worse or u_r <= 1}
  examples:
    - given: {M: -2 kNm, R: 4 kNm, M_r: 1 kNm, R_r: 1 kNm}
      expect: {u_r: 1.000, worse: true, holds: true, alone: true}
      from: the definition
    - {given: {M: 2 kNm, R: 4 kNm, M_r: 1.01 kNm, R_r: 1 kNm}, expect: {holds: false}, from: the definition}
    - {given: {M: 8 kNm, R: 4 kNm, M_r: 2 kNm, R_r: 1 kNm}, expect: {worse: false, holds: true}, from: the definition}
    - given: &worse {M: 2 kNm, R: 4 kNm, M_r: 0.6 kNm, R_r: 1 kNm}
      job: {actions: {compression: 1 kN}}
      expect: &combined {alone: false}
      from: the definition
    - {given: *worse, job: {actions: {tension: 1 kN}}, expect: *combined, from: the definition}
    - {given: *worse, job: {actions: {shear: 1 kN}}, expect: *combined, from: the definition}
    - {given: *worse, job: {actions: {bearing: 1 kN}}, expect: *combined, from: the definition}
    - {given: *worse, job: {actions: {moment_x: 2 kNm, moment_y: 1 kNm}}, expect: *combined, from: the definition}

- clause: Mechanics
  name: greatest_moment
  title: Greatest moment along the member
  serves: >-
    not given(beam)
    and (given(member.moment_at_quarter) or given(member.moment_at_middle) or given(member.moment_at_three_quarters))
  uses: {M: actions.moment_x, M_2: member.moment_at_quarter, M_3: member.moment_at_middle, M_4: member.moment_at_three_quarters}
  limits:
    greatest:
      require: max(abs(M_2), abs(M_3), abs(M_4)) <= abs(M)
      otherwise: outside_limits
      because: a moment between the restraints exceeds actions.moment_x, which must be the greatest
  checks:
    moment_diagram:
      title: Moments between the restraints
      when: max(abs(M_2), abs(M_3), abs(M_4)) > abs(M)
      require: max(abs(M_2), abs(M_3), abs(M_4)) <= abs(M)
  examples:
    - job: &diagram
        member: {moment_at_quarter: 1 kNm, moment_at_middle: -2 kNm, moment_at_three_quarters: 1 kNm}
        actions: {moment_x: -2 kNm}
      expect: {greatest: true}
      from: the definition
    - {job: *diagram, given: {M_2: -2.01 kNm}, expect: &exceeded {moment_diagram: outside_limits}, from: the definition}
    - {job: *diagram, given: {M_3: 2.01 kNm}, expect: *exceeded, from: the definition}
    - {job: *diagram, given: {M_4: 2.01 kNm}, expect: *exceeded, from: the definition}
