too_many:
  es: "un grupo admite hasta {limit} pilotes"
  en: "a group may have up to {limit} piles"
tip_above_head:
  es: "la punta debe quedar más abajo que la cabeza ({head} m); ambas son profundidades desde la superficie"
  en: "the tip must be deeper than the head ({head} m); both are depths from the ground surface"
floor_below_heads:
  es: el piso no puede quedar más abajo que la cabeza de los pilotes
  en: the floor cannot be deeper than the pile heads
spacing_too_small:
  es: "los pilotes se traslapan: la separación entre ejes es menor que su lado o diámetro ({size} m)"
  en: "the piles overlap: the spacing between axes is less than their side or diameter ({size} m)"
overlap:
  es: "este pilote se traslapa con el número {other}: su lado o diámetro es de {size} m"
  en: "this pile overlaps number {other}: their side or diameter is {size} m"
bells_too_close:
  es: "las campanas se traslapan: la separación entre ejes es menor que su diámetro ({size} m)"
  en: "the bells overlap: the spacing between axes is less than their diameter ({size} m)"
tips_overlap:
  es: "esta pila o su campana se traslapa con la número {other}: necesitan {size} m entre ejes"
  en: "this pier or its bell overlaps number {other}: they need {size} m between axes"
bell_needs_pier:
  es: solo una pila circular colada en el lugar puede llevar campana
  en: only a round pier cast in place can have a bell
bell_too_narrow:
  es: "la campana no puede ser más angosta que el fuste ({size} m)"
  en: "the bell cannot be narrower than the shaft ({size} m)"
bell_too_high:
  es: "la campana debe ser más baja que la pila, que mide {length} m; su altura se mide desde la punta"
  en: "the bell must be lower than the pier, which is {length} m long; its height is measured from the tip"
outside:
  es: "quedan pilotes fuera: para cubrirlos, este lado debe medir al menos {needed} m, con centro en el punto de aplicación de las cargas"
  en: "some piles lie outside: to cover them this side must be at least {needed} m, centred on the point where the loads act"
load_outside:
  es: "las cargas caen fuera del grupo: las posiciones se miden desde el punto donde actúan las cargas, y «x» y «y» sitúan ese punto en la planta"
  en: "the loads fall outside the group: positions are measured from the point where the loads act, and “x” and “y” place that point on the plan"
load_without_control:
  es: hay una carga de control, pero se indica que los pilotes no son de control
  en: there is a control load, but the piles are said not to be control piles
platform_without_inclusions:
  es: "solo las inclusiones rígidas llevan plataforma: indique ese tipo en «kind», o quítela"
  en: "only rigid inclusions have a platform: give that “kind”, or remove it"
inclusions_need_slab:
  es: "las inclusiones rígidas no se unen a la estructura: indique en «slab» la losa o zapata que se apoya sobre ellas"
  en: "rigid inclusions are not joined to the structure: give the “slab”, or footing, that rests over them"
controlled_inclusions:
  es: las inclusiones rígidas no llevan dispositivo de control
  en: rigid inclusions have no control device
cap_is_the_slab:
  es: sobre inclusiones o pilotes de control, el cabezal solo da el peralte de la losa y debe tener los mismos lados
  en: over inclusions or control piles, the cap only gives the slab's thickness and must have the same sides
platform_too_thick:
  es: "la plataforma no cabe sobre las cabezas, que están a {head} m de la superficie"
  en: "the platform does not fit over the heads, which are {head} m below the surface"

pile: {es: "pilote {number}", en: "pile {number}"}
joint: {es: bloque de todos los grupos, en: block round all the groups}
cluster: {es: "bloque de {count} grupos vecinos: {groups}", en: "block round {count} neighbouring groups: {groups}"}
floor_at: {es: "piso a {depth} m", en: "floor at {depth} m"}
block: {es: bloque envolvente, en: enveloping block}

rigid_cap:
  es: >-
    El cabezal es rígido y los pilotes son iguales y verticales: la carga axial varía linealmente en planta. Se revisan
    todos los pilotes y se muestra el más desfavorable. Se numeran en el orden dado o, en una retícula, fila por fila
    desde la menor X y la menor Y.
  en: >-
    The cap is rigid and the piles are equal and vertical: axial load varies linearly in plan. Every pile is checked and
    the worst is shown. They are numbered as listed or, in a grid, row by row from the least X and Y.
by_stiffness:
  es: >-
    El cabezal es rígido y las pilas son verticales: el acortamiento varía linealmente en planta, y cada pila toma carga
    en proporción al área de su fuste. Cada una se compara con su propia capacidad; se numeran en el orden dado.
  en: >-
    The cap is rigid and the piers are vertical: shortening varies linearly in plan, and each pier takes load in
    proportion to its shaft's area. Each is compared with its own capacity; they are numbered as listed.
slab_takes_the_rest:
  es: >-
    Los pilotes de control toman hasta su carga de control, sin tensión y con su resultante en el mismo punto que la de
    las cargas. La losa se revisa con el resto de la carga vertical y de los momentos, y con todo el cortante.
  en: >-
    Control piles take up to their control load, with no tension and with their resultant at the same point as that of
    the loads. The slab is checked for the rest of the vertical load and moments, and for the whole shear.
lens:
  es: La punta de un pilote de fricción que queda en una lente delgada se calcula con el estrato de abajo.
  en: A friction pile's tip that lies in a thin lens is computed with the layer beneath it.
drag:
  es: >-
    La fricción negativa se desarrolla por completo en los estratos cohesivos, desde la cabeza hasta la cima del estrato
    de apoyo. En cada punto vale lo menor entre la cohesión y K p′v. Un manto friccionante o de roca sobre ellos arrastra
    con su fricción lateral.
  en: >-
    Negative friction is fully mobilised in the cohesive layers, from the head to the top of the bearing layer. At each
    point it is the lesser of the cohesion and K p′v. A frictional or rock bed above them drags with its side friction.
relief:
  es: >-
    Según Zeevaert, la carga que se cuelga de un pilote interior se descuenta del suelo que le tributa. Es interior el
    que tiene vecinos a ambos lados en X y en Y; los de borde y de esquina no tienen alivio.
  en: >-
    After Zeevaert, the load hung on an interior pile is taken off the soil that it serves. An interior pile has
    neighbours on both sides along X and along Y; edge and corner piles get no relief.
slab_on_deeper_layers:
  es: La losa sola no resiste más de lo que admiten los estratos subyacentes, revisados como bajo cualquier losa.
  en: The slab alone carries no more than the deeper layers allow, checked as they are under any mat.
block_on_deeper_layers:
  es: >-
    El bloque baja al nivel de las puntas la carga, el peso de los pilotes y lo mayor entre la fricción negativa de todos
    ellos y el peso del suelo que encierra más la fricción negativa en su perímetro.
  en: >-
    The block brings down to the tips the load, the piles' weight, and the greater of the drag on all of them and the
    weight of the soil that it encloses plus the drag on its perimeter.
