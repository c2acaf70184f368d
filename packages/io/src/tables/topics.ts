import { folded, LONGEST_FIGURE } from "../cells/cell.js";

// What a heading is about, by the words in it, in English, German, French and Spanish. A topic only raises a
// suspicion: the cells under the heading decide. A * stands for the rest of a word, as German compounds need.

/** The sides of what a piece is. Two tables' columns of one aspect are compared with each other. */
const ASPECTS = {
  substance: `*material* matl mat alloy species wood timber metal resin polymer compound conductor substrate *werkstoff* legierung holz*
    matiere materiau materiel alliage essence bois aleacion especie madera`,
  grade:
    "*grade quality spec specification *gute *guete qualitat *sorte sortierung festigkeit* nuance qualite calidad grado",
  profile: "*profil* section* shape *querschnitt perfil seccion",
  bore: "bore inner* innen* interieur interior",
  diameter: "dia diam* od dn nps nb ø *durchmesser",
  wall: "wall wand* schedule sch sdr paroi pared",
  thickness:
    "thick* thk gauge ga caliper micron* *dicke *starke *staerke epaisseur ep espesor grosor calibre",
  height: "height depth hohe hoehe hauteur alto altura",
  grammage: "gsm gramm?age grammatur gramaje flachengewicht basis bf ply density dichte",
  colour: "colou?r shade ral *farbe farbton dekor decor couleur coloris teinte",
  finish:
    "finish coating treatment temper surface oberflache beschichtung finition revetement acabado tratamiento",
  size: "size* nominal nenn* grosse groesse abmessung* abm dimension* taille tamano medida*",
};

const TOPICS = {
  /** Where a piece is, where it came from, and paperwork. */
  record: `supplier vendor mill maker manufacturer brand customer client project site rack bay bin shelf aisle row slot
    location loc warehouse store yard zone pallet bundle box crate
    stack pile area shift machine operator heat cast lot batch cert* date year month week day* age
    time due received by owner po wo so(?!.far) invoice* paid drawing dwg rev page line pos position priority prio urgent rush
    checked counted printed rotat* grain barcode serial phone reorder safety incoming angle mitre miter lead
    floor storey ^level$ phase stage room building plant depot branch sloc whse? stillage source origin delivery shipment
    lager werk kommission* lieferschein* bestellung etage geschoss bauabschnitt magasin usine planta fase albaran
    ^job$ ^auftrag$ ^commande$ ^pedido$ where who whom from storage place stored shed tier cantilever container carrier buyer
    company firm country currency account ledger doc document grn receipt entered initials user person employee inspector
    picker contact department dept abc mtr labell?ed photo url seq sequence revision ^sheet$ ^load$ truck ^block$ plot
    ^release$ tour route holes bends bearbeiter* mitarbeiter* wareneingang* standort* *lager ort firma herkunft beleg*
    travee etagere lieu fabricant origine responsable nave sitio lugar fabricante origen empresa operario
    lieferant* hersteller kunde* projekt regal* fach lagerort lagerplatz platz halle charge* schmelze* *datum jahr
    woche kw termin* zeichnung* fournisseur chantier emplacement casier rayon allee coulee annee semaine proveedor
    cliente obra ubicacion estante* almacen pasillo colada lote fecha ano semana`,
  label: `id mark tag label job order ticket code sku ref index idx seq no nr num number item* *nummer *nr marke
    auftrag repere numero marca`,
  /** A number in a catalogue, which all the pieces of one kind share. */
  article: `sku matnr (item|part|stock|product|catalog|catalogue).(code|no|nr|num|number|ref) ^(product|produkt|produit|producto)$
    article articulo artikel artikeln* art.n[or] sachnummer teilenummer ^referenc(e|ia)$ ^codigo$
    ^(paper|board|film|foil|fabric|steel|lumber|bar|rebar|rod|tube|pipe|beam|cable|wire|papier|folie|stahl|rohr|kabel)$
    ^(acier|tissu|papel|acero|tubo|tela|core|rating|hardness|mm)$ (kg|lbs?).(per.)?(m|ft)`,
  pack: "packs? pk pkg packages? bundles? bdl box boxes cartons? pallets? bund paket* vpe paquets? bottes? colis paquetes? atados? cajas?",
  remark:
    "note* remark* comment* memo info *bemerkung* condition zustand notiz hinweis kommentar remarque* observa* nota* comentario*",
  description: "desc* designation bezeichnung beschreibung libelle",
  sort: "type kind family category class group variety series cores typ art klasse gruppe kategorie famille categorie classe tipo familia clase",
  status: "*status state disposition availability etat statut estado",
  enabled: `enabled? active use usable include* selected avail* ok stock released approved aktiv verwenden verfugbar
    freigegeben actif utiliser disponible activo usar`,
  disabled: `disabled? inactive exclude* skip ignore* unavailable cancel* closed sold deleted obsolete inaktiv storniert
    annule anulado`,
  reserved: `reserv* rsvd? resv alloc* committed assigned earmarked booked blocked hold held quarantine* damaged scrap*
    reject* defect* gesperrt sperr* ausschuss bloque* alloue* affecte* rebut asignad* bloquead* comprometid* apartad*`,
  made: `made done produced complete* finished delivered shipped built fabricated fertig* gefertigt geliefert erledigt
    produziert fait* fabrique* realise* livre* termine* hech* producid* fabricad* entregad* terminad*`,
  spent:
    "used cut(?!.(len|lg|width)) res issued consumed sold taken picked out verbraucht entnommen utilise* sorti* usad* consumid*",
  net: `unreserved unallocated uncommitted unrestricted free avail* remain* left balance outstanding open togo tomake
    frei* verfugbar verfuegbar offen* rest restmenge libre* dispo* reste restant* solde pendiente*`,
  /** A quantity of another time, or one to aim at. */
  otherCount: `last previous prev prior opening cycle reorder safety min minimum incoming on.order letzte* vorjahr* mindest*
    melde* dernier* precedent* ultim* anterior minim[oa]`,
  count: "qty quantit* count pcs pieces *menge *anzahl stuck* qte cantidad",
  length: "*length* len lg lgth *lange *laenge longueur* long largo longitud",
  width: "*width* deckle *breite largeur* laize ancho anchura",
  /** A length that is not that of the piece as it now is. */
  otherLength: `total* sum *gesamt* orig* initial nominal gross parent mother standard std running run web lauf* lineal
    linear ursprung* nenn* brut* min* max*`,
  total: "total* sum *gesamt* summe extended ext met(er|re)s metros metrage footage lfm lf",
  weight: "*weight wt mass kg lbs? *gewicht masse poids peso volume",
  money: "*cost* price* rate value amount *preis* *kosten *wert prix cout tarif precio importe valor",
  joints:
    "joints? joins? welds? splic* seams? *stosse* *stoss *nahte *naehte soudures? raccords? juntas? empalmes? soldaduras? uniones",
  limit: "max* limit* allow* permit* most tol toler* zulassig* erlaubt* hochst* autorise*",
};

export type Aspect = keyof typeof ASPECTS;
export type Topic = keyof typeof TOPICS;

function patterns<Key extends string>(lists: Record<Key, string>): [Key, RegExp][] {
  return Object.entries<string>(lists).map(([key, words]) => [
    key as Key,
    new RegExp(`(?:^| )(?:${words.replaceAll("*", "\\S*").split(/\s+/).join("|")})(?: |$)`),
  ]);
}

const [ASPECT_PATTERNS, TOPIC_PATTERNS] = [patterns(ASPECTS), patterns(TOPICS)];

function wordsIn(heading: string): string {
  return folded(heading.slice(0, LONGEST_FIGURE).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/[⌀∅]/g, " ø ")
    .replace(/^#$|(?<=\p{L} ?)#/gu, " ref ")
    .replace(/\bg\/m2\b/, "gsm")
    .replace(/\b(o|to)[. ](d|go|make)\b/, "$1$2")
    .replace(/\P{L}+/gu, " ")
    .trim();
}

export function topicsOf(heading: string): Set<Topic> {
  const words = wordsIn(heading);
  return new Set(TOPIC_PATTERNS.flatMap(([topic, pattern]) => (pattern.test(words) ? topic : [])));
}

/** In "Mill grade" the grade is the point. In "Grade certificate" and "Lot size" it is not. */
export function endsInAspect(heading: string): boolean {
  const aspect = aspectOf(wordsIn(heading).split(" ").at(-1) ?? "");
  return aspect !== undefined && aspect !== "size" && aspect !== "profile";
}

/** The narrowest that fits: "Material thickness" is a thickness, and "Wall thickness" a wall. */
export function aspectOf(heading: string): Aspect | undefined {
  const words = wordsIn(heading);
  const fitting = ASPECT_PATTERNS.flatMap(([aspect, pattern]) => (pattern.test(words) ? aspect : []));
  return fitting.find((aspect) => aspect !== "substance") ?? fitting[0];
}
