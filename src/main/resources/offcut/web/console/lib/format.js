// Numbers, lengths and times as people read them.

const INCHES = { in: 1, ft: 12 };
const METRES = { mm: 0.001, cm: 0.01, m: 1 };
const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const CLOCK = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const CALENDAR = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat(undefined, {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  timeZone: 'UTC',
});

export const UNITS = [
  ['mm', 'Millimetres'],
  ['cm', 'Centimetres'],
  ['m', 'Metres'],
  ['in', 'Inches'],
  ['ft', 'Feet'],
];

export function number(value) {
  return NUMBER.format(value);
}

export function count(value, noun) {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}

export function percent(share) {
  return share == null ? '–' : `${(100 * share).toFixed(1)}%`;
}

/** As on the cut sheet: 1250.5 mm, or 1' 6 1/8". */
export function length(value, unit) {
  return unit in INCHES ? figure(value, unit) : `${figure(value, unit)}\u00a0${unit}`;
}

/** The same without a metric unit's symbol. */
export function figure(value, unit) {
  if (!(unit in INCHES)) return String(Number(value.toFixed(6)));
  if (value < 0) return `-${figure(-value, unit)}`;
  const inches = Number((value * INCHES[unit]).toFixed(6));
  const feet = Math.floor(inches / 12);
  const rest = inches - 12 * feet;
  if (!feet) return `${fraction(rest, false)}"`;
  return rest ? `${feet}'\u00a0${fraction(rest, true)}"` : `${feet}'`;
}

/** A sum of many lengths, roughly, in metres or feet. */
export function totalLength(value, unit) {
  return unit in INCHES ? `${number((value * INCHES[unit]) / 12)}\u00a0ft` : `${number(value * METRES[unit])}\u00a0m`;
}

export function time(millis) {
  const today = new Date(millis).toDateString() === new Date().toDateString();
  return (today ? CLOCK : CALENDAR).format(millis);
}

/** An ISO date, which is the same day in every time zone. */
export function date(iso) {
  return DAY.format(new Date(iso));
}

function fraction(inches, afterFeet) {
  if (!Number.isInteger(inches * 64)) return String(Number(inches.toFixed(4)));
  const whole = Math.floor(inches);
  const parts = (inches - whole) * 64;
  if (!parts) return String(whole);
  const common = parts & -parts;
  return `${whole || afterFeet ? `${whole}\u00a0` : ''}${parts / common}/${64 / common}`;
}

const CENTS = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function money(amount, currency = '') {
  return `${CENTS.format(amount)}\u00a0${currency}`.trim();
}

/** Sums in several currencies, as the routes give them. */
export function sums(list) {
  return list.map(({ cost, currency }) => money(cost, currency)).join(' + ');
}

export function weight(kilograms) {
  return `${number(Math.round(kilograms))}\u00a0kg`;
}
