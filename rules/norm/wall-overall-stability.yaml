title: {es: Estabilidad general de un muro, en: Overall stability of a wall}
clause: walls
cited: recall
order: 730

define:
  wall_slip:
    FS_required:
      title: {es: Factor de seguridad requerido, en: Safety factor required}
      symbol: FS_req
      value: F_c_sliding / F_R_sliding

rules:
  - id: wall.global
    title: {es: Estabilidad general del muro, en: Overall stability of the wall}
    cited: {1987: course-notes-1987}
    applies_to: [wall.slip_circle]
    let:
      slides:
        title: {es: Ya se halló un círculo que no cumple, en: A circle that fails was already found}
        value: FS_bishop <= FS_required
    # A better search could only lower the factor, so a failure stands and a pass does not.
    provided:
      - that: slides or (not on_unknown_soil and (firm_base or profile_depth >= z_to_know))
        otherwise: undetermined
        because:
          es: "El perfil termina a {profile_depth} y podría regir un círculo más profundo: agregue estratos en «site.layers», o indique «firm_base: yes» si ahí empieza un manto firme"
          en: "The profile ends at {profile_depth} and a deeper circle could govern: add to “site.layers”, or say “firm_base: yes” if firm ground starts there"
      - that: slides or conclusive
        otherwise: undetermined
        because:
          es: La búsqueda no convergió o llegó al borde de la sección; el factor de seguridad puede ser menor que {FS_bishop}
          en: The search did not converge, or reached the section's edge; the safety factor may be less than {FS_bishop}
    require: FS_required < FS_bishop
    show: [FS_fellenius]
    figure: critical_circle
