title: {es: Sobrecarga junto a una excavación, en: Surcharge beside an excavation}
clause: excavations
cited: {1987: course-notes-1987}

define:
  excavation:
    q_least: &least
      title: {es: Sobrecarga mínima, en: Least surcharge}
      symbol: q_mín
      value: 1.5 t/m2
    q: &design
      title: {es: Sobrecarga de diseño, en: Design surcharge}
      cases:
        - {when: given(surcharge), value: "max(q_least, F_c_live * surcharge)"}
        - when: not given(surcharge)
          value: q_least
          worst_case: yes
          because: {es: se toma la sobrecarga mínima, en: the least surcharge is taken}

  # A cut bears the same surcharge in whichever list it is.
  slope:
    q_least: *least
    q: *design
    q_unstated:
      title: {es: Sobrecarga en la corona cuando no se indica, en: Surcharge behind the crest when none is stated}
      symbol: q_c
      cases:
        - when: not given(surcharge)
          value: q_least
          worst_case: yes
          because: {es: se toma la sobrecarga mínima, en: the least surcharge is taken}
