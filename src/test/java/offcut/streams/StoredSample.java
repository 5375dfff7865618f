package offcut.streams;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import offcut.messaging.Topic;
import offcut.messaging.avro.SchemaText;
import offcut.shop.store.Table;
import offcut.streams.backup.BackupLine;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import offcut.streams.topology.DryRun;
import offcut.streams.topology.TopologyNames;
import offcut.testing.Events;

/** A short history that leaves every kind of entry and message behind. Run it once for a new format, to freeze that format. */
final class StoredSample {
    static final String MATERIAL = "Ø 40/3";
    static final String HELD =
            "{'orderId': 'held', 'machine': 'saw 1', 'lines': [{'material': 'Ø 40/3', 'length': 5900, 'quantity': 9, 'label': 'Стойка'}]}";
    static final String FOUND =
            "{'movementId': 'day one', 'material': 'Ø 40/3', 'type': 'FOUND', 'items': [{'length': 1000.5, 'leftoverId': 'A1'}, {'length': 450}]}";
    static final String ORDER =
            "{'orderId': '%s', 'revision': %d, 'lines': [{'material': 'Ø 40/3', 'length': %d, 'quantity': 1}]}";
    private static final String CALIBRATION = """
            {'calibrationId': '%s', 'material': 'Ø 40/3', 'threshold': %d, 'deadBelow': 500, 'basis': 1000, 'optimalLeftovers': 2,
             'band': {'low': 0, 'high': 6}, 'worth': [{'length': 600, 'worth': -20}, {'length': 6000, 'worth': 4000}],
             'trials': [{'threshold': 600, 'criterion': 12.5, 'leftovers': 2.5}], 'notes': ['A note.'], 'wastePercent': 1.5}""";
    private static final String COMMAND = "{'material': 'Ø 40/3', 'action': '%s', 'subject': '%s'}";
    private static final String OTHER =
            "{'orderId': '%s', 'revision': %d, 'lines': [{'material': 'other', 'length': %d, 'quantity': 1}]}";

    private StoredSample() {}

    public static void main(String[] arguments) throws IOException {
        DryRun shop = new DryRun();
        List<String> messages = new ArrayList<>();
        shop.onMessage((owner, bytes) -> messages.add(line(owner.getBytes(StandardCharsets.UTF_8), bytes)));
        play(shop);
        Path folder = Files.createDirectory(Path.of("src/test/resources/stored").resolve("" + StateCodec.VERSION));
        Files.write(folder.resolve("messages.txt"), messages);
        Files.write(
                folder.resolve("entries.txt"),
                shop.store.entrySet().stream()
                        .map(entry -> line(entry.getKey(), entry.getValue()))
                        .toList());
        Files.writeString(folder.resolve("topology.txt"), TopologyNames.today());
        Files.write(
                folder.resolve("schemas.jsonl"),
                Stream.concat(
                                Stream.of(StateCodec.ENVELOPES),
                                Table.ALL.stream().map(StateCodec::of))
                        .map(codec -> SchemaText.portable(codec.schema()))
                        .distinct()
                        .toList());

        List<BackupLine> export =
                new ArrayList<>(List.of(new BackupLine.Header(StateCodec.VERSION, "2026-12-20T00:00:00Z")));
        shop.store.forEach((key, value) -> export.add(BackupLine.Entry.of(EntryKey.parse(key), value)));
        export.add(new BackupLine.Position("", "offcut.orders", "AAAAAAAAAAAAAAAAAAAAAQ", 0, 7));
        shop.onMessage((owner, bytes) -> export.add(BackupLine.Pending.of(owner, bytes)));
        shop.publish(Events.of(Topic.ORDERS, ORDER, "in flight", 0, 400));
        export.add(new BackupLine.End(export.size()));
        List<String> lines = new ArrayList<>();
        for (BackupLine line : export) {
            lines.add(BackupLine.JSON.writeValueAsString(line));
        }
        Files.write(folder.resolve("export.jsonl"), lines);
    }

    /** Each line of such a file, as its key and its value. */
    static List<byte[][]> read(int format, String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/stored", "" + format, file)).stream()
                .map(line -> Arrays.stream(line.split(" "))
                        .map(Base64.getDecoder()::decode)
                        .toArray(byte[][]::new))
                .toList();
    }

    private static void play(DryRun shop) {
        shop.send(Topic.MATERIALS, """
                {'material': 'Ø 40/3', 'name': 'Tube', 'kerf': 3, 'frontTrim': 10, 'endTrim': 5, 'threshold': 500, 'rackCapacity': 80,
                 'approveCalibrations': true, 'band': {'low': 0, 'high': 9}, 'stock': [{'length': 6000, 'onHand': 6, 'price': 31.5}]}""");
        shop.send(Topic.ORDERS, ORDER, "old", 0, 5900);
        shop.pass(DryRun.RETENTION);
        shop.send(Topic.ORDERS, "{'orderId': 'stray', 'cancelled': true}");
        shop.send(Topic.STOCK_MOVEMENTS, FOUND);
        shop.send(Topic.ORDERS, ORDER, "a", 0, 990);
        shop.send(
                Topic.CUT_REPORTS, "{'reportId': '1', 'planId': 'Ø 40/3-P2', 'notFound': ['A1'], 'machine': 'north'}");
        shop.send(Topic.ORDERS, ORDER, "b", 0, 2000);
        shop.send(Topic.ORDERS, ORDER, "c", 0, 2100);
        shop.send(Topic.ORDERS, ORDER, "b", 1, 2100);
        shop.send(Topic.CUT_REPORTS, """
                {'reportId': '2', 'planId': 'Ø 40/3-P3', 'status': 'FINISHED', 'spoiled': [{'length': 990}],
                 'measured': [{'leftoverId': 'L2', 'length': 4990}]}""");
        shop.send(Topic.CALIBRATIONS, CALIBRATION, "c1", 600);
        shop.send(Topic.COMMANDS, COMMAND, "APPROVE_CALIBRATION", "c1");
        shop.send(Topic.CALIBRATIONS, CALIBRATION, "c2", 700);
        shop.send(Topic.COMMANDS, COMMAND, "FAIL_CALIBRATION", "c3");
        shop.send(Topic.COMMANDS, COMMAND, "RESOLVE_ALERT", "none");
        shop.send(Topic.COMMANDS, COMMAND, "RESOLVE_ALERT", "Ø 40/3-LEFTOVER_DRIFT-1");
        shop.send(Topic.ORDERS, HELD);
        playBookAndLots(shop);
        playFaults(shop);
    }

    private static void playBookAndLots(DryRun shop) {
        shop.send(Topic.MATERIALS, """
                {'material': 'pooled', 'threshold': 500, 'height': 60, 'symmetry': 'full', 'maxPieces': 9, 'maxStockLengths': 2, 'weightPerMetre': 2.5,
                 'currency': 'EUR', 'stock': [{'length': 6000, 'quantity': 0, 'pricePerKg': 2}], 'offered': [{'length': 5000, 'to': 7000, 'step': 500}],
                 'pooling': {'cutAheadDays': 2, 'releaseAt': '06:30', 'timeZone': 'Europe/Berlin'}}""");
        shop.send(Topic.STOCK_MOVEMENTS, """
                {'movementId': 'heat', 'material': 'pooled', 'type': 'RECEIPT', 'items': [{'length': 6000, 'quantity': 5, 'lot': 'H1'}]}""");
        shop.send(Topic.STOCK_MOVEMENTS, """
                {'movementId': 'shelf', 'material': 'pooled', 'type': 'FOUND', 'items': [{'length': 1000, 'lot': 'H0', 'location': 'B-4'}]}""");
        String order = """
                {'orderId': '%s', 'dueDate': '%s', 'lines': [{'material': 'pooled', 'length': %d, 'quantity': 1, 'startAngle': 45, 'lot': '%s'}]}""";
        shop.send(Topic.ORDERS, order, "p1", "2100-01-04", 990, "");
        shop.send(Topic.ORDERS, order, "p2", "2100-01-04", 5200, "");
        shop.send(Topic.ORDERS, order, "p3", "2100-02-01", 3000, "H1");
        shop.send(Topic.COMMANDS, "{'material': 'pooled', 'action': 'RELEASE', 'subject': 'first'}");
        shop.pass(Duration.ofSeconds(2));
        shop.settle();
        shop.send(Topic.CUT_REPORTS, """
                {'reportId': '3', 'planId': 'pooled-P1', 'lots': ['H2'], 'placed': [{'leftoverId': 'L2', 'location': 'B-5'}]}""");
        shop.send(Topic.COMMANDS, "{'material': 'pooled', 'action': 'PUT_BACK', 'subject': 'pooled-P1'}");
        shop.send(Topic.CALIBRATIONS, """
                {'calibrationId': 'c4', 'material': 'pooled', 'threshold': 600, 'optimalLeftovers': 2, 'band': {'low': 0, 'high': 6},
                 'stockAdvice': {'options': [{'lengths': [6500], 'wastePercent': 1.5, 'savedMetres': 80, 'metresUncertainty': 9, 'savedMoney': 400}]}}""");
    }

    /** A promise and a deferred revision outlast an event only after a fault. */
    private static void playFaults(DryRun shop) {
        shop.send(Topic.MATERIALS, "{'material': 'other', 'threshold': 500, 'stock': [{'length': 6000}]}");
        shop.send(Topic.ORDERS, OTHER, "maker", 0, 2000);
        shop.send(Topic.ORDERS, OTHER, "fetcher", 0, 3900);
        shop.onWrite(change -> {
            if (change.id().equals("deferred") && change.table().equals(Table.ORDERS)
                    || change.table().equals(Table.PLANS) && change.id().equals(Table.id(3))) {
                throw new IllegalStateException("a fault");
            }
        });
        shop.send(Topic.ORDERS, OTHER, "maker", 1, 2100);
        shop.send(Topic.ORDERS, OTHER, "deferred", 0, 1000);
    }

    private static String line(byte[] key, byte[] value) {
        return Base64.getEncoder().encodeToString(key) + " "
                + Base64.getEncoder().encodeToString(value);
    }
}
