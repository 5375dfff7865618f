package offcut.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import offcut.ops.SawFolderSync;
import offcut.reports.saw.SawFolder;
import offcut.testing.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service's side of files: the saw's folder and template, thermal labels, and saved readings. */
class SawFilesIT {
    @TempDir
    private static Path folder;

    private static Path saw;
    private static Site site;

    @BeforeAll
    static void start() throws IOException {
        saw = Files.createDirectory(folder.resolve("saw"));
        site = Site.start(
                folder.resolve("state"),
                "saw.folder",
                saw.toString(),
                "saw.template",
                "examples/saw-template.txt",
                "label.size",
                "4x2in");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void theFolderFollowsThePlansAndAFileThatTheSawTookIsNotSentAgain() throws IOException {
        SawFolder watched = SawFolderSync.folder(site.service().settings()).orElseThrow();
        site.define("oak", "{'stock': [{'length': 6000}]}");
        site.order("before", "oak", 5990, 1);
        try (SawFolderSync unused = SawFolderSync.start(site.service(), watched)) {
            site.order("taken", "oak", 5991, 1);
            site.order("withdrawn", "oak", 5992, 1);
            awaitFiles("oak-P1.csv", "oak-P2.csv", "oak-P3.csv");
            assertThat(Files.readAllLines(saw.resolve("oak-P3.csv"))).endsWith("1;5992,0;90;90;;1");
            cancel("withdrawn");
            awaitFiles("oak-P1.csv", "oak-P2.csv");
        }
        Files.delete(saw.resolve("oak-P2.csv"));
        cancel("before");
        site.order("meanwhile", "oak", 5993, 1);

        try (SawFolderSync unused = SawFolderSync.start(site.service(), watched)) {
            awaitFiles("oak-P4.csv");
            Path away = Files.move(saw, folder.resolve("away"));
            site.order("outage", "oak", 5994, 1);
            Files.move(away, saw);
            awaitFiles("oak-P4.csv", "oak-P5.csv");
        }
    }

    @Test
    void downloadsFollowTheTemplateAndTheLabelSize() {
        site.define("ash", "{'stock': [{'length': 6000}]}");
        site.order("A", "ash", 900, 1);

        assertThat(site.get("/api/orders/A?format=csv&template=true").body()).startsWith("BAR;LENGTH;");
        assertThat(site.get("/api/orders/A?format=csv").body()).startsWith("material,bar,");
        assertThat(site.get("/api/plans/ash-P1?format=zpl").body()).startsWith("^XA^CI28^PW812^LL406");
    }

    @Test
    void aReadingThatOneListGaveReadsTheNext() {
        String learned = site.call(
                        "POST",
                        "/api/cut-lists?material=m&unit=cm&column.length=1&column.quantity=2",
                        "Span;Wanted\n90;2")
                .json()
                .get("reading")
                .toString();

        assertThat(site.call("PUT", "/api/list-readings/erp", learned).status()).isEqualTo(200);

        assertThat(site.get("/api/list-readings")
                        .json()
                        .at("/items/0/reading/column.length")
                        .asText())
                .isEqualTo("Span");
        assertThat(site.call("POST", "/api/cut-lists?material=m&reading=erp&sets=2", "Wanted;Span\n3;80")
                        .body())
                .contains("\"length\":80", "\"quantity\":6", "\"unit\":\"cm\"");
        assertThat(site.call("POST", "/api/cut-lists?reading=../erp", "Length\n1")
                        .body())
                .contains("cannot name a reading");
        assertThat(site.call("PUT", "/api/list-readings/erp", "{'unti': 'cm'}").body())
                .contains("did you mean");
    }

    @Test
    void aDstvPartBecomesAnOrderWithItsAngles() throws IOException {
        String answer = site.call(
                        "POST", "/api/cut-lists?id=R", Files.readString(Path.of("examples/lists/dstv/R1.nc1")))
                .body();

        assertThat(answer).contains("IPE200 S355J2", "\"startAngle\":-10", "\"endAngle\":10", "heights are not sent");
    }

    private static void cancel(String orderId) {
        site.send("POST", "/api/orders", "{'orderId': '%s', 'revision': 1, 'cancelled': true, 'lines': []}", orderId);
        site.awaitOrder(orderId, "CANCELLED");
    }

    private static void awaitFiles(String... names) {
        await().atMost(TestService.PATIENCE)
                .untilAsserted(() -> assertThat(saw.toFile().list((parent, name) -> name.startsWith("oak")))
                        .containsExactlyInAnyOrder(names));
    }
}
