package offcut.reports.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.Angles;
import offcut.cutting.Pattern;
import offcut.cutting.Unit;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.MitreCut;
import offcut.reports.sheet.MitreWording;
import offcut.reports.sheet.Step;
import offcut.reports.sheet.Wording;
import offcut.text.Plain;

/** The table that a saw imports: one row a cut, in cutting order. A cell is a string, a number or a truth value. */
public final class CutRows {
    /** Takes the rows one by one, since there may be millions. */
    public interface Sink {
        void accept(List<Object> row) throws IOException;
    }

    public static final List<String> HEADINGS = List.of(
            "material",
            "bar",
            "cut",
            "length",
            "quantity",
            "label",
            "unit",
            "pattern",
            "stockLength",
            "fromLeftover",
            "leftoverId",
            "remainder",
            "remainderKept",
            "keptId",
            "orderId",
            "planId");

    /** The columns that follow those, if any plan has a mitre. */
    private static final List<String> MITRE_HEADINGS = List.of(
            "startAngle",
            "endAngle",
            "secondStartAngle",
            "secondEndAngle",
            "shortPoint",
            "position",
            "sharedCut",
            "turnOver");

    /** The last columns, if any bar has a lot or a location. */
    private static final List<String> SOURCE_HEADINGS = List.of("lot", "location");

    /** Those of {@link #writeAll}. */
    public static final List<String> ALL_HEADINGS = headings(true, true);

    private CutRows() {}

    public static boolean mitred(List<CutSheet> sheets) {
        return sheets.stream().anyMatch(sheet -> sheet.plan().mitred());
    }

    static List<String> headings(List<CutSheet> sheets) {
        return headings(mitred(sheets), hasSources(sheets));
    }

    /** Writes the columns of {@link #headings}. */
    static void write(List<CutSheet> sheets, Sink sink) throws IOException {
        write(sheets, mitred(sheets), hasSources(sheets), sink);
    }

    /** Writes all columns, even for square pieces. A short point is empty text if the section's height is not known. */
    public static void writeAll(List<CutSheet> sheets, Sink sink) throws IOException {
        write(sheets, true, true, sink);
    }

    private static List<String> headings(boolean withMitres, boolean withSources) {
        List<String> headings = new ArrayList<>(HEADINGS);
        headings.addAll(withMitres ? MITRE_HEADINGS : List.of());
        headings.addAll(withSources ? SOURCE_HEADINGS : List.of());
        return List.copyOf(headings);
    }

    private static boolean hasSources(List<CutSheet> sheets) {
        return sheets.stream().flatMap(sheet -> sheet.ids().stream()).anyMatch(CutSheet.LeftoverIds::hasSources);
    }

    private static void write(List<CutSheet> sheets, boolean withMitres, boolean withSources, Sink sink)
            throws IOException {
        for (CutSheet sheet : sheets) {
            for (Step step : Step.of(sheet)) {
                for (int i = 0; i < step.pattern().count(); i++) {
                    Step.Bar bar = step.bar(i);
                    Sink last = withSources ? withSources(bar, sink) : sink;
                    bar(sheet, step, bar, withMitres ? withMitres(sheet, step, last) : last);
                }
            }
        }
    }

    private static Sink withSources(Step.Bar bar, Sink sink) {
        return row -> sink.accept(Stream.<Object>concat(row.stream(), Stream.of(bar.lot(), bar.location()))
                .toList());
    }

    /** Adds the columns of each piece of one bar in turn. */
    private static Sink withMitres(CutSheet sheet, Step step, Sink sink) {
        Unit unit = sheet.plan().unit();
        Iterator<MitreCut> cuts = MitreCut.of(sheet, step.pattern()).iterator();
        return row -> {
            MitreCut cut = cuts.next();
            Angles angles = cut.piece().angles();
            List<Object> cells = new ArrayList<>(row);
            Stream.of(angles.start(), angles.end(), angles.secondStart(), angles.secondEnd())
                    .map(MitreWording::number)
                    .forEach(cells::add);
            cells.add(cut.shortPoint() == null ? "" : unit.number(cut.shortPoint()));
            cells.add(unit.number(cut.position()));
            cells.add(cut.start() == MitreCut.Start.SHARED);
            cells.add(
                    cut.turnBeforeStart()
                            ? (cut.turnBeforeEnd() ? "both" : "start")
                            : (cut.turnBeforeEnd() ? "end" : ""));
            sink.accept(cells);
        };
    }

    private static void bar(CutSheet sheet, Step step, Step.Bar bar, Sink sink) throws IOException {
        Pattern pattern = step.pattern();
        Unit unit = sheet.plan().unit();
        String material = Plain.line(sheet.plan().name());
        String plan = Plain.line(sheet.planId());
        for (Step.Run run : step.runs()) {
            String label = Wording.label(run.piece());
            String order = Plain.line(sheet.orderOf(run.piece()));
            for (int i = 0; i < run.piece().quantity(); i++) {
                sink.accept(List.of(
                        material,
                        bar.number(),
                        run.firstCut() + i,
                        unit.number(run.piece().length()),
                        1,
                        label,
                        unit.symbol(),
                        step.number(),
                        unit.number(pattern.stock().length()),
                        pattern.stock().leftover(),
                        bar.fetchId(),
                        unit.number(pattern.remainder()),
                        pattern.remainderKept(),
                        bar.keepId(),
                        order,
                        plan));
            }
        }
    }
}
