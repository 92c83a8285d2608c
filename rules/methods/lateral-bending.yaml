title: {es: Flexión de los pilotes y resistencia lateral del suelo, en: Bending of the piles and lateral resistance of the soil}
clause: piles
cited: practice
order: 455

define:
  bent_pile:
    E_lateral:
      title: {es: Módulo de elasticidad para la flexión, en: Elastic modulus for bending}
      symbol: E_f
      cases:
        - {when: given(pile_modulus), value: pile_modulus}
        - when: not given(pile_modulus)
          value: 350000 kg/cm2
          worst_case: yes
          because: {es: "se toma el de un concreto muy rígido, que da el mayor momento", en: "that of a very stiff concrete is taken, which gives the greatest moment"}
    EI_pile:
      title: {es: Rigidez a flexión de la sección maciza, en: Bending stiffness of the solid section}
      symbol: EI
      cases:
        - {when: section == "square", value: E_lateral * size**4 / 12}
        - {when: section == "circle", value: E_lateral * pi * size**4 / 64}
    linear_springs:
      title: {es: Los resortes son lineales, en: The springs are linear}
      value: given(subgrade_modulus)
    tries_free:
      title: {es: Se prueba la cabeza libre, en: A free head is tried}
      value: not given(head_fixity) or head_fixity == "free" or control_piles or M_0 > 0
    tries_fixed:
      title: {es: Se prueba la cabeza empotrada, en: A fixed head is tried}
      cases:
        - {when: given(head_fixity), value: head_fixity == "fixed"}
        - otherwise: not control_piles
    y_head:
      title: {es: Desplazamiento lateral de la cabeza, en: Deflection of the head}
      symbol: y_0
      shown_in: cm
      cases:
        - {when: tries_free, value: y_free}
        - otherwise: y_fixed
    M_max:
      title: {es: Momento flexionante máximo, en: Greatest bending moment}
      symbol: M_máx
      cases:
        - {when: not tries_fixed, value: M_free}
        - {when: not tries_free, value: M_fixed}
        # A row holds its heads along its line, and leaves them the moment across it.
        - otherwise: max(M_free, sqrt(M_fixed**2 + M_0**2))
    M_ceiling:
      title: {es: Momento que ninguna sección de concreto resiste, en: Moment that no concrete section takes}
      symbol: M_lím
      value: 10 [MPa] * size**3
    M_R:
      title: {es: Momento resistente, en: Moment capacity}
      cases:
        - {when: given(moment_capacity), value: moment_capacity}
        - otherwise: M_ceiling
    # They move with their slab, whether it needs them or not.
    may_yield:
      title: {es: Los pilotes ceden y la losa sola resiste, en: The piles yield and the slab alone resists}
      value: not piles_relied_on and not (given(M_max) and M_max <= M_R)
    M_hinge:
      title: {es: Momento con que se articula el pilote, en: Moment at which the pile hinges}
      symbol: M_a
      cases:
        - when: linear_springs and given(moment_capacity)
          value: min(moment_capacity, M_ceiling)
          because: {es: Los resortes lineales nunca fluyen, en: Linear springs never yield}
        - otherwise: M_ceiling
    F_R_lateral:
      title: {es: Factor de resistencia de la presión lateral del suelo, en: Resistance factor of the soil's lateral pressure}
      symbol: F_R
      value: F_R_high

rules:
  - id: piles.lateral_response
    title: {es: Respuesta de los pilotes a la carga lateral, en: Response of the piles to lateral load}
    applies_to: [pile_group.most_bent_pile]
    when: not may_yield
    report: [y_head, M_max]
    figure: bending
    notes:
      - &both
        when: not given(head_fixity) and tries_fixed
        says: {es: "No se indica «head_fixity»: rige la peor entre la cabeza libre y la empotrada", en: "“head_fixity” is not given: the worse of a free and a fixed head governs"}
      - &turns
        when: given(head_fixity) and tries_fixed and tries_free
        says:
          es: "También se prueba la cabeza libre: un dispositivo de control no la empotra, ni un cabezal que le deja su momento"
          en: "A free head is tried too: a control device does not fix it, nor does a cap that leaves it its moment"
      - &strain
        when: not linear_springs and lacks_strain
        says: {es: Donde falta «strain_50» se toma el de una arcilla muy blanda, en: Where “strain_50” is missing that of a very soft clay is taken}

  - id: piles.bending
    title: {es: Flexión de los pilotes, en: Bending of the piles}
    applies_to: [pile_group.bent_pile]
    when: not may_yield and (given(moment_capacity) or M_max > M_ceiling)
    otherwise:
      es: No se cuenta con los pilotes ante carga lateral, o no se da su momento resistente y la flexión queda a la declaración
      en: The piles are not relied on against lateral load, or their moment capacity is not given and bending is left to the declaration
    let:
      excess_is_certain:
        title: {es: Ningún dato del suelo ni del concreto evita la falla, en: No datum of the soil or the concrete avoids the failure}
        value: M_0 > M_R
      # The moment goes with about the sixth root of the modulus and the strain, so usual values do not lower it by a third.
      worst_values_decide:
        title: {es: El módulo del concreto o el ε50 podrían evitar la falla, en: The concrete's modulus or the ε50 might avoid the failure}
        value: M_max > M_R and M_max <= 1.5 * M_R and not excess_is_certain
    provided:
      - that: M_max <= M_R or excess_is_certain or linear_springs or not lacks_strength
        otherwise: undetermined
        because: &no_strength
          es: "No cumple si los estratos sin resistencia no sostienen al pilote: indique la de cada estrato del fuste"
          en: "It fails if the layers with no strength do not hold the pile: give that of each layer along the shaft"
      - that: not worst_values_decide or given(pile_modulus)
        otherwise: undetermined
        because:
          es: "Con un concreto muy rígido el momento es {M_max}, mayor que {M_R}: indique «elastic_modulus» de los pilotes"
          en: "With a very stiff concrete the moment is {M_max}, more than {M_R}: give the piles' “elastic_modulus”"
      - that: not worst_values_decide or linear_springs or not lacks_strain
        otherwise: undetermined
        because:
          es: "Con una arcilla muy blanda el momento es {M_max}, mayor que {M_R}: indique «strain_50» de cada arcilla del fuste"
          en: "With a very soft clay the moment is {M_max}, more than {M_R}: give the “strain_50” of each clay along the shaft"
    require: M_max <= M_R
    notes:
      - *both
      - *turns
      - *strain
      - when: M_max > M_R and has_slab and V_piles > 0 and not given(passive_height)
        says: {es: "Los pilotes toman todo el cortante: si los muros del cajón apoyan contra el suelo, indique «passive_height»", en: "The piles take the whole shear: if the box's walls bear on the soil, give “passive_height”"}
      - when: given(moment_capacity) and not capacities_given
        says:
          es: "No cubre a todos los pilotes: cada posición de otro tamaño necesita su propio «moment_capacity»"
          en: "It does not cover every pile: each position of another size needs its own “moment_capacity”"
      - when: M_0 > M_R
        says: {es: "Si varias filas toman juntas el volteo, descríbalas como un solo grupo", en: "If several rows take the overturning together, describe them as one group"}

  - id: piles.lateral_soil
    title: {es: Resistencia lateral del suelo junto a los pilotes, en: Lateral resistance of the soil beside the piles}
    applies_to: [pile_group.bent_pile]
    when: piles_relied_on
    otherwise: {es: No se cuenta con los pilotes ante carga lateral, en: The piles are not relied on against lateral load}
    provided:
      - {that: H_i < H_broms or not lacks_strength, otherwise: undetermined, because: *no_strength}
    require: H_i < H_broms
    notes:
      - when: H_i >= H_broms and not given(head_fixity)
        says: {es: "Se toma la cabeza libre: si el cabezal impide el giro, indique «head_fixity»", en: "A free head is taken: if the cap keeps it from turning, give “head_fixity”"}
