package offcut.reports.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.MitreCut;
import offcut.reports.sheet.MitreWording;
import offcut.reports.sheet.Step;
import offcut.reports.sheet.Wording;
import offcut.text.Lengths;
import offcut.text.Plain;

/**
 * What one label says.
 *
 * @param angles a piece's angles as it lies, its short point and its position; empty unless the plan has mitres
 * @param name the piece's label, or the leftover's id
 * @param order the piece's order if the plan is pooled, since the pieces are then sorted by it; else empty
 * @param place where in the plan it is cut, its lot, and the order of a plan that has only one
 * @param code what a scanner reads: {@code id|length unit|material|order|label}
 */
public record Label(
        boolean leftover,
        String length,
        String angles,
        String name,
        String order,
        String material,
        String place,
        String code) {
    /** Keeps the code coarse enough to scan from an office printer's label. */
    private static final int LONGEST_FIELD = 40;

    /** In cutting order: each bar's pieces, then its leftover. */
    public static List<Label> of(CutSheet sheet) {
        List<Label> labels = new ArrayList<>();
        boolean mitred = sheet.plan().mitred();
        boolean pooled = sheet.pooled();
        for (Step step : Step.of(sheet)) {
            for (int i = 0; i < step.pattern().count(); i++) {
                Step.Bar bar = step.bar(i);
                for (MitreCut cut : MitreCut.of(sheet, step.pattern())) {
                    labels.add(piece(sheet, bar, cut, mitred, pooled));
                }
                if (step.pattern().remainderKept()) {
                    labels.add(leftover(sheet, bar, step.pattern().remainder(), pooled ? "" : sheet.orderId()));
                }
            }
        }
        return labels;
    }

    private static Label piece(CutSheet sheet, Step.Bar bar, MitreCut cut, boolean mitred, boolean pooled) {
        Unit unit = sheet.plan().unit();
        String name = Wording.label(cut.piece());
        String order = sheet.orderOf(cut.piece());
        Length length = cut.piece().length();
        return new Label(
                false,
                Lengths.show(length, unit),
                mitred ? MitreWording.onLabel(cut, unit) : "",
                name,
                pooled ? Plain.line(order) : "",
                Plain.line(sheet.plan().name()),
                Wording.joined(
                        "Bar " + bar.number() + ", cut " + cut.number(), lot(bar), pooled ? "" : Plain.line(order)),
                code(sheet, place(sheet, bar) + "." + cut.number(), length, order, name));
    }

    private static Label leftover(CutSheet sheet, Step.Bar bar, Length length, String order) {
        String id = bar.keepId().isEmpty() ? place(sheet, bar) + ".R" : bar.keepId();
        return new Label(
                true,
                Lengths.show(length, sheet.plan().unit()),
                "",
                ("Leftover " + bar.keepId()).strip(),
                "",
                Plain.line(sheet.plan().name()),
                Wording.joined("Bar " + bar.number(), lot(bar), Plain.line(order)),
                code(sheet, id, length, order, ""));
    }

    private static String lot(Step.Bar bar) {
        return bar.lot().isEmpty() ? "" : "Lot " + bar.lot();
    }

    private static String place(CutSheet sheet, Step.Bar bar) {
        return (sheet.planId().isEmpty() ? "" : sheet.planId() + "/") + bar.number();
    }

    /** The id has far more room than the rest, since a scanner looks things up by it. */
    private static String code(CutSheet sheet, String id, Length length, String order, String label) {
        Unit unit = sheet.plan().unit();
        Stream<String> fields = Stream.of(unit.text(length), sheet.plan().name(), order, label)
                .map(field -> Plain.shorten(field, LONGEST_FIELD));
        return Stream.concat(Stream.of(Plain.shorten(id, 10 * LONGEST_FIELD)), fields)
                .map(field -> Plain.line(field).replace('|', '/'))
                .collect(Collectors.joining("|"));
    }
}
