// The words of timetables in English, German, French, Italian, Spanish and Dutch, as `plain` leaves them.

const HEADINGS = {
  train:
    'train|trains|train id|train no|train nr|train number|train name|trip|trip id|service|service id|headcode|' +
    'run|no|nr|n|id|number|zug|zuge|zugnummer|zug nr|zugnr|nummer|fahrt|n train|no train|n de train|n du train|' +
    'no de train|no du train|numero|numero de train|numero du train|circulation|treno|n treno|numero treno|corsa|' +
    'tren|n tren|no tren|numero de tren|trein|treinnummer|trein nr|treinnr|rit|ritnummer',
  label: 'name|nom|nome|nombre|naam|zugname',
  station:
    'station|stations|station name|stop name|stop id|place|location|timing point|bahnhof|bahnhofe|haltestelle|' +
    'betriebsstelle|ort|gare|gares|lieu|stazione|stazioni|localita|estacion|estaciones|plaats|dienstregelpunt',
  stop: 'stop|stops|calls|stopping|stop pass|activity|halt|haltart|arret|fermata|parada|halte|stopt',
  pass: 'pass|passes|passing|non stop|durchfahrt|passage|transito|paso|doorkomst',
  arrival:
    'a|an|ar|arr|arrive|arrives|arrival|arrivals|arrival time|arr time|ank|ankunft|ankunftszeit|arrivee|' +
    'heure d arrivee|heure arrivee|arrivo|ora arrivo|ora di arrivo|orario arrivo|ll|lleg|llegada|hora llegada|' +
    'hora de llegada|aank|aankomst|aankomsttijd',
  departure:
    'd|p|s|v|ab|dp|lv|dep|dept|depart|departs|departure|departures|departure time|dep time|abf|abfahrt|' +
    'abfahrtszeit|heure de depart|heure depart|part|partenza|ora partenza|ora di partenza|orario partenza|sal|' +
    'salida|hora salida|hora de salida|vertr|vertrek|vertrektijd',
  time: 'time|zeit|uhrzeit|heure|horaire|ora|orario|hora|tijd',
  event: 'event|arr dep|a d|an ab|ereignis',
  track: 'track|platform|plat|pl|plt|gleis|gl|bahnsteig|voie|quai|binario|bin|via|anden|spoor|perron',
  line: 'line|route|linie|ligne|linea|lijn|serie|treinserie',
  km: 'km|kilometre|kilometres|kilometer|kilometers|distance|pk|chilometro|kilometro',
  sequence: 'sequence|stop sequence|seq|order|reihenfolge|ordre|ordine|orden|volgorde',
  /** About the trains, and of no use here. */
  remark:
    'from|to|origin|destination|note|notes|remarks|days|runs|operator|type|category|class|miles|delay|von|nach|' +
    'ziel|gattung|zuggattung|zugart|verkehrstage|bemerkung|bemerkungen|hinweise|de|vers|provenance|jours|' +
    'remarques|da|per|giorni|categoria|tipo|origen|destino|dias|notas|van|naar|dagen|opmerkingen',
};

export type Heading = keyof typeof HEADINGS;

const MEANINGS = new Map(
  Object.entries(HEADINGS).flatMap(([heading, words]) =>
    words.split('|').map((word) => [word, heading as Heading] as const),
  ),
);
const LONGEST_HEADING = 60;
const PLANNED = /^(planned|scheduled|soll|plan) | (planned|scheduled|soll|plan|prevue?)$/;

/** Without case, accents, punctuation and a unit in brackets: `Arrivée (hh:mm)` is `arrivee`. */
function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}|º|(?<=\S ?)[([].*/gu, '')
    .replace(/(?<=[a-z])(?=[A-Z][a-zD])/g, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

export function headingOf(text: string): Heading | undefined {
  if (text === '' || text.length > LONGEST_HEADING) return undefined;
  const words = plain(text).replace(PLANNED, '');
  // The `a` of arrivals has no accent.
  return words.length === 1 && !/[a-z]/i.test(text) ? undefined : MEANINGS.get(words);
}

/** What a row or column of a train holds. */
export type Part = 'arrival' | 'departure' | 'track';

export function partOf(text: string): Part | undefined {
  const heading = headingOf(text);
  return heading === 'arrival' || heading === 'departure' || heading === 'track' ? heading : undefined;
}

/** Tells `Ashby arr.` and `Ashby (d)` from `Ashby`. A lone capital, as in `Terminal A`, belongs to the name. */
export function splitLabel(label: string): { station: string; part?: Part } {
  const [, station, word] = /^(.*[^ ,:])[ ,:]+\(?(\p{L}+\.?)\)?$/u.exec(label.slice(0, 200)) ?? [];
  const part = word && !/^[A-Z]$/.test(word) ? partOf(word) : undefined;
  if (part && (part !== 'track' || /^(track|platform|gleis|voie|binario|spoor)$/i.test(word)))
    return { station, part };
  const [, prefix, rest] = /^(an|ab|arr\.?|dep\.?) (.+)$/.exec(label) ?? [];
  return prefix ? { station: rest, part: partOf(prefix) } : { station: label };
}

export const PASSES = /^([|¦│┃/\\↓↑⇩⇧ǀIl]|\|\||pass(es|ing)?|non-?stop|durch(fahrt)?|passage|transito)$/i;
export const DOES_NOT_CALL = /^([-–—−_.…·~≀⸾<>‹›→←\s]+|n\/a)$/i;

const NO = /^(no?|nein|non|nee|0|false|falsch|faux|falso|onwaar|p|paso|doorkomst|[-–—])$/i;
const YES = /^(y|yes|ja?|oui?|s[iíì]?|1|x|✓|true|wahr|vrai|vero|verdadero|waar)$/i;

/** Whether a cell in the column of stops, or of passes, says that the train stops. */
export function saysStop(text: string, column: 'stop' | 'pass'): boolean | undefined {
  if (PASSES.test(text) || headingOf(text) === 'pass' || /^p$/i.test(text)) return false;
  if (headingOf(text) === 'stop') return true;
  if (NO.test(text)) return column === 'pass';
  return YES.test(text) ? column === 'stop' : undefined;
}
