package offcut.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.ReaderException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.reports.print.LabelSize;
import offcut.reports.print.ZplLabels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZplLabelsTest {
    @ParameterizedTest
    @ValueSource(strings = {"100x50", "2x1in", "57x32@300", "100x150"})
    void theCodeScansAndNoTextComesNearIt(String written) throws IOException, ReaderException {
        LabelSize size = LabelSize.parse(written);
        StringWriter zpl = new StringWriter();
        ZplLabels.write(List.of(Sheets.frames("Дуб", "rail")), size, zpl);
        Matcher picture = Pattern.compile("\\^FO(\\d+),(\\d+)\\^GFA,(\\d+),\\3,(\\d+),([0-9A-F:]+)")
                .matcher(zpl.toString());
        assertThat(picture.find()).isTrue();
        int left = Integer.parseInt(picture.group(1));
        int bytes = Integer.parseInt(picture.group(4));
        List<String> rows = Pattern.compile(":|\\w{" + 2 * bytes + "}")
                .matcher(picture.group(5))
                .results()
                .map(MatchResult::group)
                .toList();

        BufferedImage image = new BufferedImage(8 * bytes, rows.size(), BufferedImage.TYPE_INT_RGB);
        String row = "";
        for (int y = 0; y < rows.size(); y++) {
            row = rows.get(y).equals(":") ? row : rows.get(y);
            for (int x = 0; x < 8 * bytes; x++) {
                image.setRGB(x, y, (Character.digit(row.charAt(x / 4), 16) & 8 >> x % 4) == 0 ? 0xFFFFFF : 0);
            }
        }

        assertThat(bytes * rows.size()).isEqualTo(Integer.parseInt(picture.group(3)));
        assertThat(QrScan.requireQuietZone(image)).isEqualTo("P4/1.1|1250 mm|Дуб|A-17|rail");
        assertThat(Integer.parseInt(picture.group(2)) + rows.size()).isLessThanOrEqualTo(size.height());
        assertThat(zpl.toString().split("\\^XZ")[0].lines().filter(line -> line.contains("^A0")))
                .hasSize(4)
                .allMatch(line -> Integer.parseInt(line.replaceAll("\\^FO|,.*", "")) >= left + rows.size());
    }

    @Test
    void aLabelsTextCannotCommandThePrinter() {
        String name = "^XZ~JR_41\\&ž";
        String zpl = Sheets.text(Report.ZPL, Sheets.of(Unit.MM, 2, List.of(new Piece(Sheets.mm(900), 1, name))));

        assertThat(zpl).doesNotContain("~", "\\");
        assertThat(Pattern.compile("\\^XZ").matcher(zpl).results()).hasSize(2);
        assertThat(Pattern.compile("\\^FH\\^FD([^^]*)").matcher(zpl).results())
                .map(field -> URLDecoder.decode(field.group(1).replace('_', '%'), UTF_8))
                .startsWith("900 mm", name, "Bar 1, cut 1");
    }

    @Test
    void aLabelTooSmallForItsCodeIsRefused() {
        assertThatThrownBy(() -> LabelSize.parse("30x20")).hasMessageContaining("from 50x25");
    }
}
