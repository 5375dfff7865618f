package offcut.reports.saw;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import offcut.cutting.Angles;
import offcut.cutting.BadInputException;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.reports.saw.SawTemplate.TemplateColumn;
import offcut.reports.sheet.CutSheet;
import offcut.reports.table.CutRows;
import offcut.text.Plain;

/** The cuts of plans in a template's columns, numbers and encoding. */
public final class SawRows {
    static final List<String> VALUES = CutRows.ALL_HEADINGS;

    private static final Set<String> LENGTHS = Set.of("length", "stockLength", "remainder", "shortPoint", "position");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final int MOST_DECIMALS = 6;

    private final SawTemplate template;
    private final CharsetEncoder encoder;

    private SawRows(SawTemplate template) {
        this.template = template;
        this.encoder = template.encoding().newEncoder();
    }

    /** Refuses plans with angles for which the template has no column, since the saw would cut them square. */
    public static void requireFit(SawTemplate template, List<CutSheet> sheets) {
        List<Angles> angles = sheets.stream()
                .flatMap(sheet -> sheet.plan().patterns().stream())
                .flatMap(pattern -> pattern.pieces().stream())
                .map(Piece::angles)
                .toList();
        List<String> needed = new ArrayList<>();
        needed.addAll(angles.stream().allMatch(Angles::square) ? List.of() : List.of("startAngle", "endAngle"));
        needed.addAll(
                angles.stream().anyMatch(Angles::compound) ? List.of("secondStartAngle", "secondEndAngle") : List.of());
        template.columns().stream().filter(column -> !column.fixed()).forEach(column -> needed.remove(column.value()));
        if (!needed.isEmpty()) {
            throw new BadInputException("the plan has mitres that the saw would not be told of; add the columns "
                    + String.join(" and ", needed) + " to the template");
        }
    }

    /** Leaves the stream open. */
    public static void write(SawTemplate template, List<CutSheet> sheets, OutputStream out) throws IOException {
        requireFit(template, sheets);
        SawRows rows = new SawRows(template);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, template.encoding()));
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(template.separator())
                .lineDelimiter(template.crlf() ? LineDelimiter.CRLF : LineDelimiter.LF)
                .build(text);
        if (template.header()) {
            csv.writeRecord(template.columns().stream()
                    .map(column -> rows.encodable(column.heading()))
                    .toList());
        }
        for (CutSheet sheet : sheets) {
            CutRows.writeAll(
                    List.of(sheet),
                    row -> csv.writeRecord(template.columns().stream()
                            .map(column -> rows.cell(column, row, sheet.plan().unit()))
                            .toList()));
        }
        csv.flush();
    }

    private String cell(TemplateColumn column, List<Object> row, Unit ofPlan) {
        if (column.fixed()) {
            return encodable(column.value());
        }
        Unit unit = Objects.requireNonNullElse(template.unit(), ofPlan);
        Object value = column.value().equals("unit") ? unit.symbol() : row.get(VALUES.indexOf(column.value()));
        if (value instanceof String text) {
            return Plain.notFormula(encodable(text));
        }
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        BigDecimal number = new BigDecimal(value.toString());
        if (LENGTHS.contains(column.value())) {
            number = length(unit == ofPlan ? number : unit.number(ofPlan.length(number)));
        } else if (column.value().endsWith("Angle")) {
            number = (template.squareAngle() == 0
                            ? number
                            : BigDecimal.valueOf(90).subtract(number))
                    .stripTrailingZeros();
        }
        return number.toPlainString().replace('.', template.decimalComma() ? ',' : '.');
    }

    private BigDecimal length(BigDecimal exact) {
        Integer decimals = template.decimals();
        return decimals == null
                ? exact.setScale(MOST_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros()
                : exact.setScale(decimals, RoundingMode.HALF_UP);
    }

    /** A letter that the encoding lacks loses its accent, or else becomes a question mark. */
    private String encodable(String text) {
        if (encoder.canEncode(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        text.codePoints().mapToObj(Character::toString).forEach(letter -> {
            String bare = ACCENTS.matcher(Normalizer.normalize(letter, Normalizer.Form.NFD))
                    .replaceAll("");
            plain.append(encoder.canEncode(letter) ? letter : encoder.canEncode(bare) ? bare : "?");
        });
        return plain.toString();
    }
}
