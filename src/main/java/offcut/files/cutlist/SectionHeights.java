package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.cutlist.CutList.Item;
import offcut.files.rows.PieceRow;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.text.Lengths;
import offcut.text.Plain;
import offcut.text.WrittenLength;

/**
 * Finds the height across which each material's mitres run. Too great a height would nest pieces into each other, so one
 * that is in doubt is not taken, and those pieces are planned without nesting.
 */
final class SectionHeights {
    /** A greater height is that of a window or a wall, and not of its bars. */
    private static final Length HIGHEST_LIKELY = Length.millimetres(400);

    private final Unit unit;
    private final boolean named;
    private final Findings findings;
    private final Map<String, List<PieceRow>> rowsByMaterial;

    SectionHeights(List<PieceRow> rows, CutListOptions options, Findings findings) {
        this.unit = options.unit();
        this.named = options.columns().containsKey(Field.HEIGHT);
        this.findings = findings;
        this.rowsByMaterial = rows.stream().collect(Collectors.groupingBy(PieceRow::material));
    }

    Map<String, CutList.SectionFacts> of(List<Item> items) {
        Map<String, List<Piece>> mitred = new LinkedHashMap<>();
        items.stream()
                .filter(item -> !item.piece().angles().square())
                .forEach(item -> mitred.computeIfAbsent(item.material(), unused -> new ArrayList<>())
                        .add(item.piece()));
        Map<String, CutList.SectionFacts> sections = new LinkedHashMap<>();
        mitred.forEach((material, pieces) -> height(material, pieces)
                .ifPresent(height -> sections.put(material, new CutList.SectionFacts(height, 0))));
        return sections;
    }

    /** Whether each piece is long enough for both its mitres at this height. */
    static boolean suits(Length height, List<Piece> pieces) {
        try {
            pieces.forEach(
                    new Mitres(Saw.IDEAL.withSection(new Section(height, Symmetry.NONE)), Unit.MM)::requirePossible);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private Optional<Length> height(String material, List<Piece> pieces) {
        List<PieceRow> rows = rowsByMaterial.getOrDefault(material, List.of());
        ColumnMap header = rows.get(0).header();
        Optional<Length> inColumn = inColumn(rows).filter(height -> suits(height, pieces));
        Optional<Length> height = inColumn.or(() ->
                ProfileNames.evenHeight(material).filter(size -> !unit.imperial() && !named && suits(size, pieces)));
        inColumn.ifPresent(any -> header.markConsulted(column(header)));
        String of = material.isEmpty() ? "" : " of " + Plain.quote(material);
        findings.note(height.map(size -> "Height" + of + ": " + Lengths.show(size, unit) + ", from "
                        + (inColumn.isPresent() ? "column " + header.name(column(header)) : "its name"))
                .orElse("Height" + of + ": not in the list; mitres nest only with --height"));
        return height;
    }

    /** Only a height that is the same in all the material's rows is the section's. */
    private Optional<Length> inColumn(List<PieceRow> rows) {
        Set<Optional<Length>> heights = rows.stream()
                .filter(row -> !row.line().cell(column(row.header())).isBlank())
                .map(this::height)
                .collect(Collectors.toSet());
        return heights.stream()
                .filter(any -> heights.size() == 1)
                .flatMap(Optional::stream)
                .filter(height -> height.ticks() > 0 && (named || !height.exceeds(HIGHEST_LIKELY)))
                .findFirst();
    }

    /** A list in metres or feet gives its sections in some smaller unit, which it must then name. */
    private Optional<Length> height(PieceRow row) {
        ColumnMap header = row.header();
        Cell cell = row.line().cell(column(header));
        Optional<WrittenLength> written = cell.lengths()
                .min(Comparator.comparing(WrittenLength::number))
                .filter(size -> size.number().doubleValue() < 10_000);
        Optional<Unit> ofLengths = Optional.of(header.heading(header.column(Field.LENGTH)).units().stream()
                        .findFirst()
                        .orElse(row.statedUnit() == null ? unit : row.statedUnit()))
                .filter(own -> own == Unit.MM || own == Unit.IN);
        return written.flatMap(size -> Optional.ofNullable(size.unit())
                .or(() -> header.heading(column(header)).units().stream().findFirst())
                .or(() -> ofLengths)
                .filter(own -> own != Unit.M || size.number().doubleValue() < 10)
                .map(own -> own.length(size.number())));
    }

    private int column(ColumnMap header) {
        return named
                ? header.column(Field.HEIGHT)
                : IntStream.range(0, header.width())
                        .filter(i -> header.heading(i).term() == Term.SIZE
                                && header.heading(i).means(Term.HEIGHT))
                        .findFirst()
                        .orElse(ColumnMap.NONE);
    }
}
