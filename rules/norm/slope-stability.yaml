title: {es: Estabilidad de taludes, en: Stability of slopes}
clause: slopes
cited: recall
order: 750

define:
  cut:
    F_R_slope:
      title: {es: Factor de resistencia del talud, en: Resistance factor of the slope}
      symbol: F_R
      cases:
        - {when: affects_neighbours, value: 0.6}
        - {when: not affects_neighbours, value: 0.7}
    FS_least:
      title: {es: Factor de seguridad que debe superarse, en: Safety factor to be exceeded}
      symbol: FS_mín
      value: 1 / F_R_slope

rules:
  - id: slope.stability
    title: {es: Estabilidad del talud, en: Stability of the slope}
    cited: {1987: course-notes-1987}
    applies_to: [slope.slip_circle, pit.slip_circle]
    when: not with_foundations
    otherwise: {es: La excavación está ademada, en: The excavation is braced}
    let: &slides
      slides:
        title: {es: Ya se halló un círculo que no cumple, en: A circle that fails was already found}
        value: FS_bishop <= FS_least
    # A better search could only lower the factor, so a failure stands and a pass does not.
    provided: &complete
      - that: slides or soil_known
        otherwise: undetermined
        because: {es: El perfil es demasiado corto, en: The profile is too short}
      - that: slides or not on_boundary
        otherwise: undetermined
        because:
          es: "El círculo crítico, de x = {x_entry} a x = {x_exit}, llega al borde de la sección: prolongue la línea del terreno («ground»)"
          en: "The critical circle, from x = {x_entry} to x = {x_exit}, reaches the section's edge: extend the “ground” line"
      - that: slides or conclusive
        otherwise: undetermined
        because:
          es: La búsqueda no convergió; el factor de seguridad puede ser menor que {FS_bishop}
          en: The search did not converge; the safety factor may be less than {FS_bishop}
    require: FS_least < FS_bishop
    show: [FS_fellenius]
    notes:
      - when: FS_bishop < 0.1
        says:
          es: "Un factor casi nulo suele deberse a un estrato sin cohesión cortado casi a plomo: tienda el corte, retire ese estrato o indique su «cohesion»"
          en: "A factor of almost nil is usually due to a layer with no cohesion cut almost plumb: lay the cut back, remove that layer, or give its “cohesion”"
      - when: not given(surcharge)
        says: {es: "El diseño no indica sobrecarga uniforme en la corona: se toma la mínima", en: "The design gives no uniform surcharge on the crest: the least is taken"}
      - when: not given(crack_depth)
        says: {es: No se considera grieta de tensión, en: No tension crack is considered}
    figure: critical_circle

  - id: slope.loaded
    title: {es: Estabilidad del talud con la carga de los cimientos, en: Stability of the slope under the foundations}
    applies_to: [slope.slip_circle]
    when: with_foundations and n_near > 0
    otherwise: {es: Ningún cimiento se apoya arriba del pie y cerca de la corona, en: No foundation bears above the toe and near the crest}
    let: *slides
    provided: *complete
    require: FS_least < FS_bishop
    show: [FS_fellenius]
    notes:
      - when: given(n_near)
        says: {es: "A {d_loading} o menos de la corona: {near_names}", en: "Within {d_loading} of the crest: {near_names}"}
    figure: loaded_circle
