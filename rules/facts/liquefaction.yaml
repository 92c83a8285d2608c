sands:
  title: {es: Los mantos friccionantes sumergidos bajo un cimiento, en: The submerged frictional beds under a foundation}
  within: [support]
  needs: {z_liquefaction: m}
  facts:
    H_loose_bed:
      title: {es: Espesor del mayor manto sumergido poco compacto, en: Thickness of the greatest loose submerged bed}
      symbol: H_s
      holds: m
      method:
        es: Se suman los estratos contiguos bajo el nivel freático que no consta que sean compactos, en los mantos que empiezan sobre la profundidad de búsqueda.
        en: The layers in contact below the water table that are not shown to be dense are summed, in beds that begin above the depth of search.
      reads: [z_liquefaction, layer.loose_sand, stratum.top, stratum.thickness, site.dry, site.water_table]
