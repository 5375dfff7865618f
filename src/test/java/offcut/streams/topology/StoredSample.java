package offcut.streams.topology;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.streams.backup.BackupLine;
import offcut.streams.cluster.InternalNames;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import offcut.testing.Events;

/** A short history that leaves every kind of entry and mail behind. Run it once when a format is released, to freeze that format. */
final class StoredSample {
    static final String HELD =
            "{'orderId': 'held', 'machine': 'saw 1', 'lines': [{'material': 'Ø 40/3', 'length': 5900, 'quantity': 9, 'label': 'Стойка'}]}";
    static final String FOUND =
            "{'movementId': 'day one', 'material': 'Ø 40/3', 'type': 'FOUND', 'items': [{'length': 1000.5, 'leftoverId': 'A1'}, {'length': 450}]}";

    private static final String ORDER =
            "{'orderId': '%s', 'revision': %d, 'lines': [{'material': 'Ø 40/3', 'length': %d, 'quantity': 1}]}";
    private static final String CALIBRATION = """
            {'calibrationId': '%s', 'material': 'Ø 40/3', 'threshold': %d, 'deadBelow': 500, 'basis': 1000, 'optimalLeftovers': 2,
             'band': {'low': 0, 'high': 6}, 'worth': [{'length': 600, 'worth': -20}, {'length': 6000, 'worth': 4000}],
             'trials': [{'threshold': 600, 'criterion': 12.5, 'leftovers': 2.5}], 'notes': ['A note.'], 'wastePercent': 1.5}""";
    private static final String COMMAND = "{'material': 'Ø 40/3', 'action': '%s', 'subject': '%s'}";

    private StoredSample() {}

    public static void main(String[] arguments) throws IOException {
        DryRun shop = new DryRun();
        List<String> mail = new ArrayList<>();
        shop.onMail((stage, bytes) -> mail.add(line(stage.name().getBytes(StandardCharsets.UTF_8), bytes)));
        play(shop);

        Path folder = Files.createDirectory(
                Files.createDirectories(Path.of("src/test/resources/stored")).resolve("" + StateCodec.VERSION));
        Files.write(folder.resolve("mail.txt"), mail);
        Files.write(
                folder.resolve("entries.txt"),
                shop.store.entrySet().stream()
                        .map(entry -> line(entry.getKey(), entry.getValue()))
                        .toList());
        Files.writeString(folder.resolve("topology.txt"), topology());

        List<BackupLine> export =
                new ArrayList<>(List.of(new BackupLine.Header(StateCodec.VERSION, "2026-12-20T00:00:00Z")));
        shop.store.forEach((key, value) -> export.add(BackupLine.Entry.of(EntryKey.parse(key), value)));
        export.add(new BackupLine.Position("", "offcut.orders", "AAAAAAAAAAAAAAAAAAAAAQ", 0, 7));
        shop.onMail((stage, bytes) -> export.add(BackupLine.Pending.of(stage, "in flight", bytes)));
        shop.publish(Events.of(Topic.ORDERS, ORDER, "in flight", 0, 400));
        export.add(new BackupLine.End(export.size()));
        List<String> lines = new ArrayList<>();
        for (BackupLine line : export) {
            lines.add(StateCodec.JSON.writeValueAsString(line));
        }
        Files.write(folder.resolve("export.jsonl"), lines);
    }

    /** All that decides where the state is found. */
    static String topology() {
        Settings settings = Settings.of(Map.of());
        InternalNames names = InternalNames.of(settings);
        return ShopTopology.build(settings, null, null).describe()
                + names.changelogs(4).toString() + "\n"
                + List.of("a", "HEA200", "Ø 40/3").stream()
                        .map(owner -> InternalNames.partition(owner, 4))
                        .toList() + "\n";
    }

    private static void play(DryRun shop) {
        shop.send(Topic.MATERIALS, """
                {'material': 'Ø 40/3', 'name': 'Tube', 'kerf': 3, 'frontTrim': 10, 'endTrim': 5, 'threshold': 500, 'rackCapacity': 80,
                 'approveCalibrations': true, 'band': {'low': 0, 'high': 9}, 'stock': [{'length': 6000, 'quantity': 6, 'price': 31.5}]}""");
        shop.send(Topic.ORDERS, ORDER, "old", 0, 5900);
        shop.pass(DryRun.RETENTION);
        shop.send(Topic.ORDERS, "{'orderId': 'stray', 'cancelled': true}");
        shop.pass(Duration.ofHours(1));
        shop.send(Topic.STOCK_MOVEMENTS, FOUND);
        shop.send(Topic.ORDERS, ORDER, "a", 0, 990);
        shop.send(Topic.CUT_REPORTS, "{'reportId': '1', 'planId': 'Ø 40/3-P2', 'notFound': ['A1']}");
        shop.send(Topic.ORDERS, ORDER, "b", 0, 2000);
        shop.send(Topic.ORDERS, ORDER, "b", 1, 2100);
        shop.send(Topic.CUT_REPORTS, """
                {'reportId': '2', 'planId': 'Ø 40/3-P3', 'status': 'FINISHED', 'spoiled': [{'length': 990}],
                 'measured': [{'leftoverId': 'L2', 'length': 4990}]}""");
        shop.send(Topic.CALIBRATIONS, CALIBRATION, "c1", 600);
        shop.send(Topic.COMMANDS, COMMAND, "APPROVE_CALIBRATION", "c1");
        shop.send(Topic.CALIBRATIONS, CALIBRATION, "c2", 700);
        shop.send(Topic.COMMANDS, COMMAND, "FAIL_CALIBRATION", "c3");
        shop.send(Topic.COMMANDS, COMMAND, "RESOLVE_ALERT", "none");
        shop.send(Topic.ORDERS, HELD);
    }

    private static String line(byte[] key, byte[] value) {
        return Base64.getEncoder().encodeToString(key) + " "
                + Base64.getEncoder().encodeToString(value);
    }
}
