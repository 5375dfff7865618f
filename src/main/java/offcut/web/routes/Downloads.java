package offcut.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import offcut.reports.CutSheet;
import offcut.reports.Report;
import offcut.shop.order.PlanState;
import offcut.text.Plain;
import offcut.web.http.BrowserRules;
import offcut.web.http.Call;
import offcut.web.http.HeavyWork;
import offcut.web.http.Refusal;
import offcut.web.views.Sheets;

/** Answers with plans as a document. */
public record Downloads(HeavyWork heavy) {
    private static final int LONGEST_NAME = 60;

    /** Empty for JSON. */
    static Optional<Report> wanted(Call call) {
        return call.parameter("format").filter("json"::equalsIgnoreCase).isPresent()
                ? Optional.empty()
                : call.choice("format", Report.class);
    }

    void send(Call call, Report report, String id, List<PlanState> plans) {
        if (plans.isEmpty()) {
            throw new Refusal(
                    HttpStatus.CONFLICT, Plain.quote(id) + " has no plan in force, so there is nothing to print");
        }
        List<CutSheet> sheets = plans.stream().map(Sheets::of).toList();
        // In memory, so that a slow download does not hold a turn, and a failure is an error and not half a file.
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        heavy.run(() -> report.write(sheets, document));
        if (report.isText()) {
            BrowserRules.allowOnlyInlineStyles(call.http());
        } else {
            BrowserRules.allowViewer(call.http());
        }
        call.http()
                .header("Content-Disposition", disposition(report, id))
                .contentType(report.mediaType())
                .result(document.toByteArray());
    }

    /** RFC 6266. Only letters and digits of the id reach the name. */
    private static String disposition(Report report, String id) {
        String name = Plain.shorten(id, LONGEST_NAME).replaceAll("[^\\p{L}\\p{N}]+", "-")
                + (report == Report.LABELS ? "-labels." : "-cuts.")
                + report.extension();
        boolean saved = report == Report.CSV || report == Report.XLSX;
        return (saved ? "attachment" : "inline") + "; filename=\"" + name.replaceAll("[^\\w.-]", "_")
                + "\"; filename*=UTF-8''" + URLEncoder.encode(name, UTF_8);
    }
}
