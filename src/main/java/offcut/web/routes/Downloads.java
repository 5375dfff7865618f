package offcut.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import offcut.buying.PurchaseList;
import offcut.files.InputFile;
import offcut.reports.Report;
import offcut.reports.print.LabelSize;
import offcut.reports.print.ZplLabels;
import offcut.reports.saw.SawRows;
import offcut.reports.saw.SawTemplate;
import offcut.reports.sheet.BookedSheets;
import offcut.reports.sheet.CutSheet;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.order.PlanState;
import offcut.text.Plain;
import offcut.web.http.BrowserRules;
import offcut.web.http.Call;
import offcut.web.http.HeavyWork;
import offcut.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** Answers with plans or a purchase list as a document. */
public record Downloads(HeavyWork heavy, @Nullable SawTemplate template, LabelSize labelSize) {
    private static final int LONGEST_NAME = 60;

    public static Downloads of(HeavyWork heavy, Settings settings) {
        SawTemplate template = settings.optional(Setting.SAW_TEMPLATE)
                .map(file ->
                        SawTemplate.parse(file, InputFile.read(Path.of(file)).bytes()))
                .orElse(null);
        return new Downloads(heavy, template, LabelSize.parse(settings.text(Setting.LABEL_SIZE)));
    }

    /** Empty for JSON. */
    static Optional<Report> wanted(Call call) {
        return call.parameter("format").filter("json"::equalsIgnoreCase).isPresent()
                ? Optional.empty()
                : call.choice("format", Report.class);
    }

    void send(Call call, Report report, String id, List<PlanState> plans) {
        if (plans.isEmpty()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    Plain.quote(id)
                            + " has no plan in force, so there is nothing to print. It may wait for stock or for its release; its status says which");
        }
        List<CutSheet> sheets = plans.stream().map(BookedSheets::of).toList();
        // In memory, so that a slow download does not hold a turn, and a failure is an error and not half a file.
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        SawTemplate rows = report == Report.CSV && call.flag("template").orElse(false) ? template : null;
        heavy.run(() -> write(report, rows, sheets, document));
        boolean labels = report == Report.LABELS || report == Report.ZPL;
        answer(call, report, id, labels ? "-labels." : "-cuts.", document);
        if (rows != null) {
            call.http().contentType("text/csv; charset=" + rows.encoding());
        }
    }

    void send(Call call, Report report, PurchaseList purchases) {
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        heavy.run(() -> report.write(List.of(), purchases, document));
        answer(call, report, "purchase", "-list.", document);
    }

    private static void answer(Call call, Report report, String id, String suffix, ByteArrayOutputStream document) {
        if (report.isText()) {
            BrowserRules.allowOnlyInlineStyles(call.http());
        } else {
            BrowserRules.allowViewer(call.http());
        }
        call.http()
                .header("Content-Disposition", disposition(report, id, suffix))
                .contentType(report.mediaType())
                .result(document.toByteArray());
    }

    private void write(Report report, @Nullable SawTemplate rows, List<CutSheet> sheets, OutputStream out) {
        try {
            if (rows != null) {
                SawRows.write(rows, sheets, out);
            } else if (report == Report.ZPL) {
                report.requireFit(sheets);
                ZplLabels.write(sheets, labelSize, new OutputStreamWriter(out, UTF_8));
            } else {
                report.write(sheets, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** RFC 6266. Only letters and digits of the id reach the name. */
    private static String disposition(Report report, String id, String suffix) {
        String name = Plain.shorten(id, LONGEST_NAME).replaceAll("[^\\p{L}\\p{N}]+", "-") + suffix + report.extension();
        boolean saved = report == Report.CSV || report == Report.XLSX || report == Report.ZPL;
        return (saved ? "attachment" : "inline") + "; filename=\"" + name.replaceAll("[^\\w.-]", "_")
                + "\"; filename*=UTF-8''" + URLEncoder.encode(name, UTF_8);
    }
}
