package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.buying.Valuation;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.files.cutlist.CutList.Item;
import offcut.files.cutlist.CutList.SectionFacts;
import offcut.files.table.Findings;
import offcut.files.trade.TradePart;
import offcut.text.Lengths;
import offcut.text.Plain;

/** Makes the rows and the sections of a cut list from the parts in a trade's files. */
final class TradeLists {
    /** Weights of one section differ by no more than this factor. */
    private static final double WEIGHTS_AGREE = 1.05;

    private TradeLists() {}

    static ListContent of(List<TradePart> parts, Unit unit, Findings findings) {
        Map<String, List<TradePart>> byMaterial = new LinkedHashMap<>();
        parts.forEach(part -> byMaterial
                .computeIfAbsent(part.material(), unused -> new ArrayList<>())
                .add(part));
        List<Item> items = new ArrayList<>();
        Map<String, SectionFacts> sections = new LinkedHashMap<>();
        byMaterial.forEach((material, own) -> {
            // A saw has one plane of mitres, so a section that is mitred only across its flanges is laid on its side.
            boolean onSide = own.stream()
                            .allMatch(part -> part.piece().angles().start() == 0
                                    && part.piece().angles().end() == 0)
                    && own.stream().anyMatch(part -> !part.piece().angles().square());
            List<Piece> pieces = own.stream()
                    .map(part -> onSide ? onSide(part.piece()) : part.piece())
                    .toList();
            for (int i = 0; i < own.size(); i++) {
                items.add(new Item(own.get(i).line(), material, pieces.get(i), "", "", null));
            }
            Length least = own.stream()
                    .map(part -> onSide ? part.width() : part.height())
                    .min(Length::compareTo)
                    .orElseThrow();
            Length height = SectionHeights.suits(least, pieces) ? least : Length.ZERO;
            sections.put(material, new SectionFacts(height, weight(material, own, findings)));
            if (height.ticks() > 0
                    && pieces.stream().anyMatch(piece -> !piece.angles().square())) {
                findings.note("Height of " + Plain.quote(material) + ": " + Lengths.show(height, unit)
                        + (onSide ? ", across the flanges" : ""));
            }
        });
        return new ListContent(items, sections, List.of(), null, null);
    }

    /** The weight per metre that the parts agree on, or 0. Some exports give it only for some parts. */
    private static double weight(String material, List<TradePart> parts, Findings findings) {
        double[] given = parts.stream()
                .mapToDouble(TradePart::kilogramsPerMetre)
                .filter(weight -> weight > 0)
                .sorted()
                .toArray();
        if (given.length == 0) {
            return 0;
        }
        if (given[given.length - 1] > Math.min(Valuation.HEAVIEST, WEIGHTS_AGREE * given[0])) {
            findings.warn("the parts of " + Plain.quote(material)
                    + " give no one weight per metre, so none is used; pass --weight");
            return 0;
        }
        return given[given.length / 2];
    }

    /** Two files of one mark and profile are most likely two revisions of one part. */
    static void warnOfRepeats(List<TradePart> parts, Findings findings) {
        Set<List<String>> seen = new HashSet<>();
        List<String> repeated = parts.stream()
                .filter(part -> !seen.add(List.of(part.material(), part.piece().label())))
                .map(part -> Plain.quote(part.piece().label()))
                .distinct()
                .toList();
        if (!repeated.isEmpty()) {
            findings.warn("these marks come more than once, and each is cut: " + Findings.some(repeated, 20));
        }
    }

    private static Piece onSide(Piece piece) {
        return piece.withAngles(
                new Angles(piece.angles().secondStart(), piece.angles().secondEnd()));
    }
}
