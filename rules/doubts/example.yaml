title: {es: Datos de ejemplo, en: Example data}
clause: site
cited: practice
order: 10

rules:
  - id: design.example
    title: {es: El diseño sigue siendo un ejemplo, en: The design is still an example}
    applies_to: [site]
    when: is_example
    doubt:
      es: "El archivo dice «example: yes»: sus datos son inventados. Sustitúyalos todos por los del proyecto y cámbielo a «no»"
      en: "The file says “example: yes”: its values are invented. Replace them all with the project's, and change it to “no”"
