package offcut.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offcut.events.CommandAction;
import offcut.events.CommandEvent;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.MaterialEvent;
import offcut.events.MaterialPooling;
import offcut.events.MeasuredLeftover;
import offcut.events.MovementItem;
import offcut.events.MovementType;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.PlanEvent;
import offcut.events.PlanPattern;
import offcut.events.SpoiledPieces;
import offcut.events.StandardBar;
import offcut.events.StockMovementEvent;
import offcut.messaging.avro.Generated;
import offcut.testing.Events;
import org.apache.avro.specific.SpecificRecord;

/** A seeded ERP, store and saw that do everything they may, about recent work, with retries and at the worst moments. */
public final class Workload {
    private static final int RECENT = 12;
    private static final int FIRST_WITH_LOTS = 16;
    private static final List<String> LOTS = List.of("H1", "H2", "H3");

    static {
        Generated.trust();
    }

    private final Random random;
    private final List<Integer> materials;
    private final double upsets;
    private final Supplier<LocalDate> today;
    private final List<OrderEvent> orders = new ArrayList<>();
    private final List<PlanEvent> plans = new ArrayList<>();
    private final List<SpecificRecord> sent = new ArrayList<>();
    private final List<Supplier<SpecificRecord>> upsetting = List.of(
            this::amendment,
            this::amendment,
            this::report,
            this::report,
            this::report,
            this::movement,
            this::movement,
            this::retry,
            this::command);
    private int serial;
    private int orderCount;

    /** This share of the events is something other than a new order. */
    public Workload(Random random, List<Integer> materials, double upsets, Supplier<LocalDate> today) {
        this.today = today;
        this.random = random;
        this.materials = materials;
        this.upsets = upsets;
    }

    /** Every second material has counted bars, and every third keeps only reported cuts. Half keep an order book. */
    public static MaterialEvent material(int number) {
        boolean counted = number % 2 == 1;
        return MaterialEvent.newBuilder()
                .setMaterial("m" + number)
                .setKerf(3)
                .setFrontTrim(10)
                .setEndTrim(number % 4 * 5)
                .setThreshold(300.0)
                .setStock(List.of(
                        new StandardBar(4000.0, counted ? 6 : null, null, null, null, null, null, null),
                        new StandardBar(6000.0, counted ? 6 : null, null, null, null, null, null, null)))
                .setKeepOnlyReportedCuts(number % 3 == 2)
                .setPooling(
                        isPooled(number) ? new MaterialPooling(number % 3 * 2, "00:00", "UTC", number % 8 >= 6) : null)
                .build();
    }

    public static boolean isPooled(int number) {
        return number % 8 >= 4;
    }

    public static CommandEvent releaseAll(int number) {
        return new CommandEvent("m" + number, CommandAction.RELEASE, "all", "", "2200-01-01", List.of(), null);
    }

    /** Enough for all that is held. */
    public static StockMovementEvent ampleStock(int number) {
        return new StockMovementEvent(
                "ample" + number,
                "m" + number,
                MovementType.RECEIPT,
                (hasLots("m" + number) ? LOTS : List.of(""))
                        .stream()
                                .map(lot -> new MovementItem(6000.0, 1_000_000, null, null, lot, null))
                                .toList(),
                "mm");
    }

    public int orderCount() {
        return orderCount;
    }

    public boolean hasPlans() {
        return !plans.isEmpty();
    }

    public void see(Object event) {
        if (event instanceof PlanEvent plan && !plan.getPatterns().isEmpty()) {
            remember(plans, plan);
        }
    }

    /** After a long pause nobody speaks of the old work. */
    public void forget() {
        List.of(orders, plans, sent).forEach(List::clear);
    }

    public SpecificRecord next() {
        boolean upset = random.nextDouble() < upsets && !orders.isEmpty() && !plans.isEmpty();
        SpecificRecord event = upset ? any(upsetting).get() : order("o" + ++orderCount, 0);
        remember(sent, event);
        return event;
    }

    private OrderEvent order(String id, int revision) {
        List<OrderLine> lines = new ArrayList<>();
        String material = anyMaterial();
        for (int count = 1 + random.nextInt(3); lines.size() < count; material = chance(5) ? anyMaterial() : material) {
            lines.add(Events.line(
                    material, 300.0 + 250 * random.nextInt(12), 1 + random.nextInt(3), chance(2) ? "a" : ""));
        }
        lines.stream().filter(line -> hasLots(line.getMaterial()) && chance(5)).forEach(this::demandLot);
        OrderEvent order = new OrderEvent(
                id,
                lines,
                revision,
                revision > 0 && chance(3),
                "mm",
                chance(8) ? "saw 0" : null,
                chance(5) ? null : anyDate());
        remember(orders, order);
        return order;
    }

    /** Each lot has lengths of its own, so that the auditor need not know of lots. */
    private void demandLot(OrderLine line) {
        int lot = random.nextInt(LOTS.size());
        line.setLot(LOTS.get(lot));
        line.setLength(line.getLength() + 1 + lot);
    }

    private String anyLot(String material) {
        return hasLots(material) && !chance(3) ? any(LOTS) : null;
    }

    private static boolean hasLots(String material) {
        return Integer.parseInt(material.substring(1)) >= FIRST_WITH_LOTS;
    }

    /** It may be newer than the revision in force, older, or a rival with the same number. */
    private SpecificRecord amendment() {
        OrderEvent order = any(orders);
        return order(order.getOrderId(), order.getRevision() + (chance(10) ? 0 : 1));
    }

    private SpecificRecord command() {
        PlanEvent plan = any(plans);
        OrderEvent order = any(orders);
        CommandEvent.Builder command = CommandEvent.newBuilder()
                .setMaterial(order.getLines().get(0).getMaterial())
                .setAction(CommandAction.RELEASE)
                .setSubject("c" + ++serial);
        return (switch (random.nextInt(6)) {
                    case 0 ->
                        command.setMaterial(plan.getMaterial())
                                .setAction(CommandAction.PUT_BACK)
                                .setSubject(plan.getPlanId());
                    case 1 -> command.setOrderIds(List.of(order.getOrderId()));
                    case 2 -> command.setMachine("saw " + random.nextInt(2));
                    default -> command.setThrough(anyDate());
                })
                .build();
    }

    private String anyDate() {
        return today.get().plusDays(random.nextInt(8) - 1).toString();
    }

    private SpecificRecord retry() {
        return any(sent);
    }

    private SpecificRecord report() {
        PlanEvent plan = any(plans);
        PlanPattern pattern = any(plan.getPatterns());
        List<MeasuredLeftover> measured = pattern.getKeep().isEmpty() || !chance(4)
                ? List.of()
                : List.of(new MeasuredLeftover(any(pattern.getKeep()), chance(5) ? 0 : near(pattern.getRemainder())));
        List<String> notFound =
                pattern.getFetch().isEmpty() || !chance(4) ? List.of() : List.of(any(pattern.getFetch()));
        List<SpoiledPieces> spoiled = chance(6)
                ? List.of(SpoiledPieces.newBuilder()
                        .setLength(any(pattern.getPieces()).getLength())
                        .build())
                : List.of();
        CutReportEvent.Builder report = CutReportEvent.newBuilder()
                .setReportId("r" + ++serial)
                .setPlanId(plan.getPlanId())
                .setMachine(chance(2) ? null : "saw " + random.nextInt(2));
        return chance(8)
                ? report.setTakeBack(true).build()
                : report.setStatus(chance(2) ? CutStatus.FINISHED : CutStatus.STARTED)
                        .setMeasured(measured)
                        .setNotFound(notFound)
                        .setSpoiled(spoiled)
                        .setLots(Stream.ofNullable(chance(2) ? anyLot(plan.getMaterial()) : null)
                                .toList())
                        .build();
    }

    private SpecificRecord movement() {
        PlanEvent plan = any(plans);
        PlanPattern pattern = any(plan.getPatterns());
        String id = "s" + ++serial;
        double bar = chance(2) ? 4000 : 6000;
        int kind = random.nextInt(pattern.getKeep().isEmpty() ? 7 : 11);
        if (kind < 5) {
            return move(id, anyMaterial(), MovementType.RECEIPT, bar, 1 + random.nextInt(15), null);
        }
        return switch (kind) {
            case 5 -> move(id, anyMaterial(), MovementType.CORRECTION, bar, random.nextInt(5) - 3, null);
            case 6 -> move(id, anyMaterial(), MovementType.FOUND, 300 + random.nextInt(4000), 1, "F" + serial);
            case 7 ->
                move(id, plan.getMaterial(), MovementType.FOUND, pattern.getRemainder(), 1, any(pattern.getKeep()));
            case 8 ->
                move(
                        id,
                        plan.getMaterial(),
                        MovementType.MEASURED,
                        near(pattern.getRemainder()),
                        1,
                        any(pattern.getKeep()));
            default -> move(id, plan.getMaterial(), MovementType.SCRAPPED, 1, 1, any(pattern.getKeep()));
        };
    }

    private StockMovementEvent move(
            String id, String material, MovementType type, double length, int quantity, String leftover) {
        String lot = anyLot(material);
        lot = lot != null && type == MovementType.MEASURED ? LotAudit.CORRECTED : lot;
        return new StockMovementEvent(
                id, material, type, List.of(new MovementItem(length, quantity, leftover, null, lot, null)), "mm");
    }

    private double near(double length) {
        return length + (chance(2) ? random.nextInt(7) - 3 : random.nextInt(400) - 290);
    }

    private String anyMaterial() {
        return "m" + any(materials);
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static <T> void remember(List<T> recent, T item) {
        recent.add(item);
        if (recent.size() > RECENT) {
            recent.remove(0);
        }
    }
}
