title: {es: Estudios del sitio, en: Studies of the site}
clause: site
cited: recall
order: 900

define:
  shallow:
    q_untested:
      title: {es: Presión neta admitida sin pruebas, en: Net pressure allowed without tests}
      symbol: q_lím
      cases:
        - {when: zone == "I", value: 8 t/m2}
        - {when: zone == "II" and not counts_as_mat, value: 5 t/m2}
        - {when: zone == "II" and counts_as_mat, value: 2 t/m2}
        - {when: zone == "III" and not counts_as_mat, value: 4 t/m2}
        - {when: zone == "III" and counts_as_mat, value: 1.5 t/m2}
    over_untested_pressure:
      title: {es: Excede la presión neta admitida sin pruebas, en: Over the net pressure allowed without tests}
      value: q_net > q_untested

rules:
  - id: site.neighbours
    title: {es: Investigación de las colindancias, en: Survey of the neighbours}
    cited: {1987: recall, 2017: copies-2017}
    applies_to: [site]
    declare:
      es: se investigaron las cimentaciones colindantes y las obras subterráneas
      en: adjoining foundations and buried works were surveyed

  - id: site.bearing_stratum
    title: {es: Estrato de apoyo, en: Bearing stratum}
    applies_to: [site]
    declare:
      es: nada se desplanta sobre tierra vegetal, rellenos sueltos o desechos
      en: nothing bears on topsoil, loose fill or waste

  - id: site.tests
    title: {es: Pruebas de laboratorio o de campo, en: Laboratory or field tests}
    applies_to: [building]
    when: heavy or high_net_pressure
    otherwise: {es: Construcción ligera con presiones netas bajas, en: A light building with low net pressures}
    declare:
      es: las propiedades del suelo provienen de pruebas
      en: the soil values come from tests

  - id: site.cavities
    title: {es: "Minas, cavidades, grietas y rellenos", en: "Mines, cavities, cracks and fills"}
    applies_to: [site]
    when: zone in ("I", "II")
    otherwise: {es: El sitio está en la zona III, en: The site is in zone III}
    declare:
      es: se buscaron minas, cavidades, grietas y rellenos
      en: mines, cavities, cracks and fills were looked for

  - id: site.subsidence
    title: {es: Hundimiento regional, en: Regional subsidence}
    applies_to: [site]
    when: zone in ("II", "III")
    otherwise: {es: El sitio está en la zona I, en: The site is in zone I}
    declare:
      es: se estudiaron el hundimiento regional y las presiones de poro
      en: regional subsidence and pore pressures were studied
