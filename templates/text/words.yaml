# How the words that a design or a rule chooses among are read out.
"true": {es: sí, en: "yes"}
"false": {es: "no", en: "no"}
unknown: {es: sin dato, en: unknown}
building: {es: Conjunto, en: building}

cohesive: {es: cohesivo, en: cohesive}
frictional: {es: friccionante, en: frictional}
rock: {es: roca, en: rock}
light: {es: ligera, en: light}
heavy: {es: pesada, en: heavy}
pit: {es: pozo a cielo abierto, en: test pit}
boring: {es: sondeo, en: boring}
cone: {es: cono, en: cone}

footing: {es: zapata, en: footing}
mat: {es: losa o cajón, en: mat}
pile_raft: {es: losa equivalente de pilotes, en: pile raft}
rectangle: {es: rectangular, en: rectangle}
strip: {es: corrida, en: strip}
rigid: {es: rígida, en: rigid}
flexible: {es: flexible, en: flexible}
elastic: {es: elástica, en: elastic}
circle: {es: circular, en: circle}
square: {es: cuadrada, en: square}

friction: {es: de fricción, en: friction}
point: {es: de punta, en: point}
inclusion: {es: inclusión rígida, en: rigid inclusion}
driven: {es: hincado, en: driven}
bored: {es: colado en el lugar, en: bored}
zeevaert: {es: Zeevaert, en: Zeevaert}
free: {es: libre, en: free}
fixed: {es: empotrada, en: fixed}

braced: {es: ademada, en: braced}
slope: {es: con talud, en: slope}
none: {es: sin soporte, en: none}
gravity: {es: de gravedad, en: gravity}
cantilever: {es: en voladizo, en: cantilever}
basement: {es: de sótano, en: basement}
embankment: {es: terraplén, en: embankment}
subgrade: {es: subrasante, en: subgrade}
road_top: {es: último metro de una vialidad, en: top metre of a road}

indices: {es: índices de compresión, en: compression indices}
oedometer: {es: curva de compresibilidad, en: oedometer curve}
m_v: {es: compresibilidad volumétrica, en: volume compressibility}
no_data: {es: ninguno, en: none}

steel_frame: {es: marcos de acero, en: steel frame}
concrete_frame: {es: marcos de concreto, en: concrete frame}
panels: {es: paneles, en: panels}
masonry: {es: muros de mampostería, en: masonry}
sensitive_finishes: {es: acabados muy sensibles, en: sensitive finishes}

pass: {es: Cumple, en: Pass}
fail: {es: No cumple, en: Fail}
undetermined: {es: Sin determinar, en: Undetermined}
declared: {es: Declarado, en: Declared}
not_applicable: {es: No aplica, en: Not applicable}
incomplete: {es: Incompleto, en: Incomplete}

text: {es: texto de la norma, en: the norm's text}
quoted: {es: fuente secundaria, en: quoted}
unconfirmed: {es: sin confirmar, en: unconfirmed}
practice: {es: práctica usual, en: practice}
whole: {es: completo, en: whole}
partial: {es: parcial, en: partial}
sheet_piles: {es: tablestacas, en: sheet piles}
diaphragm: {es: muro Milán, en: diaphragm wall}
soldier_piles: {es: viguetas y tablones, en: soldier piles}
shotcrete: {es: concreto lanzado, en: shotcrete}
