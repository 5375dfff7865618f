package offcut.shop.floor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.PlanRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.message.ContentDigest;
import offcut.shop.message.MaterialMessage.CutReport;
import offcut.shop.order.Cut;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Applies what a saw reports. A start says only who has the plan; a finish is believed whatever the plan's status. */
public final class CutReports {
    private final MaterialAggregate state;
    private final Rack rack;
    private final PlanRegister plans;
    private final PlanLifecycle lifecycle;
    private final PlanRepair repair;

    public CutReports(MaterialAggregate state) {
        this.state = state;
        rack = state.rack();
        plans = state.plans();
        lifecycle = new PlanLifecycle(state);
        repair = new PlanRepair(state);
    }

    public void apply(CutReport report) {
        String key = SeenIds.ofReport(report.plan(), report.reportId());
        long digest = ContentDigest.of(report);
        if (SeenIds.isRepeat(state, key, digest, "reportId " + Plain.quote(report.reportId()))) {
            return;
        }
        PlanState plan = known(report.plan());
        Starts starts = new Starts(state);
        if (report.kind() == CutReport.Kind.TAKEN_BACK) {
            starts.takeBack(plan, report.machine());
        } else if (report.kind() == CutReport.Kind.STARTED && starts.refuse(plan, report)) {
            return;
        } else {
            recordOrExplain(plan, report);
        }
        state.add(Counter.CUT_REPORTS, 1);
        SeenIds.note(state, key, digest);
    }

    private void recordOrExplain(PlanState plan, CutReport report) {
        try {
            record(plan, report);
        } catch (BadInputException fault) {
            if (report.kind() != CutReport.Kind.FINISHED || plan.status() == Status.FINISHED) {
                throw fault;
            }
            throw new BadInputException(
                    fault.getMessage() + ". The plan does not count as finished until the report is sent again");
        }
    }

    private void record(PlanState plan, CutReport report) {
        long number = plan.number();
        Set<String> notFound = notFound(plan, report);
        List<CutReport.Measured> measured = measured(plan, report);
        String machine = plan.startedBy() == null ? report.machine() : plan.startedBy();
        boolean late = plan.status() == Status.WITHDRAWN;
        if (late) {
            new LateReports(state).believe(plan, notFound);
        } else {
            if (plan.status() != Status.FINISHED) {
                plans.save(plan.with(Status.STARTED, machine, state.now()));
            }
            notFound.forEach(id -> leaveOut(plan, id));
        }
        if (!plan.unconfirmed().isEmpty()) {
            settleStruck(plan, report);
        }
        if (!report.lots().isEmpty()) {
            new BarLots(state).report(plans.get(number), report.lots());
        }
        report.placed().forEach(placed -> place(plan, placed));
        spoil(number, report.spoiled());
        measured.forEach(each -> measure(number, each));
        if (report.kind() == CutReport.Kind.FINISHED) {
            warnIfCutTwice(plan, report.machine());
            lifecycle.finish(plans.get(number), machine);
        }
        if (late || !plan.unconfirmed().isEmpty()) {
            UnwantedWork.warn(state, plans.ordersOf(plan), "plan " + plan.plan().id() + " has cut them");
        }
    }

    /** The plan is as it was before this report. */
    private void settleStruck(PlanState plan, CutReport report) {
        plans.save(plans.get(plan.number()).confirmStruck(report.notFound()));
        Set<String> kept = report.measured().stream()
                .filter(measured -> measured.length().exceeds(Length.ZERO))
                .map(CutReport.Measured::leftoverId)
                .collect(Collectors.toSet());
        for (String id : plan.unconfirmed()) {
            if (report.kind() == CutReport.Kind.FINISHED && !report.notFound().contains(id)) {
                new LateReports(state).settleStruck(plans.get(plan.number()), id, kept);
            }
        }
    }

    private PlanState known(long number) {
        PlanState plan = plans.find(number);
        if (plan == null || plans.ordersOf(plan).isEmpty()) {
            throw new BadInputException(
                    "planId " + Plain.quote(state.planId(number).toString())
                            + " is unknown, or its order is archived; check the id. If the id is right, do not start the plan; if it is already cut, correct the rack with a stock movement");
        }
        return plan;
    }

    /** Those that are news. */
    private static Set<String> notFound(PlanState plan, CutReport report) {
        Set<String> fetched = new HashSet<>(plan.fetches());
        Set<String> notFound = new LinkedHashSet<>(report.notFound());
        plan.struck().forEach(notFound::remove);
        for (String id : notFound) {
            if (!fetched.contains(id)) {
                throw new BadInputException("notFound names " + Plain.quote(id) + ", which plan "
                        + plan.plan().id() + " does not fetch; use an id from its fetch lists");
            }
        }
        return notFound;
    }

    /** With the lengths to store. */
    private List<CutReport.Measured> measured(PlanState plan, CutReport report) {
        List<CutReport.Measured> lengths = new ArrayList<>();
        for (CutReport.Measured measured : report.measured()) {
            String id = measured.leftoverId();
            Cut bar = barMaking(plan, "measured", id);
            Length most = bar.outputs().stream()
                    .filter(output -> output.id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .longest();
            // The leftover that it was cut from may have been measured longer since the plan was made.
            Leftover leftover = rack.madeBy(plan.number(), id);
            most = leftover == null ? most : Measurements.longer(most, leftover.longest());
            lengths.add(new CutReport.Measured(
                    id,
                    Measurements.possible(
                            state,
                            "measured[" + lengths.size() + "]",
                            measured.length(),
                            most,
                            bar.pattern().stock().length())));
        }
        return lengths;
    }

    /** The plan is as it was before this report. */
    private void leaveOut(PlanState plan, String id) {
        Claim claim = rack.claimOf(plan.number(), id);
        lifecycle.strike(plans.get(plan.number()), id);
        if (claim == null) {
            return;
        }
        lifecycle.release(claim);
        repair.writeOff(id);
        PlanState maker =
                claim.leftover().madeBy() > 0 ? plans.find(claim.leftover().madeBy()) : null;
        if (maker != null
                && maker.status() == Status.FINISHED
                && plan.status() == Status.STARTED
                && maker.changedAt() >= plan.changedAt()) {
            state.alerts()
                    .inform(
                            Alert.Type.RACK_MISMATCH,
                            plan.plan().id() + " " + id,
                            "Leftover " + id + " was not found, and is written off. But plan "
                                    + maker.plan().id() + " made it only after plan "
                                    + plan.plan().id()
                                    + " had started. If it is on the rack now, add it as a found leftover.");
        }
    }

    private void spoil(long number, List<Piece> reported) {
        if (reported.isEmpty()) {
            return;
        }
        PlanState plan = plans.get(number);
        SpoiledMatch match = new SpoiledMatch(plan);
        List<Piece> spoiled =
                reported.stream().flatMap(piece -> match.take(piece).stream()).toList();
        plans.save(plan.withSpoiled(spoiled));
        for (Piece piece : spoiled) {
            String orderId = plan.plan().orderOf(piece);
            if (state.orders().find(orderId) == null) {
                throw new BadInputException("spoiled has a piece of order " + Plain.quote(orderId)
                        + ", which is archived; leave it out, and send it as a new order");
            }
            state.orders().reopen(orderId);
        }
    }

    private void measure(long number, CutReport.Measured measured) {
        String id = measured.leftoverId();
        boolean kept = measured.length().exceeds(Length.ZERO);
        if (rack.madeBy(number, id) == null) {
            Leftover other = rack.findAnywhere(id);
            if (other != null && other.madeBy() > 0) {
                queryMeasurement(
                        number,
                        measured,
                        "the rack's record with that id is from plan " + state.planId(other.madeBy())
                                + ". Once that plan is finished or withdrawn, check the record against what is on the rack.");
            } else if (kept) {
                queryMeasurement(
                        number,
                        measured,
                        "that leftover was written off, or another now has its id. If it is on the rack, add it as a found leftover.");
            }
        } else if (kept) {
            repair.resize(id, measured.length());
        } else {
            repair.lose(id);
        }
    }

    private void queryMeasurement(long number, CutReport.Measured measured, String objection) {
        String id = measured.leftoverId();
        state.alerts()
                .inform(
                        Alert.Type.RACK_MISMATCH,
                        state.planId(number) + " " + id,
                        "A report of plan " + state.planId(number) + " measures leftover " + id + " as "
                                + state.unit().text(measured.length()) + ", but " + objection);
    }

    private void place(PlanState plan, CutReport.Placed placed) {
        barMaking(plan, "placed", placed.leftoverId());
        if (rack.madeBy(plan.number(), placed.leftoverId()) != null) {
            new LeftoverLots(state).mark(placed.leftoverId(), null, placed.location());
        }
    }

    private static Cut barMaking(PlanState plan, String field, String id) {
        return plan.plan()
                .barMaking(id)
                .orElseThrow(() -> new BadInputException(field + " names " + Plain.quote(id) + ", which plan "
                        + plan.plan().id()
                        + " does not keep; use an id from its keep lists, or a FOUND stock movement"));
    }

    private void warnIfCutTwice(PlanState before, @Nullable String machine) {
        if (Starts.isAnothers(before, machine)) {
            state.alerts()
                    .inform(
                            Alert.Type.RACK_MISMATCH,
                            before.plan().id().toString(),
                            "Plan " + before.plan().id() + " was finished on " + machine + " although "
                                    + before.startedBy() + " had started it. It is booked only once. Stop "
                                    + before.startedBy()
                                    + ", and check whether it was cut twice.");
        }
    }
}
