// A saw: "cuts" each plan as it comes, and reports its start and its end.
// Usage: node machine.js [NAME]
import { follow, publish } from './offcut.js';

const machine = process.argv[2] ?? 'saw-1';

// The same report always has the same id, so one that is sent again after a crash counts once.
const report = ({ planId }, status) => publish('cut-reports', planId, { reportId: status, planId, status, machine });

function cut(pattern, bar, unit) {
  const source = pattern.fromLeftover ? `leftover ${pattern.fetch[bar]}` : 'a new bar';
  const rest = pattern.remainderKept ? `label the rest ${pattern.keep[bar]}` : 'scrap the rest';
  const lengths = pattern.pieces
    .map((piece) => piece.length + (piece.leftoverId ? ` (${piece.label})` : ''))
    .join(', ');
  console.log(`  Take ${source} of ${pattern.stockLength} ${unit}, cut ${lengths}, and ${rest}`);
}

const consumer = await follow(machine, ['plans'], async (plan) => {
  if ((plan.machine ?? machine) !== machine) {
    return;
  }
  // A real saw keeps a queue, and takes a withdrawn plan out of it.
  if (plan.status === 'WITHDRAWN') {
    console.log(`Withdrawn: ${plan.planId}, ${plan.reason}`);
    return;
  }
  if (plan.patterns.length > 0) {
    await report(plan, 'STARTED');
    console.log(`Cutting ${plan.planId} for order ${plan.orderId}`);
    for (const pattern of plan.patterns) {
      for (let bar = 0; bar < pattern.count; bar++) {
        cut(pattern, bar, plan.unit);
      }
    }
    await report(plan, 'FINISHED');
    console.log(`Finished ${plan.planId}`);
  }
});
process.once('SIGINT', () => consumer.disconnect());
