- clause: 11.5.3.4
  name: shift
  title: Shift of the centroid
  uses: {x_e: short_strut.x_e, ends: member.ends}
  limits:
    fixed_about_x:
      when: given(member.length_x) and (kind.upright or kind.angle) and ends == "fixed" and given(member.ends_x)
      require: member.ends_x == "both_fixed" or member.ends_x == "fixed_with_sway"
      otherwise: outside_limits
      because: member.ends is fixed, which takes away the shift, but member.ends_x lets an end turn
    fixed_about_y:
      when: given(member.length_y) and not kind.upright and ends == "fixed" and given(member.ends_y)
      require: member.ends_y == "both_fixed" or member.ends_y == "fixed_with_sway"
      otherwise: outside_limits
      because: member.ends is fixed, which takes away the shift, but member.ends_y lets an end turn
    one_bolt:
      when: given(member.in_truss) and member.in_truss == "web_with_one_bolt"
      require: ends == "pinned"
      otherwise: outside_limits
      because: one bolt cannot fix an end
  steps:
    x_c:
      unit: mm
      means: position of the gross centroid
      cases:
        along_x: {when: not kind.upright, use: gross.x_l}
        along_y: {when: kind.upright, use: gross.y_t}
    side:
      clause: "7.8"
      means: the side that the shift compresses (web stands for -x, and tips for +x)
      reading: The clause is worded for struts that do not twist. It is applied to all, since 11.5.4.1 leads back to it.
      cases:
        fixed_ends:       {when: ends == "fixed", formula: '"neither"'}
        no_shift:         {when: ends == "pinned" and x_e == x_c, formula: '"neither"'}
        away_from_web:    {when: not kind.upright and ends == "pinned" and x_e > x_c, formula: '"web"'}
        towards_the_web:  {when: not kind.upright and ends == "pinned" and x_e < x_c, formula: '"tips"'}
        downwards:        {when: kind.upright and ends == "pinned" and x_e > x_c, formula: '"top"'}
        upwards:          {when: kind.upright and ends == "pinned" and x_e < x_c, formula: '"bottom"'}
    e_s:
      unit: mm
      means: distance between the gross and effective centroids
      cases:
        along_an_axis: {when: not kind.angle, formula: abs(x_e - x_c)}
        diagonal:      {when: kind.angle, formula: sqrt(2) * abs(x_e - x_c)}
  examples:
    - given: {x_e: 18 mm, x_c: 13 mm}
      expect: {side: web, e_s: 5 mm}
      from: &apart model-computed by a separate calculation from the clause's text
    - {given: {x_e: 8 mm, x_c: 13 mm}, expect: {side: tips, e_s: 5 mm}, from: *apart}
    - {given: {x_e: 8 mm, x_c: 13 mm, ends: fixed}, expect: {side: neither}, from: *apart}
    - {job: {member: {ends: fixed, in_truss: web_with_one_bolt}}, expect: {one_bolt: outside_limits}, from: the definition}
    - {job: {member: {ends: fixed, length_y: 2 m, ends_y: both_fixed}}, expect: {fixed_about_y: true}, from: the definition}
    - job: {member: {ends: fixed, length_y: 2 m, ends_y: fixed_and_pinned}}
      expect: {fixed_about_y: outside_limits}
      from: the definition
    - job:
        section: {shape: hat, depth: 60, width: 50, brim: 25, base_thickness: 1.2, inside_radius: 2}
        member: {ends: fixed, length_x: 2 m, ends_x: both_pinned}
      expect: {fixed_about_x: outside_limits}
      from: the definition

- clause: 11.5.3.4
  name: strut_capacity
  title: Resistance with the shift of the centroid
  serves: kind.section
  subject_to: symmetry
  uses:
    side:      shift.side
    e_s:       shift.e_s
    P_c:       buckling.P_c
    M_cy_web:  bending_y.M_cy_web
    M_cy_tips: bending_y.M_cy_tips
    M_cx_top:    bending_x.M_cx_top
    M_cx_bottom: bending_x.M_cx_bottom
    M_cv:        angle_axes.M_cv
  limits:
    slender:
      clause: 11.5.3.2
      when: F_c == 0
      require: max(slenderness.lambda_x, slenderness.lambda_y) <= slenderness.lambda_max
      otherwise: warning
      because: the member is too slender to be used as a strut
  steps:
    P_c_prime:
      unit: kN
      means: resistance of the strut
      cases:
        no_shift:        {when: side == "neither", formula: P_c}
        web_compressed:
          equation: "11.64"
          when: not kind.angle and not kind.upright and side == "web"
          formula: M_cy_web / (M_cy_web + P_c * e_s) * P_c
        tips_compressed:
          equation: "11.64"
          when: not kind.angle and not kind.upright and side != "neither" and side != "web"
          formula: M_cy_tips / (M_cy_tips + P_c * e_s) * P_c
        top_compressed:
          equation: "11.64"
          when: kind.upright and side == "top"
          formula: M_cx_top / (M_cx_top + P_c * e_s) * P_c
        bottom_compressed:
          equation: "11.64"
          when: kind.upright and side != "neither" and side != "top"
          formula: M_cx_bottom / (M_cx_bottom + P_c * e_s) * P_c
        angle: {equation: "11.64", when: kind.angle and side != "neither", formula: M_cv / (M_cv + P_c * e_s) * P_c}
  capacities: {member_compression: P_c_prime}
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        member: &two_metres {effective_length_x: 2 m, effective_length_y: 2 m, effective_length_twist: 2 m}
      expect: {P_c_prime: 55.202 kN, slender: true}
      from: *apart
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: *S280
        member: *two_metres
      expect: {P_c_prime: 20.708 kN}
      from: *apart
    - job: {section: *lipped, material: *S280, member: {effective_length_x: 4 m, effective_length_y: 4 m}}
      expect: {slender: false}
      from: *apart
    - job:
        section: {shape: hat, depth: 55, width: 90, brim: 25, base_thickness: 1, inside_radius: 2}
        material: *S280
        member: {effective_length_x: 1500, effective_length_y: 1500, effective_length_twist: 1500}
      expect: {P_c_prime: 26.210 kN}
      from: *apart
    - job:
        section: {shape: hat, depth: 30, width: 25, brim: 45, base_thickness: 1, inside_radius: 2}
        material: *S280
        member: {effective_length_x: 1000, effective_length_y: 1000, effective_length_twist: 1000}
      expect: {P_c_prime: 18.358 kN}
      from: *apart
    - job:
        section: {shape: angle, depth: 60, width: 60, base_thickness: 2, inside_radius: 3}
        material: *S280
        member: {effective_length_x: 1000, effective_length_y: 1500, effective_length_twist: 1500}
      expect: {P_c_prime: 6.5904 kN}
      from: *apart
    - job:
        section: {shape: boxed, depth: 120, width: 70, lip: 18, seams: welded, base_thickness: 2, inside_radius: 3}
        material: *S280
        member: {effective_length_x: 3000, effective_length_y: 3000, effective_length_twist: 3000}
      expect: {P_c_prime: 244.38 kN}
      from: *apart

- clause: 11.5.3.4
  name: strut_check
  title: Member in compression
  serves: kind.section
  subject_to: symmetry
  uses:
    P_c_prime:  strut_capacity.P_c_prime
    lambda_x:   slenderness.lambda_x
    lambda_y:   slenderness.lambda_y
    lambda_max: slenderness.lambda_max
  limits:
    slender:
      clause: 11.5.3.2
      require: max(lambda_x, lambda_y) <= lambda_max
      otherwise: fail
      because: the strut is too slender
  checks:
    member_compression: {require: F_c <= P_c_prime}
  examples:
    - {given: {F_c: 20 kN, P_c_prime: 25 kN, lambda_x: 60, lambda_y: 180}, expect: {member_compression: 0.8}, from: *apart}
    - {given: {F_c: 20 kN, P_c_prime: 25 kN, lambda_x: 181, lambda_y: 60}, expect: {member_compression: fail}, from: *apart}
