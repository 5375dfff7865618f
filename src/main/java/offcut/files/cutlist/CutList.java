package offcut.files.cutlist;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.files.CutListOptions;
import offcut.files.DateOrder;
import offcut.files.Field;
import offcut.files.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The pieces in a table or in a trade's files, and how they were read.
 *
 * @param sections by material, where the list tells of its section
 * @param squareAngle 0 or 90, if the user or the list has shown which is a square end
 * @param dateOrder the order of day and month, if the user or the list has shown it
 * @param notes how the file was understood: its encoding, the columns used, the lines skipped
 * @param warnings what may not be as the user meant it
 */
public record CutList(
        List<Item> rows,
        Map<String, SectionFacts> sections,
        List<UsedColumn> columns,
        @Nullable Integer squareAngle,
        @Nullable DateOrder dateOrder,
        List<String> notes,
        List<String> warnings) {
    /** One row of pieces. The material, the order number and the id are empty if the file has none. */
    public record Item(
            int line,
            String material,
            Piece piece,
            String order,
            String id,
            @Nullable LocalDate dueDate) {

        Item withQuantity(int quantity) {
            return new Item(line, material, piece.withQuantity(quantity), order, id, dueDate);
        }
    }

    /** A column that was read, counted from 1. It is known by its heading if no other column has the same. */
    public record UsedColumn(Field field, int number, String heading, boolean knownByHeading) {}

    /** The height across which a material's mitres run, and its weight. Each is 0 if the list does not give it. */
    public record SectionFacts(Length height, double kilogramsPerMetre) {}

    public CutList {
        rows = List.copyOf(rows);
        sections = Map.copyOf(sections);
        columns = List.copyOf(columns);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** Reads at least one row, or throws a {@code BadInputException} whose message has a line for each bad cell. */
    public static CutList read(InputFile file, CutListOptions options) {
        return readWithDueDates(file, options.withoutDates());
    }

    /** As {@link #read}, for a caller that uses the dates. Only then can a date stop the reading. */
    public static CutList readWithDueDates(InputFile file, CutListOptions options) {
        return new CutListReader(file, options).read();
    }

    public Optional<Length> height(String material) {
        return Optional.ofNullable(sections.get(material))
                .map(SectionFacts::height)
                .filter(height -> height.ticks() > 0);
    }

    /** In kilograms. */
    public Optional<Double> weightPerMetre(String material) {
        return Optional.ofNullable(sections.get(material))
                .map(SectionFacts::kilogramsPerMetre)
                .filter(weight -> weight > 0);
    }

    /** Materials come in the order of their first rows. */
    public Map<String, List<Piece>> piecesByMaterial() {
        return byMaterial(Item::piece);
    }

    /** The same, but each piece names its order. */
    public Map<String, List<Piece>> piecesWithOrders() {
        return byMaterial(row -> row.piece().withOrderId(row.order()));
    }

    private Map<String, List<Piece>> byMaterial(Function<Item, Piece> piece) {
        Map<String, List<Piece>> pieces = new LinkedHashMap<>();
        for (Item row : rows) {
            pieces.computeIfAbsent(row.material(), unused -> new ArrayList<>()).add(piece.apply(row));
        }
        return pieces;
    }

    /** Each material's orders, in the order of their first rows. */
    public Map<String, List<List<Piece>>> ordersByMaterial() {
        Map<String, Map<String, List<Piece>>> grouped = new LinkedHashMap<>();
        for (Item row : rows) {
            grouped.computeIfAbsent(row.material(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(row.order(), unused -> new ArrayList<>())
                    .add(row.piece());
        }
        Map<String, List<List<Piece>>> orders = new LinkedHashMap<>();
        grouped.forEach((material, byNumber) -> orders.put(material, List.copyOf(byNumber.values())));
        return orders;
    }

    /** The earliest due date of each order of one material, in the order of their first rows. */
    public Map<String, Optional<LocalDate>> dueDates(String material) {
        Map<String, Optional<LocalDate>> dates = new LinkedHashMap<>();
        for (Item row : rows) {
            if (row.material().equals(material)) {
                dates.merge(
                        row.order(),
                        Optional.ofNullable(row.dueDate()),
                        (one, other) ->
                                Stream.concat(one.stream(), other.stream()).min(Comparator.naturalOrder()));
            }
        }
        return dates;
    }
}
