# Each field of a design: its label, a full stop, and whatever else an engineer must know to fill it in.
# An entry for `Model.field` comes before the one for `field`.

format:
  es: "Formato. Versión del formato del archivo: siempre 1."
  en: "Format. The version of the file format: always 1."
edition:
  es: Edición de las normas. 1987, 2004, 2017 o 2023.
  en: Edition of the norms. 1987, 2004, 2017 or 2023.
scope:
  es: "Alcance. «parcial» revisa solo los elementos descritos, sin comprobar que carguen toda la construcción; el dictamen lo dice."
  en: "Scope. “partial” checks only the elements described, and not that they carry the whole building; the verdict says so."
example:
  es: Es un ejemplo. Cámbielo a «no» cuando todos los datos sean los de su proyecto.
  en: It is an example. Change it to “no” once every value is your project's.
project: {es: Proyecto., en: Project.}
site: {es: Sitio., en: Site.}
building: {es: Edificio., en: Building.}
footings: {es: Zapatas., en: Footings.}
mats: {es: Losas y cajones., en: Mats and boxes.}
pile_groups: {es: Grupos de pilotes., en: Pile groups.}
tie_beams:
  es: Trabes de liga. Llevan el momento de una zapata, como la de colindancia, a su vecina.
  en: Tie beams. They carry the moment of a footing, such as a party wall's, to the next one.
footing: {es: Zapata. La clave de aquella cuyo momento toma la trabe., en: Footing. The id of the one whose moment the beam takes.}
next_footing: {es: Zapata vecina. La clave de aquella a la que llega la trabe., en: Next footing. The id of the one that the beam reaches.}
TieBeam.spacing:
  es: Separación. Solo entre zapatas corridas; si falta, sirven de trabes las corridas transversales que las unen.
  en: Spacing. Only between strips; unless given, the crossing strips that join them act as the beams.
TieBeam.width: {es: Ancho de la sección., en: Width of the section.}
TieBeam.height: {es: Peralte de la sección., en: Height of the section.}
excavations: {es: Excavaciones., en: Excavations.}
walls: {es: Muros de contención., en: Retaining walls.}
slopes: {es: Taludes., en: Slopes.}
fills: {es: Rellenos compactados., en: Compacted fills.}
declarations:
  es: Declaraciones. Para cada requisito que ningún cálculo resuelve, dónde consta que se cumple, o «no».
  en: Declarations. For each clause that no calculation settles, where the evidence is, or “no”.
claims:
  es: Afirmaciones. Valores que da la memoria presentada, para compararlos con los calculados; no cambian el dictamen.
  en: Claims. Values that the submitted report gives, to compare with those computed; they do not change the verdict.
Claim.rule:
  es: "Regla. Su clave, como la lista cimenta check: shallow.cohesive."
  en: "Rule. Its id, as cimenta check lists it: shallow.cohesive."
Claim.element:
  es: Elemento. Su clave; se omite si la regla es del conjunto.
  en: Element. Its id; left out for a rule about the whole building.
Claim.demand:
  es: Demanda. El lado que debe ser menor, con su unidad; por metro en zapatas corridas y muros.
  en: Demand. The side that must be the smaller, with its unit; per metre on strips and walls.
Claim.capacity:
  es: Capacidad. El lado que debe ser mayor, con su unidad; por metro en zapatas corridas y muros.
  en: Capacity. The side that must be the larger, with its unit; per metre on strips and walls.
DesignFile.loads:
  es: Tabla de cargas. Un renglón por elemento y caso de carga.
  en: Load table. One row for each element and load case.
reactions:
  es: Reacciones. Cargas tomadas de la tabla Joint Reactions de SAP2000 o ETABS.
  en: Reactions. Loads taken from the Joint Reactions table of SAP2000 or ETABS.
left_out:
  es: No leído. Lo que no se tomó de los archivos originales. Cimenta lo anota al escribir el diseño y lo repite entre las advertencias.
  en: Left out. What was not taken from the original files. Cimenta notes it when it writes the design, and repeats it among the warnings.
ignore:
  es: Columnas y hojas ignoradas. Las que no son datos del diseño; aparecen entre los avisos.
  en: Ignored columns and sheets. Those that are no data of the design; they are listed among the warnings.

# Shared by several parts
id: {es: "Clave. Nombre propio, que no se repite.", en: "Id. A name of its own, never repeated."}
name: {es: Nombre., en: Name.}
kind: {es: Tipo., en: Kind.}
width: {es: Ancho. Lado en X; puede ser el mayor., en: "Width. The side along X, which may be the longer."}
length: {es: Largo. Lado en Y., en: Length. The side along Y.}
depth: {es: Profundidad. Desde la superficie del terreno., en: Depth. From the ground surface.}
height: {es: Altura., en: Height.}
thickness: {es: Espesor., en: Thickness.}
floor:
  es: Profundidad del piso. La del sótano junto al cimiento o sobre él; 0 si es el terreno.
  en: Floor depth. That of the basement beside or over the foundation; 0 for the ground surface.
x: {es: "Posición en X. Del centro, en planta.", en: "Position along X. Of the centre, in plan."}
y: {es: "Posición en Y. Del centro, en planta.", en: "Position along Y. Of the centre, in plan."}
pressure: {es: Presión., en: Pressure.}
angle: {es: Ángulo del talud. Con la horizontal., en: Slope angle. From the horizontal.}
surcharge:
  es: Sobrecarga. Uniforme sobre la superficie, sin factorizar.
  en: Surcharge. Uniform on the surface, unfactored.
severe_vibration: {es: Vibración severa., en: Severe vibration.}
affects_neighbours:
  es: Afecta a vecinos. Si una falla dañaría construcciones o servicios vecinos; si falta, se supone que sí.
  en: Affects neighbours. Whether a failure would harm nearby buildings or services; yes unless given.
boundary: {es: "De colindancia. Si falta, se supone que sí.", en: On the boundary. Yes unless given.}
layer: {es: Estrato. Su nombre en el perfil del sitio., en: Layer. Its name in the site's profile.}
spacing: {es: Separación. En planta., en: Spacing. In plan.}
elevation: {es: Elevación. Crece hacia arriba., en: Elevation. It runs upward.}

# Project and building
Project.name: {es: Nombre del proyecto., en: Project name.}
address: {es: Dirección., en: Address.}
owner: {es: Propietario., en: Owner.}
author: {es: Autor., en: Author.}
group: {es: Grupo de la construcción. Según el Reglamento., en: Building group. As the Reglamento defines it.}
structure:
  es: Tipo de estructura. Fija la distorsión admisible; si falta, se toma la más sensible.
  en: Kind of structure. It sets the allowed distortion; the most sensitive unless given.
adjoining:
  es: Construcción colindante. Si falta, se supone que sí.
  en: Adjoining building. Yes unless given.
area: {es: Área en planta., en: Plan area.}
perimeter: {es: Perímetro., en: Perimeter.}
unit_load:
  es: Peso unitario medio. Carga muerta más viva media, entre el área en planta.
  en: Mean unit load. Dead plus mean live load, over the plan area.
construction_time: {es: Tiempo de construcción., en: Construction time.}
design_life: {es: Vida útil., en: Design life.}
storeys:
  es: Niveles. Los que hay sobre el terreno. Si faltan, se estiman con la altura.
  en: Storeys. Those above the ground. Estimated from the height unless given.
basement:
  es: Sótano. Si los pisos, las losas o las excavaciones muestran uno mayor, rige ese.
  en: Basement. If the floors, slabs or excavations show a greater one, that governs.
BasementSize.depth: {es: Profundidad. La de su piso más bajo., en: Depth. That of its lowest floor.}
BasementSize.width: {es: "Ancho. En X. Si falta, el sótano ocupa toda el área.", en: "Width. Along X. Unless given, the basement takes the whole area."}
BasementSize.length: {es: Largo. En Y., en: Length. Along Y.}
base_shear_x:
  es: Cortante basal en X. El sísmico al nivel del terreno, sin factorizar, cuando lo toman los muros del sótano.
  en: Base shear along X. The unfactored seismic shear at ground level, when the basement's walls take it.
base_shear_y:
  es: Cortante basal en Y. El sísmico al nivel del terreno, sin factorizar, cuando lo toman los muros del sótano.
  en: Base shear along Y. The unfactored seismic shear at ground level, when the basement's walls take it.
distortion_limit:
  es: Distorsión admisible. Asentamiento diferencial entre distancia, para la edición 2023.
  en: Limit of distortion. Differential settlement over distance, for the 2023 edition.

# Site
zone:
  es: Zona geotécnica. I lomas, II transición, III lago.
  en: Geotechnical zone. I hills, II transition, III lake.
water_table: {es: "Nivel freático. Su profundidad, o «ninguno».", en: "Water table. Its depth, or “none”."}
capillary_rise: {es: Ascenso capilar. Sobre el nivel freático., en: Capillary rise. Above the water table.}
piezometers:
  es: Piezómetros. De arriba abajo; sin ellos la presión es hidrostática.
  en: Piezometers. From the top down; without them the pressure is hydrostatic.
Piezometer.pressure: {es: Presión de poro., en: Pore pressure.}
gravity: {es: Gravedad. Convierte densidades en pesos., en: Gravity. It turns densities into weights.}
subsidence_rate: {es: Hundimiento regional. Su velocidad., en: Regional subsidence. Its rate.}
subsidence_by_depth:
  es: Hundimiento por profundidad. Bancos de nivel profundos, de arriba abajo.
  en: Subsidence by depth. Deep benchmarks, from the top down.
rate:
  es: Velocidad. Lo que baja el banco, con la misma referencia que la superficie.
  en: Rate. How fast the benchmark sinks, on the same datum as the surface.
future_piezometers:
  es: Piezómetros futuros. Presiones de poro previstas al final de la vida útil.
  en: Future piezometers. The pore pressures foreseen at the end of the design life.
a0:
  es: Aceleración máxima del terreno. Fracción de g, del espectro de diseño del sitio, ya con el factor de importancia.
  en: Peak ground acceleration. A fraction of g, from the site's design spectrum, with the importance factor in it.
firm_base:
  es: Base firme. Nada se comprime ni falla bajo el último estrato.
  en: Firm base. Nothing compresses or fails below the last layer.
firm_base_permeable: {es: Base firme permeable., en: Permeable firm base.}
investigation:
  es: Investigación realizada. La de construcción ligera o la de construcción pesada.
  en: Investigation made. That for a light building or for a heavy one.
explorations: {es: Exploraciones. Pozos y sondeos., en: Explorations. Pits and borings.}
layers: {es: Estratos. De arriba abajo., en: Layers. From the top down.}

# Layers
top:
  es: Cima. Su profundidad; solo sirve para comprobar que no hay huecos ni traslapes.
  en: Top. Its depth, which only serves to check for gaps and overlaps.
bottom:
  es: Fondo. Su profundidad desde la superficie; basta este dato o el espesor.
  en: Bottom. Its depth from the ground surface; this or the thickness is enough.
behaviour:
  es: Comportamiento. Necesario en roca o toba cementada, y si se dan cohesión y ángulo de fricción.
  en: Behaviour. Needed for rock or cemented tuff, and when both cohesion and friction angle are given.
unit_weight: {es: "Peso volumétrico. Total, no sumergido.", en: "Unit weight. Total, not submerged."}
density: {es: Densidad. En lugar del peso volumétrico., en: Density. Instead of the unit weight.}
dry_unit_weight: {es: Peso volumétrico seco., en: Dry unit weight.}
saturated_unit_weight: {es: Peso volumétrico saturado., en: Saturated unit weight.}
void_ratio: {es: Relación de vacíos., en: Void ratio.}
porosity: {es: Porosidad., en: Porosity.}
specific_gravity: {es: Densidad de sólidos., en: Specific gravity.}
saturation: {es: Grado de saturación., en: Degree of saturation.}
water_content: {es: Contenido de agua., en: Water content.}
uscs: {es: "Símbolo SUCS. Por ejemplo, CH o SP-SM.", en: "USCS symbol. CH or SP-SM, for example."}
grading: {es: Granulometría. Un renglón por malla., en: Grading. One row for each sieve.}
Sieve.size: {es: Abertura de la malla., en: Sieve opening.}
passing: {es: Porcentaje que pasa., en: Share passing.}
retained: {es: Peso retenido., en: Weight retained.}
pan:
  es: Peso en la charola. Cuando la granulometría se da en pesos retenidos.
  en: Weight in the pan. When the grading is given as weights retained.
gravel: {es: Grava., en: Gravel.}
sand: {es: Arena., en: Sand.}
fines: {es: Finos., en: Fines.}
uniformity: {es: Coeficiente de uniformidad., en: Coefficient of uniformity.}
curvature: {es: Coeficiente de curvatura., en: Coefficient of curvature.}
liquid_limit: {es: Límite líquido., en: Liquid limit.}
plastic_limit: {es: Límite plástico. O NP., en: Plastic limit. Or NP.}
plasticity_index: {es: Índice plástico., en: Plasticity index.}
non_plastic: {es: No plástico., en: Non-plastic.}
cohesion: {es: Cohesión., en: Cohesion.}
Layer.cohesion:
  es: Cohesión. No drenada, en un estrato cohesivo.
  en: Cohesion. Undrained, in a cohesive layer.
unconfined_strength:
  es: Resistencia en compresión simple. En un suelo cohesivo da la cohesión cuando esta falta; en roca, la presión admisible.
  en: Unconfined strength. In cohesive soil it gives the cohesion when that is left out; in rock, the allowable pressure.
n60:
  es: N60. Número de golpes de la prueba de penetración estándar, corregido al 60 % de la energía.
  en: N60. The standard penetration test's blow count, corrected to 60 % of the energy.
joint_spacing: {es: Separación de las juntas. Solo en roca., en: Spacing of the joints. In rock only.}
joint_opening: {es: Abertura de las juntas. Cero si están cerradas., en: Opening of the joints. Zero if they are closed.}
friction_angle: {es: Ángulo de fricción. Sin reducir., en: Friction angle. Not reduced.}
undrained_friction_angle:
  es: Ángulo de fricción no drenado. Para la punta de pilotes en suelo cohesivo.
  en: Undrained friction angle. For pile tips in cohesive soil.
relative_density:
  es: Compacidad relativa. Si falta, el suelo se toma como suelto.
  en: Relative density. The soil is taken as loose unless it is given.
adhesion:
  es: Factor de adherencia. Fracción de la cohesión que actúa en el fuste.
  en: Adhesion factor. The share of the cohesion that acts on a shaft.
at_rest_coefficient: {es: Coeficiente de empuje en reposo., en: Coefficient at rest.}
permeable:
  es: Permeable. Si falta, lo son los estratos friccionantes.
  en: Permeable. Frictional layers are, unless this says otherwise.
elastic_modulus: {es: Módulo de elasticidad., en: Elastic modulus.}
poisson: {es: Relación de Poisson., en: Poisson's ratio.}
drained_poisson: {es: Relación de Poisson drenada., en: Drained Poisson's ratio.}
consolidates:
  es: Se consolida. «No» excluye un estrato cohesivo del asentamiento diferido.
  en: Consolidates. “No” leaves a cohesive layer out of the deferred settlement.
compression_index: {es: Índice de compresión., en: Compression index.}
recompression_index: {es: Índice de recompresión., en: Recompression index.}
preconsolidation: {es: Carga de preconsolidación., en: Preconsolidation pressure.}
ocr: {es: Relación de preconsolidación., en: Overconsolidation ratio.}
curve:
  es: Curva de compresibilidad. Puntos de la prueba de consolidación, con presión creciente.
  en: Oedometer curve. Its points, by rising pressure.
compressibility: {es: Compresibilidad volumétrica., en: Volume compressibility.}
secondary_compressibility:
  es: Compresibilidad secundaria. La de Zeevaert.
  en: Secondary compressibility. Zeevaert's.
rebound_compressibility:
  es: Compresibilidad en descarga. Para la expansión del fondo de una excavación.
  en: Rebound compressibility. For the rebound of an excavation's floor.
cavities:
  es: Suelo con cavidades. En el sentido de la consolidación secundaria de Zeevaert.
  en: Soil with cavities. In the sense of Zeevaert's secondary compression.
consolidation_coefficient: {es: Coeficiente de consolidación., en: Coefficient of consolidation.}

# Loads
loads:
  es: Cargas. Acciones sobre el cimiento, sin factorizar; por metro en una zapata corrida.
  en: Loads. Unfactored actions on the foundation; per metre on a strip.
load_height:
  es: Altura de las cargas. Sobre el desplante o las cabezas de los pilotes.
  en: Height of the loads. Above the base or the pile heads.
outdated:
  es: Por actualizar. Lo que «cimenta size» no pudo ajustar al nuevo tamaño; es condición del dictamen hasta que se corrija y se quite de aquí.
  en: To be updated. What “cimenta size” could not adjust to the new size; it is a condition of the verdict until it is corrected and taken off this list.
dead: {es: Carga muerta., en: Dead load.}
live_max: {es: Carga viva máxima., en: Maximum live load.}
live_instant:
  es: Carga viva instantánea. Si falta, se toma la máxima.
  en: Instantaneous live load. The maximum unless given.
live_mean:
  es: Carga viva media. Si falta, se toma la máxima.
  en: Mean live load. The maximum unless given.
seismic_x: {es: Sismo en X., en: Earthquake along X.}
seismic_y: {es: Sismo en Y., en: Earthquake along Y.}
wind_x: {es: Viento en X., en: Wind along X.}
wind_y: {es: Viento en Y., en: Wind along Y.}
P:
  es: "Carga vertical. Positiva hacia abajo. En una zapata corrida escriba cada carga con su unidad por metro: 5 t/m."
  en: "Vertical load. Positive downward. On a strip, type each load with its unit per metre: 5 t/m."
Vx: {es: Cortante en X., en: Shear along X.}
Vy: {es: Cortante en Y., en: Shear along Y.}
Mx:
  es: Momento alrededor de X. Regla de la mano derecha, con Z hacia arriba.
  en: Moment about X. Right-handed, with Z up.
My:
  es: Momento alrededor de Y. Regla de la mano derecha, con Z hacia arriba.
  en: Moment about Y. Right-handed, with Z up.
spectral:
  es: "Espectral. Viene de un espectro y perdió sus signos: se prueban todos."
  en: "Spectral. It comes from a spectrum and has lost its signs: all are tried."
element:
  es: Elemento. Clave de la zapata, losa o grupo de pilotes.
  en: Element. The id of the footing, mat or pile group.
case: {es: Caso de carga., en: Load case.}

# Reactions
files:
  es: Archivos. Texto, CSV o xlsx, en la carpeta del diseño.
  en: Files. Text, CSV or xlsx, in the design's folder.
joints: {es: Nudos. El elemento que recibe cada uno., en: Joints. The element that each one loads.}
joint:
  es: Nudo. Su Joint o Label; Story/Label si el Label se repite en varios niveles.
  en: Joint. Its Joint or Label; Story/Label where a Label recurs on several storeys.
JointLink.x:
  es: Posición en X. Del nudo, en las coordenadas de los elementos.
  en: Position along X. Of the joint, in the elements' coordinates.
JointLink.y:
  es: Posición en Y. Del nudo, en las coordenadas de los elementos.
  en: Position along Y. Of the joint, in the elements' coordinates.
cases:
  es: Casos. La carga que representa cada Output Case.
  en: Cases. The load that each Output Case stands for.
CaseLink.case:
  es: Output Case. Su nombre en la tabla de reacciones.
  en: Output Case. Its name in the table of reactions.
load: {es: Carga., en: Load.}
step:
  es: Paso. El Step Number que se toma, si el caso tiene varios.
  en: Step. The Step Number to take, where the case has several.
lateral_cases:
  es: Casos laterales. Si los que van a un mismo sismo o viento actúan juntos o son alternativas.
  en: Lateral cases. Whether those mapped to one earthquake or wind act together or are alternatives.
ignored_joints:
  es: Nudos ignorados. Los que no cargan a ningún elemento de este diseño.
  en: Ignored joints. Those that load no element of this design.
ignored_cases: {es: Casos ignorados., en: Ignored cases.}

# Footings and mats
shape: {es: Forma., en: Shape.}
diameter: {es: Diámetro., en: Diameter.}
ShallowFoundation.depth:
  es: Profundidad de desplante. Desde la superficie del terreno, aunque haya sótano.
  en: Depth of the base. From the ground surface, even under a basement.
ShallowFoundation.thickness:
  es: Peralte. Con él se suman el peso propio y el del relleno.
  en: Thickness. With it, the self weight and the soil above are added.
self_weight:
  es: Peso propio. «Incluido» si la carga muerta ya lo tiene.
  en: Self weight. “Included” if the dead load already has it.
stiffness:
  es: "Rigidez. «Rígida», «flexible» o su EI efectivo: por metro de ancho (t·m²/m), o el de toda la sección (t·m²), que se reparte en el lado menor."
  en: "Stiffness. “Rigid”, “flexible” or its effective EI: for each metre of width (t·m²/m), or the whole section's (t·m²), which is spread over the shorter side."
beam:
  es: Contratrabe. La de una zapata corrida, o las de una losa. Da la rigidez; su peso va en la carga muerta.
  en: Beam. A strip's, or those of a mat. It gives the stiffness; its weight belongs in the dead load.
GradeBeam.width: {es: Ancho., en: Width.}
GradeBeam.height: {es: "Peralte. Total, desde el desplante.", en: "Height. Overall, from the underside."}
GradeBeam.spacing:
  es: "Separación. Solo en losas: la mayor entre contratrabes, que corren en ambas direcciones."
  en: "Spacing. Only for a mat: the widest between its beams, which run both ways."
passive_height:
  es: Altura con empuje pasivo. Solo si se quiere contar con él contra el deslizamiento.
  en: Height under passive thrust. Only if it is to count against sliding.
PileGroup.passive_height:
  es: Altura con empuje pasivo. La de los muros del cajón o del cabezal, si se quiere que tomen parte del cortante.
  en: Height under passive thrust. That of the box's walls or of the cap, if they are to take part of the shear.
compacted_backfill:
  es: Relleno compactado. Contra los muros del sótano.
  en: Compacted backfill. Against the basement walls.
construction_dead:
  es: Peso en construcción. El menor peso total sin bombeo, para la flotación.
  en: Weight during construction. The least whole weight with no pumping, for flotation.
flooded_volume:
  es: Volumen inundado. El de las celdas del cajón que pueden llenarse de agua.
  en: Flooded volume. That of the box's cells that may fill with water.

# Piles
installation: {es: Instalación., en: Installation.}
section: {es: Sección., en: Section.}
PileGroup.size: {es: Diámetro o lado., en: Diameter or side.}
head: {es: Profundidad de la cabeza., en: Depth of the heads.}
tip: {es: Profundidad de la punta., en: Depth of the tips.}
grid:
  es: Retícula. Centrada en el punto donde actúan las cargas.
  en: Grid. Centred on the point where the loads act.
columns: {es: Columnas. Número de pilotes a lo largo de X., en: Columns. The number of piles along X.}
rows: {es: Filas. Número de pilotes a lo largo de Y., en: Rows. The number of piles along Y.}
spacing_x: {es: Separación en X. Entre ejes., en: Spacing along X. Between axes.}
spacing_y: {es: Separación en Y. Entre ejes., en: Spacing along Y. Between axes.}
positions:
  es: Posiciones. De cada pilote, en lugar de la retícula.
  en: Positions. Of each pile, instead of the grid.
Position.x:
  es: Posición en X. Desde el punto donde actúan las cargas.
  en: Position along X. From the point where the loads act.
Position.moment_capacity:
  es: Momento resistente. Si no es el del grupo, que solo vale para los pilotes de su tamaño.
  en: Moment capacity. If it is not the group's, which serves only the piles of its size.
Position.size:
  es: Diámetro o lado. Si no es el del grupo.
  en: Diameter or side. If it is not the group's.
Position.bell:
  es: Campana. Si no es la del grupo; con el diámetro del fuste, no la hay.
  en: Bell. If it is not the group's; at the shaft's diameter, there is none.
Position.y:
  es: Posición en Y. Desde el punto donde actúan las cargas.
  en: Position along Y. From the point where the loads act.
slab:
  es: Losa. Se apoya en el suelo al nivel de las cabezas, o sobre la plataforma.
  en: Slab. It bears on the soil at the pile heads, or on the platform.
cap:
  es: Cabezal. Se da para sumar su peso; si falta, va incluido en la carga muerta.
  en: Cap. Given so that it is weighed; otherwise the dead load includes it.
Cap.thickness: {es: Peralte., en: Thickness.}
count_shaft:
  es: Contar el fuste. En pilotes de punta, bajo los estratos que se consolidan.
  en: Count the shaft. Of point piles, below the layers that settle.
drag:
  es: Método de arrastre. Zeevaert reduce la fricción negativa de los pilotes interiores.
  en: Method for drag. Zeevaert's relieves the inner piles.
negative_friction:
  es: Fricción negativa. Por pilote, sin factorizar; sustituye a la calculada.
  en: Negative friction. On each pile, unfactored; it replaces the computed one.
control_piles: {es: Pilotes de control., en: Control piles.}
control_load:
  es: Carga de control. La mayor que el dispositivo deja pasar a cada pilote, sin factorizar; la losa toma el resto.
  en: Control load. The most that the device lets each pile take, unfactored; the slab carries the rest.
bell:
  es: Campana. Ampliación de la base de una pila; basta su diámetro.
  en: Bell. The widened foot of a pier; its diameter alone will do.
Bell.height:
  es: Altura. Desde la punta; si falta, la de un talud de 60°.
  en: Height. From the tip; if left out, that of a 60° slope.
platform:
  es: Plataforma. Capa granular entre la losa y las cabezas de las inclusiones.
  en: Platform. The granular bed between the slab and the inclusions' heads.
subsidence_share:
  es: Fracción del hundimiento. La parte del hundimiento regional que ocurre sobre las puntas; sirve a falta de bancos profundos.
  en: Share of the subsidence. The part of the regional subsidence that occurs above the tips; it serves where there are no deep benchmarks.
PileGroup.elastic_modulus:
  es: Módulo de elasticidad. Del material del pilote, para el pandeo y la carga lateral.
  en: Elastic modulus. Of the piles' material, for buckling and lateral load.
subgrade_modulus:
  es: Módulo de reacción horizontal. Para el pandeo y la carga lateral, donde sustituye a las curvas p-y.
  en: Horizontal subgrade modulus. For buckling, and for lateral load in place of the p-y curves.
head_fixity:
  es: Condición de la cabeza. Libre si puede girar, empotrada si el cabezal lo impide; si falta, se prueban ambas.
  en: Fixity of the head. Free if it can turn, fixed if the cap prevents that; if left out, both are tried.
moment_capacity:
  es: Momento resistente. El de diseño de un pilote, ya reducido, con su carga axial más desfavorable.
  en: Moment capacity. One pile's design value, already reduced, under its worst axial load.
strain_50:
  es: Deformación ε50. A la mitad de la resistencia, en una prueba no drenada; para los pilotes bajo carga lateral.
  en: Strain at half the strength. In an undrained test; for piles under lateral load.

# Excavations and slopes
support: {es: Soporte., en: Support.}
embedment:
  es: Empotramiento. Longitud del ademe bajo el fondo.
  en: Embedment. The wall's length below the floor.
struts: {es: Troqueles., en: Struts.}
depths: {es: Profundidades. Una por nivel de troqueles., en: Depths. One for each level of struts.}
capacity: {es: "Resistencia. De diseño, de un troquel.", en: Capacity. The design resistance of one strut.}
relief:
  es: Abatimientos. Pozos que mantienen el nivel piezométrico de un estrato.
  en: Relief. Wells that hold a layer's piezometric level.
level: {es: Nivel abatido. Su profundidad., en: Lowered level. Its depth.}
stages:
  es: Etapas. Lo que una etapa no indica es como en la excavación completa.
  en: Stages. What a stage leaves out is as in the whole excavation.
limits: {es: Límites. Movimientos que admite el proyecto., en: Limits. The movements that the project allows.}
rebound: {es: Expansión del fondo., en: Rebound of the floor.}
settlement: {es: Asentamiento junto al corte., en: Settlement beside the cut.}
seismic_coefficient:
  es: Coeficiente sísmico. Horizontal, como fracción de la gravedad.
  en: Seismic coefficient. Horizontal, as a share of gravity.
pore_pressure_ratio: {es: Relación de presión de poro., en: Pore pressure ratio.}
surface_elevation:
  es: Elevación de la superficie. Desde ella se miden las profundidades del sitio.
  en: Elevation of the surface. The site's depths run down from it.
neighbour_distance:
  es: Distancia al vecino. Del borde del corte a la construcción ajena más cercana.
  en: Distance to the neighbour. From the cut's rim to the nearest building of others.
backfilled:
  es: Se rellena. «sí» si se vuelve a llenar hasta la superficie y no queda un sótano.
  en: Backfilled. “yes” if it is filled again to the surface, and no basement is left.
wall: {es: Muro del ademe., en: Wall.}
EmbeddedWall.kind: {es: Tipo., en: Kind.}
crest:
  es: Corona en planta. Dos o más puntos de su borde, en las coordenadas de los cimientos.
  en: Crest on the plan. Two or more points of its edge, in the foundations' coordinates.
PlanPoint.x: {es: X., en: X.}
PlanPoint.y: {es: Y., en: Y.}
crack: {es: Grieta de tensión., en: Tension crack.}
water: {es: Altura del agua., en: Height of the water.}
circle:
  es: Círculo de falla. Uno dado, por su centro y su radio.
  en: Slip circle. A given one, by its centre and radius.
radius: {es: Radio., en: Radius.}
ground:
  es: Perfil del terreno. Puntos de izquierda a derecha, en lugar de altura y ángulo.
  en: Ground line. Points from left to right, instead of a height and an angle.
contacts:
  es: Contactos. Puntos de la cima de los estratos que no son horizontales.
  en: Contacts. Points on the tops of the layers that are not level.
water_line: {es: Línea de agua. Puntos de izquierda a derecha., en: Water line. Points from left to right.}
SectionPoint.x: {es: Abscisa. Crece hacia la derecha., en: Abscissa. It runs to the right.}
ContactPoint.x: {es: Abscisa. Crece hacia la derecha., en: Abscissa. It runs to the right.}
Circle.x: {es: Abscisa. Del centro., en: Abscissa. Of the centre.}
Anchor.x:
  es: Abscisa. Solo si dos caras alcanzan esa elevación.
  en: Abscissa. Only where two faces reach that elevation.
surcharge_strips: {es: Franjas de sobrecarga., en: Surcharge strips.}
start: {es: Inicio. Su abscisa., en: Start. Its abscissa.}
end: {es: Fin. Su abscisa., en: End. Its abscissa.}
anchors: {es: Anclas. Un renglón por fila., en: Anchors. One entry for each row.}
inclination: {es: Inclinación. Bajo la horizontal., en: Inclination. Below the horizontal.}
free_length: {es: Longitud libre., en: Free length.}
force: {es: Fuerza. De cada ancla., en: Force. Of each anchor.}

# Walls
Wall.height:
  es: Altura. Desde el desplante hasta la corona.
  en: Height. From the underside of the base to the crown.
Wall.depth:
  es: Profundidad de desplante. Bajo el terreno del frente.
  en: Depth of the base. Below the ground in front.
base_width: {es: Ancho de la base., en: Width of the base.}
base_thickness: {es: Peralte de la base., en: Thickness of the base.}
toe: {es: Puntera. Vuelo de la base frente al muro., en: Toe. How far the base reaches in front of the stem.}
stem: {es: Espesor de la corona., en: Thickness at the crown.}
front_batter:
  es: Escarpio frontal. Cuánto se ensancha el pie del muro hacia el frente.
  en: Front batter. How much the stem's foot widens to the front.
back_batter:
  es: Escarpio posterior. Cuánto se ensancha el pie del muro hacia el relleno.
  en: Back batter. How much the stem's foot widens into the fill.
Wall.unit_weight:
  es: Peso volumétrico del muro. Si falta, el del concreto reforzado.
  en: Unit weight of the wall. That of reinforced concrete unless given.
base_friction: {es: Fricción en la base. Su ángulo., en: Base friction. Its angle.}
base_adhesion: {es: Adherencia en la base., en: Base adhesion.}
wall_friction:
  es: Fricción con el muro. Ángulo entre el relleno y el respaldo.
  en: Wall friction. The angle between the fill and the wall's back.
passive_share:
  es: Fracción del pasivo. La parte del empuje pasivo con que se cuenta.
  en: Share of passive thrust. The part of it that is counted on.
restrained:
  es: Restringido. No puede girar, y recibe el empuje en reposo.
  en: Restrained. It cannot yield, and takes the thrust at rest.
seismic:
  es: Sismo. Aceleraciones propias, como fracción de la gravedad.
  en: Earthquake. Accelerations of its own, as shares of gravity.
horizontal: {es: Aceleración horizontal., en: Horizontal acceleration.}
vertical: {es: Aceleración vertical., en: Vertical acceleration.}
backfill: {es: Relleno., en: Backfill.}
Backfill.layers:
  es: Capas del relleno. De arriba abajo, en lugar de un solo suelo.
  en: Backfill layers. From the top down, instead of a single soil.
Backfill.water_table:
  es: Nivel del agua. Su profundidad bajo la corona.
  en: Water level. Its depth below the crown.
slope:
  es: Pendiente. Ángulo con que sube la superficie del relleno.
  en: Slope. The angle at which the fill's surface rises.
slope_length:
  es: Longitud de la pendiente. En planta; después el relleno es horizontal.
  en: Length of the slope. In plan; beyond it the fill is level.
strip_loads: {es: Cargas en franja. Paralelas al muro., en: Strip loads. Parallel to the wall.}
StripLoad.width: {es: Ancho de la franja., en: Width of the strip.}
distance:
  es: Distancia. De la corona al inicio de la franja.
  en: Distance. From the crown to where the strip begins.
drained: {es: Drenado., en: Drained.}
compacted: {es: Compactado., en: Compacted.}
roller: {es: Carga del rodillo. Por metro de tambor., en: Roller load. On each metre of drum.}

# Fills
use: {es: Uso. Fija los requisitos que no se indiquen., en: Use. It sets the requirements that are not given.}
specified: {es: Grado de compactación especificado., en: Specified degree of compaction.}
water_band:
  es: Tolerancia de humedad. A cada lado de la óptima.
  en: Water content band. On each side of the optimum.
water_below: {es: Tolerancia del lado seco., en: Band on the dry side.}
water_above: {es: Tolerancia del lado húmedo., en: Band on the wet side.}
proctor:
  es: Puntos Proctor. En lugar del máximo y la humedad óptima.
  en: Proctor points. Instead of the maximum and the optimum.
max_dry_unit_weight: {es: Peso volumétrico seco máximo., en: Maximum dry unit weight.}
optimum_water_content: {es: Humedad óptima., en: Optimum water content.}
tests: {es: Calas. Pruebas de compactación en campo., en: Field tests. Of the fill as compacted.}
Specimen.unit_weight:
  es: Peso volumétrico húmedo. En lugar del seco.
  en: Wet unit weight. Instead of the dry one.
cbr: {es: VRS. Valor relativo de soporte (CBR)., en: CBR. California bearing ratio.}
swell: {es: Expansión., en: Swell.}
largest_particle: {es: Tamaño máximo de partícula., en: Largest particle.}
