title: {es: Dudas sobre la rigidez de la cimentación, en: Doubts about the foundation's stiffness}
clause: service
cited: practice
order: 606

rules:
  - id: mat.stiffness
    title: {es: Rigidez que la sección no puede dar, en: A stiffness that the section cannot give}
    applies_to: [footing.stiffness, mat.stiffness, pile_group.stiffness]
    let:
      h_section:
        title: {es: Mayor peralte de la sección, en: Greatest depth of the section}
        symbol: h_s
        cases:
          - {when: given(beam_height), value: beam_height}
          - {when: not given(beam_height) and given(thickness), value: thickness}
          - otherwise: slab_depth
      h_rigid:
        title: {es: Peralte desde el que puede ser rígida, en: Depth from which it may be rigid}
        symbol: h_r
        value: min(slab_span / 15, H_box)
      EI_credible:
        title: {es: Mayor rigidez creíble, en: Greatest credible stiffness}
        symbol: EI_máx
        cases:
          - when: given(beam_height) or given(thickness)
            value: 3 * E_concrete * I_section
            because: {es: Tres veces la de la sección sin agrietar, en: Three times that of the uncracked section}
          - otherwise: E_concrete * slab_depth**3 / 12
            because: {es: La de una losa maciza hasta el terreno, en: That of a solid slab up to the ground}
        shown_in: kN-m2/m
    when: >-
      bends and (not is_box or given(beam_height)) and h_section < h_rigid
      and (taken_rigid or (given(EI_stated) and EI_stated > EI_credible))
    if_given: yes
    doubt:
      es: "Con un peralte de {h_section} en {slab_span} de largo no se alcanza la rigidez que se tomó: corrija «stiffness» o «beam», o declare qué muros la dan"
      en: "A depth of {h_section} over a length of {slab_span} does not give the stiffness that was taken: correct “stiffness” or “beam”, or declare which walls give it"
    notes:
      - when: given(EI_stated)
        says: {es: "Se declara {EI_stated}, y es creíble hasta {EI_credible}", en: "{EI_stated} is stated, and up to {EI_credible} is credible"}
      - when: not given(stiffness)
        says: {es: Se tomó como un cajón rígido por su profundidad, en: It was taken as a rigid box for its depth}

  - id: mat.beam
    title: {es: Contratrabe de proporciones inusuales, en: A beam of unusual proportions}
    applies_to: [footing.stiffness, mat.stiffness]
    when: bends and (beam_height > slab_depth + 1.5 [m] or beam_height > 20 * beam_width)
    if_given: yes
    doubt:
      es: "La contratrabe mide {beam_width} de ancho y {beam_height} de peralte, con el desplante a {slab_depth}: sobresale mucho del terreno o es muy esbelta. Revise «beam»"
      en: "The beam is {beam_width} wide and {beam_height} high, with the base at {slab_depth}: it stands far above the ground or is very slender. Check “beam”"
