depth: {es: Profundidad (m), en: Depth (m)}
water_table: {es: NAF, en: GWT}

profile:
  es: Perfil del suelo y esfuerzos verticales antes de construir.
  en: Soil profile, and vertical stresses before construction.
to_scale:
  es: Los cimientos están a escala, uno junto a otro y no en su posición; los dados y los peraltes no indicados son esquemáticos.
  en: Foundations are to scale, side by side and not in position; pedestals, and thicknesses not given, are schematic.
narrowed:
  es: Los cimientos van uno junto a otro y no en su posición; sus profundidades están a escala y sus anchos, reducidos.
  en: Foundations stand side by side and not in position; their depths are to scale, and their widths are narrowed.
some_foundations: {es: Solo se dibujan los representativos., en: Only representative ones are drawn.}
from_to: {es: "{top} a {bottom} m", en: "{top} to {bottom} m"}
cohesive: {es: Suelo cohesivo, en: Cohesive soil}
frictional: {es: Suelo friccionante, en: Frictional soil}
rock: {es: Roca o toba cementada, en: Rock or cemented tuff}
unknown_soil: {es: Sin datos de resistencia, en: No strength given}
firm_base: {es: Terreno firme, en: Firm base}
stress: {es: "Esfuerzo vertical ({unit})", en: "Vertical stress ({unit})"}
total_stress: {es: Esfuerzo total, en: Total stress}
pore_water: {es: Presión de poro, en: Pore pressure}
effective_stress: {es: Esfuerzo efectivo, en: Effective stress}

plan:
  es: Planta de la cimentación, a escala, con el mayor uso de cada elemento.
  en: Plan of the foundations, to scale, with each element's highest use.
whole_left_out: {es: No incluye las revisiones del conjunto., en: Checks of the whole building are not shown.}
whole_fails:
  es: "Hay revisiones del conjunto que no cumplen, y que esta figura no muestra."
  en: "Some checks of the whole building fail, which this figure does not show."
unplaced: {es: "Elementos sin posición, que no se dibujan: {count}.", en: "Elements with no position, which are not drawn: {count}."}
unnamed: {es: Se omiten los rótulos que no caben., en: Names that do not fit are left out.}
tie_beams:
  es: Las líneas gruesas son trabes de liga; el punto marca la zapata cuyo momento toman.
  en: The thick lines are tie beams; the dot marks the footing whose moment they take.
highest_use: {es: Mayor uso, en: Highest use}
grade_low: {es: Hasta 50 %, en: Up to 50 %}
grade_medium: {es: De 50 a 85 %, en: 50 to 85 %}
grade_high: {es: Más de 85 %, en: Over 85 %}
grade_fail: {es: No cumple, en: Fails}
grade_undetermined: {es: Sin determinar, en: Undetermined}

piles_square:
  es: "{name}: corte en la dirección X y planta, cada uno a su escala. Sección cuadrada de {size} de lado."
  en: "{name}: section along X, and plan, each to its own scale. Square section, {size} on a side."
piles_circle:
  es: "{name}: corte en la dirección X y planta, cada uno a su escala. Sección circular de {size} de diámetro."
  en: "{name}: section along X, and plan, each to its own scale. Round section, {size} in diameter."
narrowed_group: {es: "En el corte, solo las profundidades están a escala.", en: "In the section, only the depths are to scale."}
range_of_sizes: {es: "{least} a {most}", en: "{least} to {most}"}
bells: {es: "Campanas de {size} de diámetro, a trazos en la planta.", en: "Bells {size} in diameter, dashed in the plan."}
platform: {es: "Inclusiones bajo una plataforma de {thickness}.", en: "Inclusions under a platform of {thickness}."}
pile_head: {es: "Cabeza, {level}", en: "Head, {level}"}
neutral_level: {es: Nivel neutro, en: Neutral level}
drag: {es: Fricción negativa, en: Negative friction}
above_neutral: {es: sobre el nivel neutro, en: above neutral level}
neutral_level_of:
  es: Carga a lo largo del pilote medio de {name}, en servicio. El nivel neutro queda donde se cruzan las dos curvas.
  en: Load along the mean pile of {name}, in service. The neutral level lies where the two curves cross.
pile_load: {es: "Carga en un pilote ({unit})", en: "Load on one pile ({unit})"}
axial: {es: Carga axial, en: Axial load}
dragged: {es: Carga + fricción negativa, en: Load + drag}
resisted: {es: Punta + fricción positiva, en: Tip + positive friction}
movement_of:
  es: Movimiento de {name} respecto al terreno circundante, con la carga de servicio. Un descenso negativo es emersión.
  en: Movement of {name} against the surrounding ground, under the service load. A negative fall is emersion.
fall_axis: {es: Descenso (cm), en: Fall (cm)}
fall: {es: Respecto al terreno, en: Against the ground}
settled: {es: Por la carga, en: Under the load}
risen: {es: Por hundimiento regional, en: By regional subsidence}
each_pile: {es: "{force} por pilote", en: "{force} on each pile"}
most_loaded: {es: "Pilote {number}: rige en compresión", en: "Pile {number}: governs in compression"}
most_lifted: {es: "Pilote {number}: rige en tensión", en: "Pile {number}: governs in tension"}
bending:
  es: "{name}: desplazamiento y momento de un pilote de la fila delantera, con cargas factorizadas. El cortante medio por cabeza es {shear}."
  en: "{name}: deflection and moment of a pile in the leading row, under factored loads. The mean shear at each head is {shear}."
deflection: {es: Desplazamiento lateral (cm), en: Deflection (cm)}
bending_moment: {es: "Momento flexionante ({unit})", en: "Bending moment ({unit})"}
free_head: {es: Cabeza libre, en: Free head}
fixed_head: {es: Cabeza empotrada, en: Fixed head}
greatest_moment: {es: "Momento máximo: {moment}", en: "Greatest moment: {moment}"}

excavation:
  es: "{name}: corte a lo ancho, a escala. El fondo mide {width} por {length}."
  en: "{name}: section across the width, to scale. The floor is {width} by {length}."
one_side: {es: Solo se dibuja un lado., en: Only one side is drawn.}
side_slope: {es: "Talud a {angle}°", en: "{angle}° slope"}
strut: {es: "Troquel, {level}", en: "Strut, {level}"}
stage: {es: "Etapa «{name}», {level}", en: "Stage “{name}”, {level}"}
relieved_level: {es: Nivel piezométrico abatido, en: Relieved piezometric level}

history:
  es: Asentamiento medio del conjunto y sus componentes, con el tiempo en escala logarítmica.
  en: The building's mean settlement and its parts, with time on a logarithmic scale.
time: {es: Tiempo desde el inicio de la obra (años), en: Time from the start of construction (years)}
settlement: {es: Asentamiento (cm), en: Settlement (cm)}
total: {es: Total, en: Total}
immediate: {es: Inmediato, en: Immediate}
primary: {es: Consolidación primaria, en: Primary consolidation}
secondary: {es: Compresión secundaria, en: Secondary compression}
end_of_works: {es: Al terminar la obra, en: When built}
end_of_life: {es: Al final de la vida útil, en: At the end of the design life}

wall:
  es: "{name}: sección a escala. W es el peso del muro y del relleno sobre el talón."
  en: "{name}: section, to scale. W is the weight of the wall and of the fill over its heel."
wall_pressures:
  es: Las presiones y los empujes, horizontales y sin factorizar, actúan en el plano vertical que pasa por el talón.
  en: Pressures and thrusts are horizontal and unfactored, and act on the vertical plane through the heel.
height_over_base: {es: Altura sobre el desplante (m), en: Height above the base (m)}
pressure: {es: "Presión estática ({unit})", en: "Static pressure ({unit})"}
earth_pressure: {es: "Relleno, con sus cargas", en: "Fill, with its loads"}
water_pressure: {es: Agua, en: Water}
static_thrust: {es: Empuje estático, en: Static thrust}
seismic_increment: {es: Incremento sísmico, en: Seismic increment}
acts_at: {es: "{force}, a {height}", en: "{force}, at {height}"}

critical_circle: {es: "{name}: círculo crítico y sus dovelas, a escala.", en: "{name}: the critical circle and its slices, to scale."}
loaded_circle: {es: "{name}: círculo crítico con la carga de los cimientos, a escala.", en: "{name}: the critical circle under the foundations, to scale."}
given_circle: {es: "{name}: círculo dado y sus dovelas, a escala.", en: "{name}: the given circle and its slices, to scale."}
circle_at: {es: "Centro en x = {x}, elevación {y}; radio de {radius}.", en: "Centre at x = {x}, elevation {y}; radius {radius}."}
case: {es: "Caso: {case}.", en: "Case: {case}."}
elevation: {es: Elevación (m), en: Elevation (m)}
backfill: {es: Relleno, en: Backfill}
unexplored: {es: Sin explorar, en: Unexplored}
design_surcharge: {es: "{pressure}, de diseño", en: "{pressure}, design value"}
crack: {es: Grieta, en: Crack}

proctor: {es: "{name}: compactación en el laboratorio y en campo.", en: "{name}: compaction in the laboratory and in the field."}
water_content: {es: Contenido de agua (%), en: Water content (%)}
dry_unit_weight: {es: "Peso volumétrico seco ({unit})", en: "Dry unit weight ({unit})"}
specified_zone: {es: Zona especificada, en: Specified zone}
required_degree: {es: "Grado requerido, {degree}", en: "Degree required, {degree}"}
no_air: {es: Saturación total (sin aire), en: Zero air voids}
proctor_curve: {es: Curva de compactación, en: Compaction curve}
proctor_points: {es: Puntos de la prueba Proctor, en: Points of the Proctor test}
field_tests: {es: Calas, en: Field tests}
peak: {es: "Máximo: {weight}, con {water}", en: "Maximum: {weight}, at {water}"}

contact:
  es: "Presiones de contacto de {name} bajo la carga de servicio: en planta, a largo plazo, y en el corte por {axis} = {place} m."
  en: "Contact pressures of {name} under the service load: in plan, in the long term, and along the section at {axis} = {place} m."
contact_pressure: {es: Presión de contacto, en: Contact pressure}
short_term: {es: Corto plazo, en: Short term}
long_term: {es: Largo plazo, en: Long term}
mean_pressure: {es: Presión media, en: Mean pressure}
