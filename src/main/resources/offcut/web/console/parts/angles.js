// A piece's angles, as the console shows and compares them.

export const ANGLE_FIELDS = ['startAngle', 'endAngle', 'secondStartAngle', 'secondEndAngle'];

/** Just the angles that are not square, to spread into a line or a report. */
export function anglesOf(piece) {
  return Object.fromEntries(ANGLE_FIELDS.filter((name) => piece[name]).map((name) => [name, piece[name]]));
}

/** Such as "45°, -45°", with the second plane behind a slash. Empty for a square piece. */
export function anglesText(piece) {
  const end = (first = 0, second = 0) => `${first}°${second ? `/${second}°` : ''}`;
  return ANGLE_FIELDS.some((name) => piece[name])
    ? `${end(piece.startAngle, piece.secondStartAngle)}, ${end(piece.endAngle, piece.secondEndAngle)}`
    : '';
}

/** How far an end's short point lies behind its long point. */
export function setback(angle, height) {
  return (height ?? 0) * Math.tan((Math.abs(angle ?? 0) * Math.PI) / 180);
}
