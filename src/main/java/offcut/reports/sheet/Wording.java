package offcut.reports.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Section;
import offcut.cutting.Totals;
import offcut.pooling.OpenStacks;
import offcut.text.Lengths;
import offcut.text.Plain;

/** What a cut sheet says, in the same words for the terminal, the page and the PDF. Users' text is on one line here. */
public final class Wording {
    /** A total, as a heading with a value and as a phrase in a line. */
    public record Figure(String name, String value, String phrase) {}

    private static final int MOST_TICK_BOXES = 100;

    private final CutSheet sheet;
    private final Plan plan;
    private final List<Step> steps;
    private final boolean mitred;
    private final boolean pooled;
    private final List<OrderStack> stacks;

    public Wording(CutSheet sheet) {
        this.sheet = sheet;
        this.plan = sheet.plan();
        this.steps = Step.of(sheet);
        this.mitred = plan.mitred();
        this.pooled = sheet.pooled();
        this.stacks = pooled ? OrderStack.of(sheet) : List.of();
    }

    public List<Step> steps() {
        return steps;
    }

    public boolean mitred() {
        return mitred;
    }

    /** Whether each piece is shown with its order. */
    public boolean pooled() {
        return pooled;
    }

    /** Empty unless the plan is pooled. */
    public String order(Piece piece) {
        return pooled ? Plain.line(sheet.orderOf(piece)) : "";
    }

    /** A line for each order of a pooled plan, which tells when its stack is complete. */
    public List<String> orders() {
        return stacks.stream().map(OrderStack::text).toList();
    }

    public List<MitreWording.Row> mitreRows(Step step) {
        return MitreWording.rows(sheet, step.pattern());
    }

    /** How to read the angles; empty without any. */
    public List<String> key() {
        return mitred ? MitreWording.key(sheet) : List.of();
    }

    public String title() {
        return plan.name().isBlank() ? "Cutting plan" : Plain.line(plan.name());
    }

    /** The order, the plan and the saw's settings. */
    public String details() {
        return joined(
                pooled
                        ? Plain.count(stacks.size(), "order")
                        : sheet.orderId().isEmpty() ? "" : "Order " + Plain.line(sheet.orderId()),
                sheet.planId().isEmpty() ? "" : "Plan " + Plain.line(sheet.planId()),
                "Kerf " + length(sheet.saw().kerf()),
                unlessZero("Front trim ", sheet.saw().frontTrim()),
                unlessZero("End trim ", sheet.saw().endTrim()),
                mitred ? section() : "");
    }

    private String section() {
        Section section = sheet.saw().section();
        return section.height().ticks() == 0
                ? "No height, so no nesting"
                : joined(
                        "Height " + length(section.height()),
                        "Symmetry " + section.symmetry().id());
    }

    public List<Figure> figures() {
        Totals totals = plan.totals();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Bars", String.valueOf(totals.bars()), Plain.count(totals.bars(), "bar")));
        figures.add(new Figure("Pieces", String.valueOf(pieces(plan)), Plain.count(pieces(plan), "piece")));
        if (sheet.saw().setupCost().ticks() > 0 || sheet.saw().bundle() > 0) {
            long setups = sheet.saw().setups(plan.patterns());
            figures.add(new Figure("Set-ups", String.valueOf(setups), Plain.count(setups, "set-up")));
        }
        if (stacks.size() > 1) {
            int open = OpenStacks.most(plan.patterns());
            figures.add(new Figure("Open orders", String.valueOf(open), Plain.count(open, "order") + " open at once"));
        }
        if (totals.bars() > 0) {
            // Rounded down, so that 100% means no waste at all.
            String share = percent(plan.materialYield() + 1e-12, 1, RoundingMode.DOWN);
            figures.add(new Figure("Yield", share, "yield " + share));
            figures.add(new Figure("Waste", length(totals.waste()), "waste " + length(totals.waste())));
            figures.add(
                    totals.optimal()
                            ? new Figure("Plan", "optimal", "optimal")
                            : new Figure("Gap to optimal", gap(), "gap " + gap()));
        }
        return figures;
    }

    static long pieces(Plan plan) {
        return plan.patterns().stream()
                .mapToLong(pattern -> pattern.count() * pattern.pieceCount())
                .sum();
    }

    public List<String> fetch() {
        return new RackLists(steps, plan.unit()).fetch();
    }

    public List<String> keep() {
        return new RackLists(steps, plan.unit()).keep();
    }

    public List<String> unmet() {
        return plan.unmet().stream()
                .map(unmet -> labelled(
                                unmet.piece().quantity() + " × "
                                        + (length(unmet.piece().length()) + " "
                                                        + MitreWording.angles(
                                                                unmet.piece().angles()))
                                                .strip(),
                                unmet.piece())
                        + ": " + unmet.reason().text())
                .toList();
    }

    /** As in "2 × 6000 mm new". */
    public String stock(Step step) {
        Pattern pattern = step.pattern();
        return pattern.count() + " × " + length(pattern.stock().length())
                + (pattern.stock().leftover() ? " leftover" : " new");
    }

    /** What is to be done before the first piece; empty if nothing is. */
    public String trim(Step step) {
        return unlessZero("Trim the front by ", sheet.saw().front(step.pattern().stock()));
    }

    public String remainder(Step step) {
        Pattern pattern = step.pattern();
        if (!pattern.remainderKept()) {
            return pattern.remainder().ticks() == 0 ? "Nothing remains" : "Scrap " + length(pattern.remainder());
        }
        // A later plan takes a leftover's front for square, and its length leaves out the wedge of a slanted cut.
        Angles last = pattern.pieces().get(pattern.pieces().size() - 1).angles();
        boolean slanted = last.end() != 0 || last.secondEnd() != 0;
        return (slanted ? "Cut the wedge off square, and keep " : "Keep ") + length(pattern.remainder());
    }

    /** A caption for each bar's tick box. A long row of bars without ids shares one box. */
    public List<String> bars(Step step) {
        int count = step.pattern().count();
        if (count > MOST_TICK_BOXES && !hasIds(step)) {
            return List.of("Bars " + step.bars());
        }
        return IntStream.range(0, count)
                .mapToObj(step::bar)
                .map(bar -> joined(
                        "Bar " + bar.number(),
                        bar.fetchId().isEmpty()
                                ? ""
                                : "fetch " + bar.fetchId()
                                        + (bar.location().isEmpty() ? "" : " from " + bar.location()),
                        bar.lot().isEmpty() ? "" : "lot " + bar.lot(),
                        bar.keepId().isEmpty() ? "" : "keep as " + bar.keepId()))
                .toList();
    }

    public static boolean hasIds(Step step) {
        return !step.ids().fetch().isEmpty()
                || !step.ids().keep().isEmpty()
                || step.ids().hasSources();
    }

    public static String label(Piece piece) {
        return Plain.line(piece.label());
    }

    /** The brackets keep a label such as "2" from running into the length. */
    public String labelled(String text, Piece piece) {
        return (piece.label().isEmpty() ? text : text + " (" + label(piece) + ")")
                + (order(piece).isEmpty() ? "" : " for " + order(piece));
    }

    public String length(Length length) {
        return Lengths.show(length, plan.unit());
    }

    public static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }

    private String unlessZero(String words, Length length) {
        return length.ticks() == 0 ? "" : words + length(length);
    }

    /** How far the objective may be above the best, as a share of the length of the bars cut; rounded up. */
    private String gap() {
        double cut = plan.patterns().stream()
                .mapToDouble(pattern -> pattern.count()
                        * plan.unit().number(pattern.stock().length()).doubleValue())
                .sum();
        double share = (plan.totals().objective() - plan.totals().lowerBound()) / cut;
        return "≤ " + percent(Math.max(share, 1e-9), 2, RoundingMode.UP);
    }

    static String percent(double share, int decimals, RoundingMode rounding) {
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .setScale(decimals, rounding)
                        .toPlainString() + "%";
    }
}
