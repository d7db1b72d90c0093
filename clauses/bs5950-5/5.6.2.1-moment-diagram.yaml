- clause: 5.6.2.1
  name: reversal
  title: Reversal of the moment between restraints
  uses:
    beta: member.end_moment_ratio
    M_2:  member.moment_at_quarter
    M_3:  member.moment_at_middle
    M_4:  member.moment_at_three_quarters
  steps:
    # A `beam` has points of its own in each sense, and finds C_b from an end moment ratio.
    between: {means: whether the job gives moments between the restraints, formula: not given(beam) and given(M_3)}
    reverses:
      means: whether the job's diagram compresses each flange in turn
      formula: (given(beta) and beta < 0) or (between and min(M_2 * M_x, M_3 * M_x, M_4 * M_x) < 0)
    M_r:
      unit: kNm
      means: greatest moment of the other sense
      greatest_of:
        at_an_end: {when: given(beta), formula: -beta * abs(M_x)}
        within:    {when: between and M_x != 0, formula: "-min(M_2 * M_x, M_3 * M_x, M_4 * M_x) / abs(M_x)"}
  examples:
    - {job: {member: {end_moment_ratio: 0}}, expect: {reverses: false}, from: the definition}
    - job: {member: {end_moment_ratio: -0.25}, actions: {moment_x: -4 kNm}}
      expect: {reverses: true, M_r: 1.0000 kNm}
      from: the definition
    - job: &diagram
        member: {moment_at_quarter: -2 kNm, moment_at_middle: -3 kNm, moment_at_three_quarters: 0 kNm}
        actions: {moment_x: -4 kNm}
      expect: {reverses: false}
      from: the definition
    - {job: *diagram, given: {M_2: 1 kNm}, expect: {reverses: true, M_r: 1.0000 kNm}, from: the definition}
    - {job: *diagram, given: {M_3: 2 kNm}, expect: {reverses: true, M_r: 2.0000 kNm}, from: the definition}
    - {job: *diagram, given: {M_4: 3 kNm}, expect: {reverses: true, M_r: 3.0000 kNm}, from: the definition}
