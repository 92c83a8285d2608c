slip:
  title: {es: La búsqueda de un círculo de falla, en: The search for a slip circle}
  facts:
    soil_layers:
      title: {es: Estratos del sitio en la sección, en: Layers of the site in the section}
      holds: number
      reads: [layer.c_slip, layer.phi_slip, layer.unit_weight, site.dry]
    circles:
      title: {es: Círculos analizados, en: Circles tried}
      holds: number
      reads: [soil_layers]
    FS_bishop:
      title: {es: Factor de seguridad de Bishop simplificado, en: Safety factor by Bishop's simplified method}
      symbol: FS
      holds: number
      reads: [anchor_rows, crack_opened, driving, ground_line, layer_tops, radius, resisting, surcharge_strips,
        water_line, x_centre, x_entry, x_exit, y_centre, y_entry, y_exit]
    FS_fellenius:
      title: {es: Factor de seguridad de Fellenius en el mismo círculo, en: Fellenius's safety factor on the same circle}
      symbol: FS_F
      holds: number
      reads: [circles]
    conclusive:
      title: {es: La búsqueda es concluyente, en: The search is conclusive}
      holds: flag
      reads: [circles]
    on_boundary:
      title: {es: El círculo llega al borde de la sección, en: The circle reaches the section's edge}
      holds: flag
      reads: [circles]
    on_unknown_soil:
      title: {es: El círculo llega al fondo del perfil, en: The circle reaches the bottom of the profile}
      holds: flag
      reads: [circles]
    x_centre:
      title: {es: Abscisa del centro del círculo, en: Abscissa of the circle's centre}
      symbol: x_c
      holds: m
      reads: [circles]
    y_centre:
      title: {es: Elevación del centro del círculo, en: Elevation of the circle's centre}
      symbol: y_c
      holds: m
      reads: [circles]
    radius:
      title: {es: Radio del círculo, en: Radius of the circle}
      symbol: R
      holds: m
      reads: [circles]
    x_entry:
      title: {es: Abscisa de la entrada del círculo, en: Abscissa where the circle enters}
      symbol: x_e
      holds: m
      reads: [circles]
    y_entry:
      title: {es: Elevación de la entrada del círculo, en: Elevation where the circle enters}
      symbol: y_e
      holds: m
      reads: [circles]
    x_exit:
      title: {es: Abscisa de la salida del círculo, en: Abscissa where the circle comes out}
      symbol: x_s
      holds: m
      reads: [circles]
    y_exit:
      title: {es: Elevación de la salida del círculo, en: Elevation where the circle comes out}
      symbol: y_s
      holds: m
      reads: [circles]
    crack_opened:
      title: {es: Grieta sobre la entrada del círculo, en: Crack over the circle's entry}
      symbol: z_g
      holds: m
      reads: [circles]
    resisting:
      title: {es: Suma de las fuerzas resistentes, en: Sum of the resisting forces}
      symbol: ΣS
      holds: kN/m
      reads: [circles, slice.resisting]
    driving:
      title: {es: Suma de las fuerzas actuantes, en: Sum of the driving forces}
      symbol: ΣT
      holds: kN/m
      reads: [circles, slice.driving]
    ground_line:
      title: {es: Puntos de la línea del terreno, en: Points of the ground line}
      holds: number
      printed: figure
      reads: [circles]
    layer_tops:
      title: {es: Puntos de las cimas de los estratos, en: Points of the layers' tops}
      holds: number
      printed: figure
      reads: [circles]
    water_line:
      title: {es: Puntos de la línea de agua, en: Points of the water line}
      holds: number
      printed: figure
      reads: [circles]
    surcharge_strips:
      title: {es: Sobrecargas que actúan, en: Surcharges that act}
      holds: number
      printed: figure
      reads: [circles]
    anchor_rows:
      title: {es: Niveles de anclas, en: Rows of anchors}
      holds: number
      reads: [circles]

slice:
  title: {es: Cada grupo de dovelas, en: Each group of slices}
  facts:
    layer:
      title: {es: Estrato de la base, en: Layer at the base}
      holds: label
      printed: once
    x:
      title: {es: Abscisa media, en: Abscissa of the middle}
      symbol: x
      holds: m
    width:
      title: {es: Ancho, en: Width}
      symbol: b
      holds: m
    inclination:
      title: {es: Inclinación de la base, en: Inclination of the base}
      symbol: α
      holds: deg
    weight:
      title: {es: Peso con sobrecarga, en: Weight with surcharge}
      symbol: W
      holds: kN/m
    pore_pressure:
      title: {es: Presión de poro, en: Pore pressure}
      symbol: u
      holds: kPa
    resisting:
      title: {es: Fuerza resistente, en: Resisting force}
      symbol: S
      holds: kN/m
    driving:
      title: {es: Fuerza actuante, en: Driving force}
      symbol: T
      holds: kN/m

section_point:
  title: {es: Cada punto de las líneas de la sección, en: Each point of the section's lines}
  facts:
    line:
      title: {es: Línea, en: Line}
      holds: label
    x:
      title: {es: Abscisa, en: Abscissa}
      symbol: x
      holds: m
    elevation:
      title: {es: Elevación, en: Elevation}
      symbol: y
      holds: m

loaded_strip:
  title: {es: Cada sobrecarga de la sección, en: Each surcharge on the section}
  facts:
    start:
      title: {es: Desde, en: From}
      symbol: x_1
      holds: m
    end:
      title: {es: Hasta, en: To}
      symbol: x_2
      holds: m
    pressure:
      title: {es: Sobrecarga de diseño, en: Design surcharge}
      symbol: q
      holds: kPa

anchor_row:
  title: {es: Cada nivel de anclas, en: Each row of anchors}
  facts:
    x_head:
      title: {es: Abscisa de la cabeza, en: Abscissa of the head}
      symbol: x_1
      holds: m
    y_head:
      title: {es: Elevación de la cabeza, en: Elevation of the head}
      symbol: y_1
      holds: m
    x_bond:
      title: {es: Abscisa del inicio del bulbo, en: Abscissa where the bond begins}
      symbol: x_2
      holds: m
    y_bond:
      title: {es: Elevación del inicio del bulbo, en: Elevation where the bond begins}
      symbol: y_2
      holds: m
    force:
      title: {es: Fuerza por metro de talud, en: Force per metre of slope}
      symbol: T_a
      holds: kN/m
