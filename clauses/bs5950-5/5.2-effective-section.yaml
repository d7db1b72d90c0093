- clause: 5.2.2.1
  name: bent_section
  title: Moment capacity
  takes:
    view: {is: element, means: the section seen from its compressed side}
  uses: {h: view.h, y_e: effective.y_e, I_e: effective.I_e, flats: effective.flats}
  steps:
    p_0:
      for_each: plate in view.plates
      where: plate.role != "lip" and not plate.level and plate.zone != "tension"
      unit: MPa
      means: limiting stress
      cases:
        free_edge_compressed:  {when: plate.tip_compressed and not plate.held, formula: p_y}
        compressed_throughout:
          when: (plate.held or not plate.tip_compressed) and plate.zone == "compression" and plate.b_c > plate.b
          formula: p_y
        stiffened_web:
          when: >-
            plate.has_stiffeners and (plate.held or not plate.tip_compressed) and plate.b_c <= plate.b and plate.rigid
          apply: stiffened_web
          with:
            D:   plate.outside
            D_c: plate.b_c
            D_1: (min(plate.stiffeners.y) - min(plate.y_1, plate.y_2)) / abs(plate.slope)
        plain_web: {when: otherwise, apply: limiting_stress, with: {D: plate.outside, D_c: plate.b_c}}
    f_c: {unit: MPa, means: greatest compressive stress, formula: min(p_0)}
    plates:
      for_each: element in view.plates
      where: element.role != "lip" and not element.has_stiffeners
      means: how the element is stressed and supported
      cases:
        flange:
          when: element.zone == "compression" and element.level
          apply: compression_flange
          with: {plate: element, f_c: f_c}
        free_edge_compressed:
          when: element.zone != "tension" and element.tip_compressed and not element.held
          apply: compressed_edge
          with: {plate: element, f_c: f_c}
        compressed_throughout:
          when: >-
            element.zone == "compression" and not element.level and (element.held or not element.tip_compressed)
            and element.b_c > element.b
          apply: least_supported
          with: {b: element.b, held: element.held, f_c: f_c}
        whole: {when: otherwise, apply: whole_element, with: {b: element.b}}
    lips:
      for_each: element in view.lips
      where: not element.has_stiffeners
      means: how the lip is counted
      cases:
        short_lip:
          when: element.zone != "tension" and not element.adequate
          apply: ignored_lip
        outward_lip:
          when: element.root.level and element.root.zone == "compression" and element.tip_compressed and element.adequate
          apply: outward_lip
        compressed_lip:
          when: >-
            element.zone != "tension" and not (element.root.level and element.root.zone == "compression")
            and element.adequate
          apply: least_supported
          with: {held: element.held, f_c: f_c}
        whole: {when: otherwise, apply: whole_element}
      with: {b: element.b}
    stiffened:
      for_each: plate in view.plates
      where: plate.has_stiffeners
      means: how the plate is stressed
      cases:
        compressed:
          when: >-
            plate.zone != "tension"
            and (plate.level or plate.role == "lip" or (plate.tip_compressed and not plate.held) or plate.b_c > plate.b)
          apply: multiple_stiffened
          with: {f_c: f_c, view: view, bent: true}
        whole: {when: otherwise, apply: whole_plate}
      with: {plate: plate}
    their_flats: {for_each: each in stiffened, join: [each.parts]}
    corners:     {for_each: bend in view.bends, where: false}  # sharp corners: no bend is counted
    at_f_c:      {join: [plates, lips, their_flats]}
    # Two kinds of element are now worked again: those with holes (5.2.2.6), and those in uneven compression (4.4.2).
    stretched:
      for_each: element in view.elements
      where: >-
        given(fastener_holes) and element.zone == "tension" and element.level
        and element.role != "lip" and element.role != "stiffener"
    holed:
      for_each: element in stretched
      means: where the holes are
      cases:
        flange: {when: element.role == "flange", apply: net_element, with: {A_h: flange_holes.A_h}}
        web:
          when: element.role != "flange"
          apply: net_element
          with: {A_h: fastener_deduction.A_f}
          reading: All the holes of the cross-section are taken from the web that the moment stretches.
      with: {b: element.b, B: sum(stretched.b)}
    first: {means: first estimate, apply: effective_section, with: {parts: at_f_c, bends: corners}}
    graded:
      for_each: element in view.plates
      where: >-
        element.zone == "compression" and not element.level and element.role != "lip" and not element.has_stiffeners
        and element.held and element.b_c > element.b
      apply: graded_element
      with: {b: element.b, y: element.y, y_0: min(first.flats.y_top), y_n: first.y_e, f_c: f_c}
    others:
      for_each: part in at_f_c
      where: >-
        not (given(fastener_holes) and part.element.zone == "tension" and part.element.level
             and part.element.role != "lip" and part.element.role != "stiffener")
        and not (part.element.zone == "compression" and not part.element.level and part.element.role != "lip"
                 and not part.element.plate.has_stiffeners and part.element.held and part.element.b_c > part.element.b)
    parts:     {join: [others, holed, graded]}
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    y_c:  {unit: mm, means: distance from the neutral axis to the last effective fibre, formula: y_e - min(flats.y_top)}
    y_t:  {unit: mm, means: distance from the neutral axis to the tension fibre, formula: h - y_e}
    M_cc: {unit: kNm, means: moment at which the compressed side reaches f_c, formula: f_c * I_e / y_c}
    M_ct: {unit: kNm, means: moment at which the tension side yields, formula: p_y * I_e / y_t}
    M_cp: {apply: yielded_tension, with: {effective: effective, f_c: f_c}}
    M_c:
      unit: kNm
      means: moment capacity
      least_of:
        compression_side: {formula: M_cc}
        tension_side:     {when: not options.inelastic_reserve, formula: M_ct}
        tension_yielding: {when: options.inelastic_reserve and M_ct < M_cc, formula: M_cp}
  gives: M_c
  readings: Distances are measured to the mid-line, and the gross neutral axis decides what is compressed.
  notes:
    - when: not options.inelastic_reserve
      text: >-
        A web counts in full, since p_0 allows for its buckling, and so does a flange's inward lip (5.2.2.7).
        No plastic reserve (5.2.2.1, 5.2.3) is taken.
    - when: options.inelastic_reserve
      text: A web counts in full, since p_0 allows for its buckling, and so does a flange's inward lip (5.2.2.7).
  examples:
    - given: {view: geometry.sharp.top}
      job:
        section: {shape: lipped_channel, depth: 140, width: 70, lip: 22, base_thickness: 1.2, inside_radius: 2}
        material: &S350 {yield_strength: 350, tensile_strength: 420}
      expect: {f_c: 308.759 MPa, y_c: 74.4701 mm, M_ct: 6.02196 kNm, M_c: 4.58903 kNm}
      from: &text model-computed by a separate calculation from the clause's text
    - given: {view: geometry.sharp.top}
      job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
      expect: {y_c: 51.7137 mm, M_ct: 3.48039 kNm, M_c: 3.11511 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job:
        section: {shape: lipped_channel, depth: 150, width: 60, lip: 8, base_thickness: 1.5, inside_radius: 2}
        material: *S280
      expect: {y_c: 84.4694 mm, M_ct: 5.11594 kNm, M_c: 3.64537 kNm}
      from: *text
    - given: {view: geometry.sharp.right}
      job:
        section: &broad {shape: lipped_channel, depth: 100, width: 58, lip: 25, base_thickness: 1, inside_radius: 2}
        material: *S350
      expect: {f_c: 345.033 MPa, M_cc: 1.06855 kNm, M_c: 1.06855 kNm}
      from: *text
    - given: {view: geometry.sharp.left}
      job: {section: *broad, material: *S350}
      expect: {f_c: 350.000 MPa, M_cc: 1.25269 kNm, M_c: 1.25269 kNm}
      from: *text
    - given: {view: geometry.sharp.right}
      job: {section: *plain, material: *S280}
      expect: {f_c: 280.000 MPa, M_cc: 0.378460 kNm, M_c: 0.378460 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job:
        section: &sloping_hat
          {shape: hat, depth: 90, width: 60, base_thickness: 0.9, inside_radius: 2, brim: 45, lip: 14,
           web_angle: 70 deg}
        material: *S350
      expect: {M_c: 1.89103 kNm}
      from: *text
    - given: {view: geometry.sharp.right}
      job:
        section: *sloping_hat
        material: *S350
      expect: {M_c: 3.07211 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job:
        section:
          {shape: hat, depth: 70, width: 190, base_thickness: 1.0, inside_radius: 2, brim: 25,
           flange_stiffener_width: 20, flange_stiffener_depth: 14}
        material: *S350
      expect: {M_c: 1.83791 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job:
        section: &sigma
          {shape: sigma, depth: 240, width: 62, base_thickness: 1.2, inside_radius: 2, lip: 20, outer_web: 45,
           inner_web: 120, recess: 30}
        material: *S350
      expect: {M_c: 8.94866 kNm}
      from: *text
    - given: {view: geometry.sharp.right}
      job:
        section: *sigma
        material: *S350
      expect: {M_c: 1.56251 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job:
        section:
          shape: custom
          points: [[50, -12], [50, 0], [0, 0], [0, 148], [50, 148], [50, 160]]
          base_thickness: 1.5
          inside_radius: 1
        material: *S350
        fastener_holes: {diameter: 14, across: 2, in_tension_flange: 0}
      expect: {M_c: 5.36236 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job:
        section:
          shape: custom
          points: [[50, -25], [50, 0], [0, 0], [0, 148], [50, 148], [50, 173]]
          base_thickness: 1.5
          inside_radius: 1
        material: *S350
      expect: {M_c: 5.66525 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job:
        section:
          shape: custom
          points: [[55, 18], [70, 18], [70, 0], [0, 0], [0, 198], [70, 198], [70, 180], [55, 180]]
          base_thickness: 1.5
          inside_radius: 1
        material: *S350
      expect: {M_c: 10.3807 kNm}
      from: *text
    - given: {view: geometry.sharp.top}
      job: &holed
        section: {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: *S280
        fastener_holes: {diameter: 14, across: 3, in_tension_flange: 1}
      expect: {M_c: 6.0377 kNm}
      from: *text
    - {given: {view: geometry.sharp.right}, job: *holed, expect: {M_c: 1.4005 kNm}, from: *text}
