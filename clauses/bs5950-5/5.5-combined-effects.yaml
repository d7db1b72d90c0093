- clause: 5.5.1
  name: bending_and_bearing
  title: Bending with web crushing
  uses: {F_w: actions.bearing, P_w: crushing.P_w, M_c: bending_x.M_c}
  checks:
    bending_and_bearing: {equation: 5.5.1 a, require: 1.2 * (F_w / P_w) + abs(M_x) / M_c <= 1.5}

- clause: 5.5.2
  name: bending_and_shear
  title: Bending with shear
  uses: {F_v: actions.shear, P_v: shear.P_v, M_c: bending_x.M_c}
  checks:
    bending_and_shear: {require: (F_v / P_v)^2 + (M_x / M_c)^2 <= 1}
