- clause: 5.9.2
  name: twisted_shapes
  title: Members whose torsion can be checked
  governs: [torsion, angle_of_twist]
  limits:
    described:
      require: given(torsion)
      otherwise: no_rule
      because: the stress from a torque depends on how the member is held and loaded, so the job needs the block 'torsion:'
    warps:
      require: not geometry.closed and geometry.family != "angle"
      otherwise: no_rule
      because: the code limits only direct stress, and a box or an angle resists torque by shear, for which it has no rule
  examples:
    - job: {section: {shape: angle, depth: 70, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {described: no_rule, warps: no_rule}
      from: &limits the limits above
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        torsion: {loading: uniform}
      expect: {described: true, warps: true}
      from: *limits

- clause: 5.9.2
  name: twisted_beam
  title: Bending with torsion
  serves: given(torsion)
  subject_to: [proportions, pair]
  uses:
    A:     gross.A
    I_x:   gross.I_x
    I_y:   gross.I_y
    C_w:   warping_constant.C_w
    top:   geometry.sharp.top
    left:  geometry.sharp.left
    T:     actions.torsion
    F_v:   actions.shear
    F_t:   actions.tension
    gamma: torsion.load_factor
  limits:
    principal_axes:
      when: not kind.principal_axes and (M_x != 0 or M_y != 0)
      require: false
      otherwise: incomplete
      because: x is not a principal axis, and a beam that can twist is not held to bend about it, so its stress can be higher
    shear_stress:
      clause: 5.4.2
      require: tau <= 0.7 * p_y
      otherwise: incomplete
      because: a safe estimate of the shear stress, with that from the torque, is over the limit for a web
      shows: [tau]
  steps:
    J:     {unit: mm^4, means: St Venant torsion constant, mechanics: J, with: {r_m: gross.r_m}}
    omega: {unit: mm^2, means: greatest sectorial coordinate, mechanics: omega_max, with: {r_m: gross.r_m}}
    f_w:
      apply: twisted_span
      with: {T: abs(T), L: torsion.length, loading: torsion.loading, J: J, C_w: C_w, omega: omega}
    f_bx: {unit: MPa, means: greatest stress from the moment about x, formula: "abs(M_x) * max(top.y_g, top.h - top.y_g) / I_x"}
    f_by:
      unit: MPa
      means: greatest stress from the moment about y
      formula: abs(M_y) * max(left.y_g, left.h - left.y_g) / I_y
    f:
      unit: MPa
      means: greatest direct stress under the unfactored loads
      formula: (f_bx + f_by + f_w + (F_c + F_t) / A) / gamma
      reading: The peaks are added as if they met at one point, and the stress from any axial force is added too.
    tau:
      clause: 5.4.2
      unit: MPa
      means: greatest elastic shear stress under the factored loads
      formula: abs(F_v) * gross.Q_x / (I_x * geometry.webs * t) + f_w.T_sv * t / J + abs(T) * sqrt(A / C_w) / (2 * t)
      reading: The limit on the peak shear stress takes in that from torsion. The last term is an upper bound for warping shear.
    phi: {clause: 5.9.3, unit: deg, means: twist under the unfactored loads, formula: f_w.phi / gamma}
  figures: {angle_of_twist: phi}
  checks:
    torsion: {require: f <= p_y}
  assumes: The supports hold the member against twist, and do not themselves stop it warping.
  leaves: The twist must not be so great as to change the section's shape or its strength in bending (5.9.3).
  examples:
    - job:
        section: *lipped
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        torsion: {length: 3 m, loading: uniform, load_factor: 1.4}
        actions: {torsion: -0.04 kNm, moment_x: -3 kNm, moment_y: -0.1 kNm, compression: 5 kN, tension: 2 kN, shear: -5 kN}
      expect:
        f_w: 82.752 MPa
        tau: 49.903 MPa
        phi: 5.3269 deg
        torsion: 0.60044
      from: model-computed by a sine series for the twist, and by integrating sectorial areas
    - given: {F_v: 4 kN, gross.Q_x: 5000 mm^3, I_x: 2e5 mm^4, geometry.webs: 2}
      job: {section: *lipped, material: *S280, torsion: {length: 3 m, loading: uniform}}
      expect: {tau: 25.000 MPa}
      from: arithmetic
    - job:
        section: {shape: hat, depth: 61.5, width: 51.5, brim: 15.75, base_thickness: 1.5, inside_radius: 2}
        material: *S280
        torsion: {length: 3 m, loading: uniform}
        actions: {moment_x: 0.5 kNm}
      expect: {f_bx: 103.58 MPa}
      from: arithmetic
    - given: {tau: 196 MPa, p_y: 280 MPa, M_x: 0 kNm, M_y: 0 kNm}
      job: {section: &zed {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {shear_stress: true, principal_axes: true}
      from: *limits
    - given: {tau: 197 MPa, p_y: 280 MPa, M_x: 1 kNm, M_y: 0 kNm}
      job: {section: *zed}
      expect: {shear_stress: false, principal_axes: false}
      from: *limits
