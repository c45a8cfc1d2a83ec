pages:
  page: Página
  of: de
  name: Nombre y apellidos
  student_id: Identificador
  paper_code: Código de examen
  total: Total
  duration: "Duración: {duration}"
  minutes: "Duración: {duration} minutos"
  one_point: 1 punto
  points: "{points} puntos"
  question: Pregunta {number}
  working_space: Desarrollo de la pregunta {number}
  how_to_answer: Escriba cada respuesta final en su casilla.
  how_to_answer_on_sheet: Escriba cada respuesta final en la hoja de respuestas del final. Solo se corrige esa hoja.
  numbers_on_sheet: Dé cada número en la unidad que indica la hoja, con al menos cuatro cifras significativas.
  units_optional: Exprese cada resultado en la unidad de su casilla, o indique la que usa.
  units_required: Escriba la unidad después de cada número; un número sin unidad es incorrecto.
  how_to_write_numbers: >-
    Conserve al menos cuatro cifras significativas y use coma decimal, sin separador de miles: 1250,5 o 3,2e-4.
  moodle_numbers: >-
    Escriba solo el número, en la unidad que sigue a su casilla. Use coma decimal y el guion del teclado como signo
    menos, sin signo más ni separador de miles: -1250,5 o 3,2e-4.
  moodle_senses: "Signo positivo: {plus}. Signo negativo: {minus}."
  tolerance: "Se admite una tolerancia del {percent}\_% sobre el valor exacto, salvo que el apartado indique otra."
  no_tolerance: Las respuestas deben ser exactas, salvo que el apartado indique otra cosa.
  penalty: "En las preguntas de opción única, un error resta el {percent}\_% de sus puntos; en blanco no restan."
  multiple_rule: >-
    Si puede haber varias opciones correctas, las incorrectas restan: elegirlas todas no puntúa.
  ranking_rule: Una ordenación puntúa en parte si al menos tres de cada cuatro parejas están en orden.
  solution: Solución detallada
  mistakes: Errores frecuentes
  rubric: Criterios de corrección
  key: Clave de respuestas, solo para el profesorado
  spare: Examen de reserva
  sample_student: Estudiante de muestra (ficticio)
  by_hand: se corrige a mano
  catalogue: Catálogo de ejercicios
  preview: Vista previa
  feedback: Su calificación y la solución detallada
  grade: "Nota: {grade} sobre {scale}"
  earned: "{total} de {most} puntos"
  kept: "Puntos que se conservan de antes de una corrección, para que su total no baje: {points}."
  not_final: "No es definitiva: quedan respuestas pendientes de corrección manual."
  your_answer: Su respuesta
  we_read: Se ha leído
  your_writing: Lo que escribió
  check_our_reading: Cada respuesta figura bajo lo que usted escribió. Si se ha leído mal, avise a su docente.
  right_answer: Solución
  points_heading: Puntos
  reason: Motivo
  level_basic: Básico
  level_intermediate: Intermedio
  level_advanced: Avanzado
  question_initial: P
  parts_up_to: Apartados a–{last}
  parts_listed: Apartados {letters}
  withdrawn: La pregunta {number} se ha anulado y no cuenta.
  sign_in: Hoja de firmas
  papers_in_room: "Estudiantes: {count}"
  seat: Puesto
  signature: Firma
  answer_in: Responda en
  how_to_answer_aloud: Dé cada respuesta final con su etiqueta, del modo que haya acordado con su profesor.

sheet:
  title: Hoja de respuestas {page} de {pages}
  numbers: "Una cifra, signo o coma en cada casilla:"
  power: "La potencia es opcional:"
  correcting: Para cambiar una respuesta, escríbala entera de nuevo en las casillas de la derecha. No escriba sobre una cifra.
  crossing: "Para elegir, marque una cruz:"
  taking_back: "Para anularla, rellene su casilla:"
  pen: Use bolígrafo o lápiz blando.
  correction: "Corrección: si la usa, solo vale esta"
  your_id: Su identificador (solo las cifras)
  descending: 1 = el mayor
  ascending: 1 = el menor
  answer_at: "En la hoja:"
  in_unit: en
  review: Respuestas escaneadas por revisar
  review_lead: Solo para el profesorado. Los números son los de la lista del terminal.
  our_reading: Se ha leído
  key: Solución

sheet_hints:
  one_letter: Marque una sola casilla.
  all_letters: Marque las casillas de todas las opciones correctas (una o varias).
  descending: Escriba bajo cada letra su puesto, con 1 para el mayor.
  ascending: Escriba bajo cada letra su puesto, con 1 para el menor.

statuses:
  correct: Correcta
  follow_through: Método correcto
  partial: Correcta en parte
  wrong: Incorrecta
  blank: En blanco
  unreadable: Ilegible
  ambiguous: Ambigua
  pending: Pendiente

notes:
  # Bajo una pregunta
  one_letter: Escriba una sola letra.
  all_letters: Escriba las letras de todas las opciones correctas (una o varias).
  descending: Escriba todas las letras, de mayor a menor.
  ascending: Escriba todas las letras, de menor a mayor.
  in_terms_of: En función de
  one_word: Escriba una palabra, un nombre o una referencia.
  any_order: Escriba {count} números en cualquier orden, separados por punto y coma. {tolerance}
  with_numbers: Escríbala con números, para
  with_numbers_in: Escríbala con números, con {variable} en {unit}, para
  tolerance_figures: Debe ser correcta con {count} cifras significativas.
  tolerance_figures_or: "{other} También basta con que sea correcta con {count} cifras significativas."
  tolerance_exact: Sin tolerancia.
  tolerance_relative: "Tolerancia: ±{percent}\_%."
  tolerance_absolute: "Tolerancia: ±{margin}{unit}."
  tolerance_relative_absolute: "Tolerancia: ±{percent}\_% o ±{margin}{unit}, la mayor de las dos."

  # Junto a una calificación
  too_long: La respuesta tiene más de {limit} caracteres.
  date: Parece una fecha o una hora. Puede que la hoja de cálculo haya convertido la respuesta; consulte el examen.
  not_a_number: No se puede leer como un único número.
  unknown_unit: «{unit}» no es una unidad conocida.
  unclear_unit: «{unit}» se puede leer como más de una unidad.
  unit_missing: Este examen exige escribir la unidad.
  no_unit_asked: "Dimensión incorrecta: se pide un número adimensional, no una magnitud en {unit}."
  wrong_dimension: "Dimensión incorrecta: {unit} no mide {quantity} ({asked})."
  two_numbers: Se lee como {usual}, que es incorrecto, pero puede significar {other}, que es correcto.
  not_understood: No se entiende «{text}», y puede cambiar la respuesta.
  several_values: Hay más de un valor, y no coinciden.
  signs_disagree: Los signos y los sentidos indicados se contradicen.
  stray_dash: El valor absoluto es correcto, pero el guion puede ser o no un signo menos.
  unknown_sense: El valor absoluto es correcto, pero la pregunta no dice si «{sense}» es positivo o negativo.
  sign_or_size: Con «{sense}» se lee como negativo, que es incorrecto. Su valor absoluto es correcto.
  point_on_scale: Es incorrecto como diferencia de temperaturas, pero correcto como temperatura en otra escala.
  angle_apart: Difiere en {degrees}° de la respuesta correcta, y puede ser la misma dirección.
  letters_or_range: Se lee como {first} y {last}, pero puede significar de la {first} a la {last}, que puntúa más.
  cut_at_comma: Con la celda siguiente se lee {whole}, que es correcto. Una coma decimal pudo desplazar la fila.
  not_an_expression: No se puede leer como una expresión.
  unknown_symbol: "«{symbol}» no es uno de los símbolos permitidos: {allowed}."
  two_expressions: Se lee como {usual}, que es incorrecto, pero puede significar {other}, que es correcto.
  gauge_or_absolute: Su nota depende de si esta presión es manométrica o absoluta.
  not_a_word: No se puede leer como una palabra.
  nearly_the_word: No es una de las formas aceptadas, pero puede querer decir una de ellas.
  not_numbers: No se puede leer como {count} números. Sepárelos con punto y coma.
  numbers_run_together: Su nota depende de dónde acaba un número y empieza el siguiente.
  numbers_found: "Correctos: {hits} de los {typed} números escritos; se piden {count}."
  not_letters: No se puede leer como letras de la {first} a la {last}, sin repetir.
  several_letters: Hay varias letras donde se pide una.
  not_a_ranking: Una ordenación necesita las {count} letras, en un solo sentido.
  signs_against_order: Las letras están en el orden correcto, pero los signos entre ellas dicen lo contrario.
  pairs: "{right} de {all} parejas están en el orden correcto."
  ticked: "Elegidas: {hits} de las {right} opciones correctas y {slips} de las {wrong} incorrectas."
  penalty: Una opción incorrecta resta puntos.
  manual: Pendiente de corrección manual.
  scan_unsure: "Lo escrito también puede ser {other}, lo que cambiaría una puntuación."
  scan_or_blank: También puede estar en blanco, lo que cambiaría una puntuación.
  scan_depends: Su puntuación depende de cómo se lea {label}.
  scan_spoiled: Hay algo tachado, sobrescrito o que no se reconoce.
  scan_malformed: Las casillas no forman una respuesta completa.
  scan_outside: Hay algo escrito fuera de las casillas de la respuesta.
  scan_faint: Hay una marca demasiado tenue para fiarse de ella.
  scan_hidden: La imagen no muestra todo el espacio de esta respuesta.
  scan_taken_back: Hay una casilla rellena y ninguna con cruz.
  scan_replaced: Este escaneo ha sustituido al que leyó el profesorado.
  scans_differ: Dos escaneos de esta página muestran respuestas distintas.
  scan_in_frame: Pendiente de lectura por el profesorado.
  scan_page_missing: Esta página de la hoja de respuestas no se ha escaneado.
  no_column: El archivo de respuestas no incluía este apartado.
  follow_through: Es coherente con su respuesta anterior ({carried}).
  no_follow_through: No se ha comprobado el arrastre de errores, porque el ejercicio ha cambiado. Lo hará «regrade».
  trivial: Se deduce de una respuesta anterior incorrecta, pero con ese valor no queda nada que calcular aquí.
  mistake: "{say}"
  wrong_sign: El valor absoluto es correcto, pero el signo no.
  too_large: Las cifras son correctas, pero el valor es {factor} veces mayor. Revise las unidades y las potencias de diez.
  too_small: Las cifras son correctas, pero el valor es {factor} veces menor. Revise las unidades y las potencias de diez.
  other_unit: Este número es correcto en la unidad {unit}, pero se lee en {asked}.
  angle_mode: Es lo que da la calculadora con el modo angular equivocado (grados o radianes).
  near_miss: Se acerca, pero queda fuera de la tolerancia. Puede que haya redondeado demasiado pronto.
  by_teacher: Calificada a mano. {reason}
  answer_changed: La respuesta ha cambiado desde entonces; era «{was}».
  scan_changed: Después ha llegado otro escaneo de la respuesta.
  key_changed: La solución se ha corregido desde entonces.
  mark_changed: Desde entonces, la nota automática ha pasado a ser mayor.
  void: Este apartado se ha anulado y no cuenta para nadie.
  credited: Este apartado se da por bueno a todo el mundo.

  # Lo que mide una unidad
  length: una longitud
  area: un área
  volume: un volumen o un módulo resistente
  second_moment: un momento de inercia
  force: una fuerza
  moment: un momento o una energía
  stress: una tensión
  force_per_length: una fuerza por unidad de longitud
  stress_intensity: una intensidad de tensiones
  power: una potencia
  mass: una masa
  time: un tiempo
  speed: una velocidad
  voltage: una tensión eléctrica
  angle: un ángulo
  other: lo que se pide
  letters_or_text: >-
    Pueden ser las letras de varias opciones o el texto de una. Escriba las letras separadas por comas.

practice:
  name: Prácticas de mecánica
  lead: Números nuevos cada vez, corrección al momento y el motivo de cada fallo.
  problems: Problemas
  progress: Mi progreso
  need_most: Lo que más necesito
  need_most_why: Elige lo que ha fallado o lo que lleva más tiempo sin ver.
  by_topic: Elija un tema
  by_item: O elija un problema
  all_topics: Todos los temas
  practise_topic: Practicar este tema
  count: "Problemas: {count}"
  worksheet: Hoja de ejercicios con soluciones (PDF)
  worksheet_title: Hoja de ejercicios
  solutions: Soluciones
  check: Comprobar
  try_again: Probar de nuevo
  hint: Pista
  rule_out: No es la {letter}.
  show_solution: Ver la solución
  new_numbers: Otros números
  next: Siguiente problema
  share: Enlace a estos números
  copied: Enlace copiado
  read_as: "Se lee: {reading}"
  no_attempt: No cuenta como intento.
  attempts: "Intentos: {count}"
  on_paper: Hágalo en papel y compárelo después con la solución.
  tap_in_order: O elija las opciones en ese orden.
  how_to_type: Use la unidad que quiera. Se admite un error del {percent} %.
  all_right: Todo correcto. ¡Enhorabuena!
  after_solution: Ya ha visto la solución, así que estas respuestas no suman a su progreso. Pruebe con otros números.
  nothing_typed: Escriba antes una respuesta.
  figure: Figura
  mastery: Dominio
  tried: "Problemas intentados: {count}"
  nothing_yet: Aún no hay nada. Responda a un problema y verá aquí su progreso.
  mastery_rule: >-
    El dominio es su resultado en las tres últimas versiones de cada problema. Un apartado cuenta entero al primer
    intento, la mitad tras una pista o un fallo, y nada tras ver la solución.
  anonymous: "Sin cuenta: una cookie anónima de este navegador guarda su progreso."
  home: Volver a los problemas
  error_400: El formulario ha caducado o las cookies están desactivadas. Vuelva atrás, recargue la página y repita.
  error_404: Esta página no existe.
  error_413: Es demasiado largo para ser una respuesta.
  error_429: El sitio está ocupado. Espere unos segundos y repita.
  error_500: No se ha podido mostrar este problema. Avise a su profesor.
  commands: "Escriba una respuesta, o bien: pista, solución, saltar, siguiente, salir."
  word_hint: pista
  word_solution: solución
  word_skip: saltar
  word_next: siguiente
  word_quit: salir
  no_hints: No hay más pistas para este apartado.
  go_on: Intro para otro problema; o bien solución, o salir
  resuming: Continúa el problema que dejó a medias.
  saved: Su progreso está guardado en {path}.
  other_topics: Otros temas

kinds:
  numbers: números
  function: función
  word: palabra
  number: número
  expression: expresión
  choice: opción única
  multiple: opción múltiple
  ranking: ordenación
  manual: a mano

topics:
  statics: Estática
  forces: Fuerzas
  equilibrium: Equilibrio
  trusses: Celosías y entramados
  friction: Rozamiento seco
  deflection: Flechas
  failure: Fallo
  springs: Muelles
  bearings: Rodamientos
  gears: Engranajes
  drives: Correas, frenos y embragues
  strength-of-materials: Resistencia de materiales
  mechanics-of-materials: Resistencia de materiales
  machine-design: Diseño de máquinas
  axial: Esfuerzo axil
  bending: Flexión
  bolts: Tornillos
  buckling: Pandeo
  cams: Levas
  combined-loading: Solicitaciones combinadas
  concept: Cuestiones teóricas
  diagrams: Diagramas de esfuerzos
  elasticity: Elasticidad
  failure-criteria: Criterios de fallo
  fatigue: Fatiga
  fracture: Fractura
  impact: Impacto
  indeterminate: Problemas hiperestáticos
  joints: Uniones
  materials: Materiales
  measurement: Extensometría
  mechanisms: Mecanismos
  mohr: Círculos de Mohr
  section-properties: Propiedades de secciones
  shafts: Ejes
  shear: Cortadura
  stress: Estados tensionales
  thin-wall: Pared delgada
  torsion: Torsión
  tribology: Rozamiento
  us-units: Unidades anglosajonas
  welds: Soldaduras

ready_exams:
  statics-midterm: Estática, parcial
  statics-final: Estática, final
  mechanics-of-materials-midterm: Resistencia de materiales, parcial
  mechanics-of-materials-final: Resistencia de materiales, final
  strength-of-materials: Resistencia de materiales, un test y dos problemas
  machine-design-midterm: Diseño de máquinas, parcial
  machine-design-final: Diseño de máquinas, final
  machine-design: Diseño de máquinas, cuatro cuestiones y tres problemas

report:
  title: Informe de la clase
  private: solo para el profesorado
  act: Qué conviene revisar
  nothing: No hay nada que destacar.
  nothing_but_few: No hay nada que destacar, pero hay pocos estudiantes, o poca variedad de notas, para decir mucho.
  suspect_option: >-
    La solución de {part} puede estar mal: {agreeing} de los {strong} mejores estudiantes han respondido «{answer}».
    Compruébela y, si es así, use «regrade».
  suspect_multiple: >-
    La solución de {part} puede estar mal: {agreeing} de los {strong} mejores estudiantes han dado {answer} veces su
    valor. Compruébela y, si es así, use «regrade».
  waiting: "Totales que no son definitivos: {count}. Resuélvalos en la revisión."
  copies_found: >-
    Estos estudiantes han dado respuestas que encajan en el examen de otro: {students}. Vea los indicios en el
    apartado Copias.
  unfair_given: >-
    El resultado de {part} ha dependido del sorteo. Con {given} = {values} se ha obtenido el {success} % de sus
    puntos; con otros valores, el {others} %.
  unfair_item: >-
    Los ejercicios alternativos de una pregunta no eran igual de difíciles. Con {values} se ha obtenido el {success} %
    de los puntos; con los demás, el {others} %.
  backwards: En {part}, los estudiantes más flojos han superado a los mejores. Revise su enunciado y su solución.
  often_blank: El {percent} % ha dejado {part} en blanco. Puede que faltara tiempo o que no se conozca el tema.
  common_mistake: "En {part}, {count} estudiantes han cometido un mismo error, que conviene repasar: «{say}»"
  very_hard: "{part} ha sido muy difícil: la clase ha obtenido el {percent} % de sus puntos."
  grades: Notas, sobre {scale}
  sat: presentados ({absent} sin presentar)
  mean: media
  median: mediana
  deviation: desviación típica
  alpha: fiabilidad (alfa)
  too_few: datos insuficientes
  histogram: Número de estudiantes en cada tramo de notas.
  about_alpha: >-
    Alfa indica hasta qué punto los apartados ordenan igual a los estudiantes; en un examen completo suele superar
    0,7.
  parts: Apartados
  about_parts: >-
    La dificultad es la fracción de sus puntos que ha obtenido la clase, de modo que 1 es fácil. La discriminación es
    su correlación con el resto del examen; por debajo de 0,2 es baja. Requiere diez estudiantes con notas distintas.
  difficulty: Dificultad
  discrimination: Discriminación
  blank: En blanco
  fairness: Equidad
  fair: >-
    Ningún dato, caso ni ejercicio sorteado ha influido en el resultado más de lo que explica el azar, en {count}
    comparaciones. No se detectaría un efecto pequeño, ni uno grande en una clase pequeña.
  unfair: De {count} comparaciones, las que figuran al principio de este informe superan lo que explica el azar.
  fairness_too_few: "Datos insuficientes: hacen falta 20 estudiantes con datos y notas distintos."
  copying: Copias
  no_copies: >-
    Los números incorrectos de ningún estudiante encajan en otro examen más de lo que explica el azar. No se
    detectaría la copia de pocos apartados ni la de letras.
  about_copies: >-
    Estas respuestas son incorrectas para el examen del estudiante, pero encajan en el de otro. Son indicios, no
    pruebas: dos exámenes intercambiados, o una fila tecleada en otro estudiante, dan el mismo resultado. No cambian
    ninguna nota y ningún estudiante las ve.
  fits: encaja en el examen de
  chance: La probabilidad de que alguna pareja de esta clase coincida tanto sin copiar es menor que {odds}.
  one_in: 1 entre {count}
  no_direction: Las respuestas no indican quién copió a quién.
  typed_by: Respuesta de {id}
  key_of: Solución de {id}
  answers: Opciones elegidas y errores cometidos
  about_answers: Cada recuento es sobre los exámenes en los que aparecía. Los textos son los de uno de ellos.
  wrong_sign: Signo cambiado
  unit_slip: Una potencia de diez u otra unidad
  angle_mode: Modo angular equivocado en la calculadora
  near_miss: Justo fuera de la tolerancia
  unfair_case: >-
    Los casos de {item} no fueron igual de difíciles. Quienes tuvieron {values} obtuvieron el {success} % de sus
    puntos; los demás, el {others} %.
  case: Ejercicio y caso
  students: Estudiantes
  share_earned: Puntos obtenidos
  group: Grupo

hand_in:
  back: Volver
  keep_private: Este enlace es solo suyo. Quien lo tenga puede ver y cambiar su trabajo, así que no lo comparta.
  opens_at: La entrega se abre el {opens} y se cierra el {closes}.
  closes_at: La entrega se cierra el {closes}.
  how_to_answer: >-
    Escriba cada respuesta final en su casilla. Se guarda según escribe, y puede cambiarla hasta el cierre.
  without_scripts: >-
    Este navegador no guarda según escribe. Pulse el botón del final para guardar, y hágalo antes de enviar una foto.
  saving: Guardando…
  saved: "✓ Todo guardado"
  offline: "Aún sin guardar: no hay conexión. Deje abierta esta página, que volverá a intentarlo."
  time_left: Quedan {time}
  time_is_up: Tiempo agotado
  clear: Borrar
  write_or_attach: Escriba aquí su respuesta, o adjunte fotos de su desarrollo.
  attach_photo: Adjuntar una foto
  send_photo: Enviar la foto
  sending_photo: Enviando la foto…
  remove_photo: Quitar
  your_photo: Su foto {number}
  see_receipt: Guardar y ver mi justificante
  receipt: Justificante
  we_hold: Tenemos sus respuestas a {count} de {parts} apartados.
  last_saved: "Guardado por última vez el {at}. Código del justificante: {code}."
  may_still_change: >-
    No tiene que hacer nada más: lo que tengamos el {closes} queda entregado. Hasta entonces puede cambiarlo.
  no_answer: Sin respuesta
  closed: La entrega se ha cerrado.
  closed_with_nothing: La entrega se ha cerrado, y no se entregó nada por este enlace.
  marks_to_come: Sus notas estarán aquí cuando su profesor las publique.
  no_marks: No tenemos notas suyas de este examen. Si lo hizo, avise a su profesor.
  query_this: Reclamar esta nota
  say_why: Explique a su profesor por qué cree que debe cambiar.
  send_query: Enviar la reclamación
  you_asked: "Ha reclamado: {text}"
  query_waits: Su profesor aún no ha respondido.
  query_answered: Su profesor lo ha revisado. {reply}
  no_such_link: Este enlace no funciona. Compruebe que está completo, o pida otro a su profesor.
  not_open: La entrega no está abierta, así que su último cambio no se ha guardado.
  not_on_paper: Eso no corresponde a su examen y no se ha guardado. Vuelva a cargar la página.
  too_long: Una respuesta es demasiado larga y no se ha guardado. Acórtela.
  too_large: Es demasiado grande y no se ha guardado. Una foto puede tener como mucho 15 MB.
  too_many_photos: Un apartado admite como mucho seis fotos. Quite antes una.
  no_picture: Ese archivo no es una foto que podamos leer. Envíe un JPEG o un PNG.
  no_query: Esta nota no se puede reclamar ahora. Puede que ya haya enviado su reclamación.
  busy: Son demasiadas peticiones seguidas. Espere unos segundos y repita.
  our_fault: Algo ha fallado aquí. Lo que había guardado está a salvo. Repita en un momento.

mail:
  greeting_without_name: "Hola:"
  greeting: "Hola, {name}:"
  subject_papers: "{title}: su examen"
  subject_links: "{title}: su enlace privado"
  subject_feedback: "{title}: sus notas"
  about_papers: Se adjunta su examen de «{title}». Sus datos son solo suyos.
  about_links: "Este es su enlace para «{title}». Consérvelo, porque también mostrará sus notas:"
  about_feedback: Se adjuntan sus notas de «{title}», con la solución de su examen.
  trial: "Prueba: {subject}"
