package offcut.reports.saw;

import java.nio.charset.Charset;
import java.util.List;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/**
 * How one saw wants its rows.
 *
 * @param unit null for the plan's own
 * @param decimals the fixed number of a length's decimals, or null for as many as it has
 * @param squareAngle 0 or 90: what is written for a square end
 * @param fileName the name of a plan's file, with {plan} in it
 */
public record SawTemplate(
        List<TemplateColumn> columns,
        char separator,
        boolean decimalComma,
        @Nullable Unit unit,
        @Nullable Integer decimals,
        int squareAngle,
        Charset encoding,
        boolean header,
        boolean crlf,
        String fileName) {
    /** A column of the plan's cuts by its name, or a fixed text. */
    public record TemplateColumn(String heading, String value, boolean fixed) {}

    public SawTemplate {
        columns = List.copyOf(columns);
    }

    /** Reads a template's text. The name is for messages. */
    public static SawTemplate parse(String name, byte[] content) {
        return new TemplateParser(name).parse(content);
    }
}
