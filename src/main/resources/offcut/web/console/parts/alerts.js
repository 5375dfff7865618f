// Alerts, each with the way to its remedy.
import { find } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { time } from '../lib/format.js';
import { links } from '../lib/links.js';
import { send } from '../lib/writes.js';
import { defineMaterial, putBackInUse } from '../material/settings.js';
import { badge } from './layout.js';
import { attempt } from './toast.js';

const MOST_SHOWN = 20;

const TYPES = {
  LEFTOVER_DRIFT: { name: 'Drift', tone: 'warn' },
  SHORTAGE: { name: 'Shortage', tone: 'bad' },
  UNKNOWN_MATERIAL: { name: 'Unknown material', tone: 'bad' },
  CALIBRATION_FAILED: { name: 'Calibration failed', tone: 'bad' },
  CALIBRATION_WAITING: { name: 'To approve', tone: 'info' },
  RACK_MISMATCH: { name: 'Rack mismatch', tone: 'warn' },
  SOLVER_FAULT: { name: 'Solver fault', tone: 'bad' },
  START_REFUSED: { name: 'Stop the saw', tone: 'bad' },
  UNWANTED_WORK: { name: 'No longer needed', tone: 'bad' },
  OLD_PLAN: { name: 'Old plan', tone: 'warn' },
  OVERDUE: { name: 'Overdue', tone: 'bad' },
  UNKNOWN_ORDER: { name: 'Unknown order', tone: 'warn' },
};

export function alertBadge(alert) {
  const { name, tone } = TYPES[alert.type];
  return badge(name, alert.resolved ? 'plain' : tone);
}

export function alertList(alerts, { withMaterial }) {
  return h(
    'ul.alerts',
    alerts
      .slice(0, MOST_SHOWN)
      .map((alert) =>
        h(
          'li',
          { key: alert.alertId },
          h('div', alertBadge(alert)),
          h('p', withMaterial && [subject(alert), ' · '], alert.message),
          h(
            'div.actions',
            h('span.muted', alert.resolved ? `Resolved ${time(alert.resolvedAt)}` : time(alert.raisedAt)),
            !alert.resolved && remedy(alert),
          ),
        ),
      ),
    alerts.length > MOST_SHOWN && h('li.muted', `And ${alerts.length - MOST_SHOWN} more.`),
  );
}

function subject({ material }) {
  return h('a.strong', { href: links.material(material) }, material);
}

function remedy({ type, material, alertId }) {
  const define = async () => {
    const known = await find('materials', material);
    if (!known) defineMaterial(material);
    else if (known.retired) putBackInUse(known.definition);
    else location.hash = links.material(material);
  };
  const close = () => send('commands', { material, action: 'RESOLVE_ALERT', subject: alertId });
  return [
    type === 'UNKNOWN_MATERIAL' && h('button.small', { needs: 'define', onclick: define }, 'Define it'),
    h('button.small', { needs: 'plan', onclick: attempt(close, 'Alert closed.') }, 'Close'),
  ];
}
