import { type Cell, folded } from "./cell.js";

const YES = /^(yes|y|true|1|x|ja|j|wahr|oui|vrai|si|verdadero|[✓✔☑])$/;
const NO = /^(no|n|false|0|nein|falsch|non|faux|falso|[✗✘☐])$/;
const NEGATION = /^(?:not|no|non|nicht|pas)[ -]|^(?:un|in)(?=avail|usable|activ|aktiv|dispon|reserv|alloc)/;

const IN_PLAY = `ok good free available avail usable released active enabled open new ready approved accepted confirmed
  firm pending planned scheduled unrestricted prime passed instock onhand stock todo offcut remnant urgent rush
  frei verfugbar gut offen neu aktiv freigegeben lagernd auflager libre disponible dispo enstock bon ouverte? actif
  neuf afaire confirmee? activo abierto nuevo bueno pendiente`;
const OUT_OF_PLAY = `reserved allocated committed hold onhold held qchold blocked quarantined? scrap scrapped rejected
  damaged defective sold consumed usedup missing lost disabled obsolete outofstock donotuse writtenoff cancell?ed void
  done completed? finished closed shipped delivered reserviert gesperrt schrott verschrottet ausschuss beschadigt
  defekt verkauft verbraucht storniert erledigt fertig geliefert abgeschlossen reservee? bloquee? rebut quarantaine
  vendue? annulee? terminee? livree? soldee? reservad[oa] bloquead[oa] chatarra cuarentena danad[oa] vendid[oa]
  cancelad[oa] anulad[oa] terminad[oa] entregad[oa] cerrad[oa]`;

const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.split(/\s+/).join("|")})$`);
const [SAYS_IN, SAYS_OUT] = [anyOf(IN_PLAY), anyOf(OUT_OF_PLAY)];

/** A yes, a no, a tick or the like. */
export function answerIn(cell: Cell): boolean | undefined {
  const text = folded(String(cell));
  return YES.test(text) || (NO.test(text) ? false : undefined);
}

/** Whether a status such as "Available" or "Reserved for job 7" leaves its row in the plan. */
export function statusIn(cell: Cell): boolean | undefined {
  const text = folded(String(cell).slice(0, 80));
  const [status] = text.replace(NEGATION, "").split(/ (?:for|(?<!sold )by|to|fur|pour|para) | ?[(:,] ?| - /);
  const isNegated = NEGATION.test(text);
  const key = status.replace(/[^\p{L}\p{N}]/gu, "");
  if (SAYS_IN.test(key)) return !isNegated;
  return SAYS_OUT.test(key) ? isNegated : undefined;
}
