slip:
  title: {es: La búsqueda de un círculo de falla, en: The search for a slip circle}
  facts:
    soil_layers:
      title: {es: Estratos del sitio en la sección, en: Layers of the site in the section}
      holds: number
      method:
        es: Se cuentan todos los del perfil, y cada uno debe tener peso y resistencia.
        en: All those of the profile are counted, and each must have a weight and a strength.
      reads: [layer.c_slip, layer.phi_slip, layer.unit_weight, site.dry, site.water_table]
    circles:
      title: {es: Círculos analizados, en: Circles tried}
      holds: number
      method:
        es: Se cuentan los que prueba la búsqueda; un círculo dado cuenta como uno.
        en: Those that the search tries are counted; a given circle counts as one.
      reads: [soil_layers]
    FS_bishop:
      title: {es: Factor de seguridad de Bishop simplificado, en: Safety factor by Bishop's simplified method}
      symbol: FS
      holds: number
      method:
        es: Método de dovelas con equilibrio de momentos, en el círculo dado o en el de menor factor que halla la búsqueda con el arreglo de sobrecargas más desfavorable.
        en: The method of slices with moment equilibrium, on the given circle or on the one of least factor that the search finds under the worst arrangement of the surcharges.
      reads: [anchor_rows, crack_opened, driving, ground_line, layer_tops, radius, resisting, surcharge_strips,
        water_line, x_centre, x_entry, x_exit, y_centre, y_entry, y_exit]
    FS_fellenius:
      title: {es: Factor de seguridad de Fellenius en el mismo círculo, en: Fellenius's safety factor on the same circle}
      symbol: FS_F
      holds: number
      method:
        es: Método ordinario de dovelas, sin fuerzas entre ellas, en el círculo de Bishop.
        en: The ordinary method of slices, with no forces between them, on Bishop's circle.
      reads: [circles]
    conclusive:
      title: {es: La búsqueda es concluyente, en: The search is conclusive}
      holds: flag
      method:
        es: Sí, cuando converge y el círculo no llega al borde de la sección ni a suelo desconocido; si no, el factor solo puede demostrar una falla.
        en: Yes, when it converges and the circle reaches neither the section's edge nor unknown soil; otherwise the factor can only show a failure.
      reads: [circles]
    on_boundary:
      title: {es: El círculo llega al borde de la sección, en: The circle reaches the section's edge}
      holds: flag
      method:
        es: Basta que llegue el círculo crítico de cualquiera de los arreglos de sobrecarga.
        en: It is enough that the critical circle of any arrangement of the surcharges does.
      reads: [circles]
    on_unknown_soil:
      title: {es: El círculo llega al fondo del perfil, en: The circle reaches the bottom of the profile}
      holds: flag
      method:
        es: Basta que llegue, sin base firme, el círculo crítico de cualquiera de los arreglos de sobrecarga.
        en: It is enough that the critical circle of any arrangement of the surcharges does, with no firm base.
      reads: [circles]
    x_centre:
      title: {es: Abscisa del centro del círculo, en: Abscissa of the circle's centre}
      symbol: x_c
      holds: m
      method: {es: "Es la del círculo crítico, o la del círculo dado.", en: "It is that of the critical circle, or of the given one."}
      reads: [circles]
    y_centre:
      title: {es: Elevación del centro del círculo, en: Elevation of the circle's centre}
      symbol: y_c
      holds: m
      method: {es: "Es la del círculo crítico, o la del círculo dado.", en: "It is that of the critical circle, or of the given one."}
      reads: [circles]
    radius:
      title: {es: Radio del círculo, en: Radius of the circle}
      symbol: R
      holds: m
      method: {es: "Es el del círculo crítico, o el del círculo dado.", en: "It is that of the critical circle, or of the given one."}
      reads: [circles]
    x_entry:
      title: {es: Abscisa de la entrada del círculo, en: Abscissa where the circle enters}
      symbol: x_e
      holds: m
      method:
        es: Es donde el círculo corta el terreno en la cabeza del deslizamiento, o el fondo de la grieta.
        en: It is where the circle cuts the ground at the head of the slide, or the bottom of the crack.
      reads: [circles]
    y_entry:
      title: {es: Elevación de la entrada del círculo, en: Elevation where the circle enters}
      symbol: y_e
      holds: m
      method:
        es: Es donde el círculo corta el terreno en la cabeza del deslizamiento, o el fondo de la grieta.
        en: It is where the circle cuts the ground at the head of the slide, or the bottom of the crack.
      reads: [circles]
    x_exit:
      title: {es: Abscisa de la salida del círculo, en: Abscissa where the circle comes out}
      symbol: x_s
      holds: m
      method:
        es: Es donde el círculo corta el terreno al pie del deslizamiento.
        en: It is where the circle cuts the ground at the foot of the slide.
      reads: [circles]
    y_exit:
      title: {es: Elevación de la salida del círculo, en: Elevation where the circle comes out}
      symbol: y_s
      holds: m
      method:
        es: Es donde el círculo corta el terreno al pie del deslizamiento.
        en: It is where the circle cuts the ground at the foot of the slide.
      reads: [circles]
    crack_opened:
      title: {es: Grieta sobre la entrada del círculo, en: Crack over the circle's entry}
      symbol: z_g
      holds: m
      method:
        es: Se mide del terreno al punto en que el círculo encuentra la grieta de tensión; es cero sin grieta.
        en: It is measured from the ground down to where the circle meets the tension crack; it is zero with no crack.
      reads: [circles]
    resisting:
      title: {es: Suma de las fuerzas resistentes, en: Sum of the resisting forces}
      symbol: ΣS
      holds: kN/m
      method: {es: Se suman todas las dovelas del círculo., en: All the circle's slices are summed.}
      reads: [circles, slice.resisting]
    driving:
      title: {es: Suma de las fuerzas actuantes, en: Sum of the driving forces}
      symbol: ΣT
      holds: kN/m
      method: {es: Se suman todas las dovelas del círculo., en: All the circle's slices are summed.}
      reads: [circles, slice.driving]
    ground_line:
      title: {es: Puntos de la línea del terreno, en: Points of the ground line}
      holds: number
      printed: figure
      method: {es: Se cuentan en la sección analizada., en: They are counted in the section analysed.}
      reads: [circles]
    layer_tops:
      title: {es: Puntos de las cimas de los estratos, en: Points of the layers' tops}
      holds: number
      printed: figure
      method: {es: Se cuentan en la sección analizada., en: They are counted in the section analysed.}
      reads: [circles]
    water_line:
      title: {es: Puntos de la línea de agua, en: Points of the water line}
      holds: number
      printed: figure
      method: {es: Se cuentan en la sección analizada., en: They are counted in the section analysed.}
      reads: [circles]
    surcharge_strips:
      title: {es: Sobrecargas que actúan, en: Surcharges that act}
      holds: number
      printed: figure
      method: {es: Se cuentan las del arreglo de sobrecargas que rige., en: Those of the governing arrangement of surcharges are counted.}
      reads: [circles]
    anchor_rows:
      title: {es: Niveles de anclas, en: Rows of anchors}
      holds: number
      method: {es: Se cuentan en la sección analizada., en: They are counted in the section analysed.}
      reads: [circles]

slice:
  title: {es: Cada grupo de dovelas, en: Each group of slices}
  facts:
    layer:
      title: {es: Estrato de la base, en: Layer at the base}
      holds: label
      printed: once
      method:
        es: Se agrupan solo dovelas vecinas con la base en un mismo estrato.
        en: Only neighbouring slices with their bases in one layer are grouped.
    x:
      title: {es: Abscisa media, en: Abscissa of the middle}
      symbol: x
      holds: m
      method: {es: Se promedian por anchos las dovelas del grupo., en: The group's slices are averaged by width.}
    width:
      title: {es: Ancho, en: Width}
      symbol: b
      holds: m
      method: {es: Se suman los anchos de las dovelas del grupo., en: The widths of the group's slices are summed.}
    inclination:
      title: {es: Inclinación de la base, en: Inclination of the base}
      symbol: α
      holds: deg
      method: {es: Se promedian por anchos las dovelas del grupo., en: The group's slices are averaged by width.}
    weight:
      title: {es: Peso con sobrecarga, en: Weight with surcharge}
      symbol: W
      holds: kN/m
      method: {es: Se suman el suelo y la sobrecarga de las dovelas del grupo., en: The soil and the surcharge of the group's slices are summed.}
    pore_pressure:
      title: {es: Presión de poro, en: Pore pressure}
      symbol: u
      holds: kPa
      method:
        es: Se promedia por anchos en la base de las dovelas del grupo, sin succión.
        en: It is averaged by width at the bases of the group's slices, with no suction.
    resisting:
      title: {es: Fuerza resistente, en: Resisting force}
      symbol: S
      holds: kN/m
      method:
        es: Se suma en el grupo la resistencia al corte de cada base según Bishop simplificado, con el factor de seguridad hallado y con las anclas que la cruzan.
        en: Each base's shear strength by Bishop's simplified method, at the safety factor found and with the anchors that cross it, is summed over the group.
    driving:
      title: {es: Fuerza actuante, en: Driving force}
      symbol: T
      holds: kN/m
      method:
        es: Se suma en el grupo el momento del peso, del sismo y del agua de la grieta respecto al centro, dividido entre el radio.
        en: The moment about the centre of the weight, the earthquake and the water in the crack, divided by the radius, is summed over the group.

section_point:
  title: {es: Cada punto de las líneas de la sección, en: Each point of the section's lines}
  facts:
    line:
      title: {es: Línea, en: Line}
      holds: label
      method: {es: "Es el terreno, el agua o la cima de un estrato.", en: "It is the ground, the water or a layer's top."}
    x:
      title: {es: Abscisa, en: Abscissa}
      symbol: x
      holds: m
      method: {es: Se lee de la sección analizada., en: It is read from the section analysed.}
    elevation:
      title: {es: Elevación, en: Elevation}
      symbol: y
      holds: m
      method: {es: Se lee de la sección analizada., en: It is read from the section analysed.}

loaded_strip:
  title: {es: Cada sobrecarga de la sección, en: Each surcharge on the section}
  facts:
    start:
      title: {es: Desde, en: From}
      symbol: x_1
      holds: m
      method:
        es: Es el inicio de la sobrecarga, recortado al borde de la sección.
        en: It is the surcharge's start, cut off at the section's edge.
    end:
      title: {es: Hasta, en: To}
      symbol: x_2
      holds: m
      method: {es: "Es el final de la sobrecarga, recortado al borde de la sección.", en: "It is the surcharge's end, cut off at the section's edge."}
    pressure:
      title: {es: Sobrecarga de diseño, en: Design surcharge}
      symbol: q
      holds: kPa
      method:
        es: Es la que entra en el análisis, con el factor que le corresponda.
        en: It is the one used in the analysis, with whatever factor applies to it.

anchor_row:
  title: {es: Cada nivel de anclas, en: Each row of anchors}
  facts:
    x_head:
      title: {es: Abscisa de la cabeza, en: Abscissa of the head}
      symbol: x_1
      holds: m
      method: {es: Es la de la cara del talud a la elevación del ancla., en: It is that of the slope's face at the anchor's elevation.}
    y_head:
      title: {es: Elevación de la cabeza, en: Elevation of the head}
      symbol: y_1
      holds: m
      method: {es: Se toma del diseño., en: It is taken from the design.}
    x_bond:
      title: {es: Abscisa del inicio del bulbo, en: Abscissa where the bond begins}
      symbol: x_2
      holds: m
      method:
        es: Desde la cabeza se avanza la longitud libre con la inclinación del ancla.
        en: The free length is laid off from the head at the anchor's inclination.
    y_bond:
      title: {es: Elevación del inicio del bulbo, en: Elevation where the bond begins}
      symbol: y_2
      holds: m
      method:
        es: Desde la cabeza se avanza la longitud libre con la inclinación del ancla.
        en: The free length is laid off from the head at the anchor's inclination.
    force:
      title: {es: Fuerza por metro de talud, en: Force per metre of slope}
      symbol: T_a
      holds: kN/m
      method: {es: Es la fuerza de un ancla entre su separación., en: It is one anchor's force over the spacing.}
