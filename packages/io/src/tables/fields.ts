export type ItemField = "id" | "width" | "available" | "cost";
export type ProductField =
  | "id"
  | "width"
  | "demand"
  | "surplusCost"
  | "shortageCost"
  | "yield"
  | "value"
  | "maxPieces"
  | "maxWidth"
  | "onHand"
  | "serviceLevel"
  | "noJointZones";
export type Field = ItemField | ProductField;
export type ListName = "items" | "products";

/** The headings that we write. */
export const HEADINGS: Record<Field, string> = {
  id: "Id",
  width: "Width",
  available: "Available",
  cost: "Cost",
  demand: "Demand",
  surplusCost: "Surplus cost",
  shortageCost: "Shortage cost",
  yield: "Yield",
  value: "Value",
  maxPieces: "Max pieces",
  maxWidth: "Max width",
  onHand: "On hand",
  serviceLevel: "Service level",
  noJointZones: "No-joint zones",
};

// The headings that we read, as name keys, in English, German, French and Spanish. Each string is one rank:
// a column of an earlier rank wins, so "Width" is taken before "Weight".
const ID = [
  "id kennung identifiant identificador",
  "name label bezeichnung etikett nom libelle etiquette nombre etiqueta",
  `code sku ref reference tag item article part product order roll piece artikel artikelnummer artikelnr
   produkt auftrag rolle produit commande codigo referencia articulo producto pedido`,
  "description beschreibung designation descripcion lot batch charge no nr nummer numero",
];
const WIDTH = [
  "width length breite lange laenge largeur longueur ancho anchura largo longitud widths lengths len",
  "size sizes grosse groesse abmessung mass taille dimension tamano medida",
  "weight weights gewicht poids peso",
];
const QUANTITY = `quantity qty count pcs pieces units menge anzahl stuck stueck stk stuckzahl stueckzahl
  quantite qte nb nbre nbpieces nbdepieces cantidad cant unidades piezas uds`;
const IN_STORE = `onhand stock instock inventory bestand lagerbestand vorrat enstock existencias inventario`;
export const YIELD_NAMES = "yield ausbeute gutanteil rendement rendimiento";

export const FIELD_NAMES: {
  items: Record<ItemField, string[]>;
  products: Record<ProductField, string[]>;
} = {
  items: {
    id: ID,
    width: WIDTH,
    available: [`available avail verfugbar verfuegbar disponible disponibles ${QUANTITY}`, IN_STORE, "rolls"],
    cost: [
      "cost unitcost costeach costperpiece costperunit kosten stuckkosten cout coutunitaire coste costo",
      `price unitprice priceeach priceperpiece priceperunit preis stuckpreis stueckpreis einzelpreis prix
       prixunitaire precio preciounitario`,
    ],
  },
  products: {
    id: ID,
    width: [
      `${WIDTH[0]} minwidth minlength target targetwidth targetlength sollbreite solllange`,
      ...WIDTH.slice(1),
    ],
    demand: [
      "demand bedarf nachfrage demande besoin demanda",
      `${QUANTITY} ordered required needed bestellmenge`,
    ],
    surplusCost: [
      "surpluscost surplus holdingcost overagecost uberschusskosten lagerkosten coutdesurplus costedeexcedente",
    ],
    shortageCost: [
      "shortagecost shortage penalty underagecost fehlmengenkosten coutdepenurie coutderupture costedeescasez",
    ],
    yield: [YIELD_NAMES],
    value: ["value worth wert valeur valor"],
    maxPieces: ["maxpieces maximumpieces maxpcs maxteile maxstucke piecesmax maxpiezas piezasmax"],
    maxWidth: [
      `maxwidth maxlength maxsize maxweight maximumwidth maximumlength maxbreite maxlange maxlaenge largeurmax
       longueurmax anchomax anchomaximo largomaximo`,
    ],
    onHand: [IN_STORE],
    serviceLevel: ["servicelevel service servicegrad niveaudeservice tauxdeservice niveldeservicio"],
    noJointZones: [
      `nojointzones nojointzone noweldzones noweldzone nosplicezones nosplicezone forbiddenzones keepoutzones
       sperrzonen sperrbereiche zonesinterdites zonasprohibidas`,
    ],
  },
};

/** Words that add nothing to a heading: "Roll width" is "Width". */
export const FILLER_WORDS = new Set(
  `roll rolls reel piece item part offcut remnant pipe board stock order product net number no nr of in on hand
   de du del la`.split(/\s+/),
);

export function fieldsOf(list: ListName): Field[] {
  return Object.keys(FIELD_NAMES[list]) as Field[];
}
