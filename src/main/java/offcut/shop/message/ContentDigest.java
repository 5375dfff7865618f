package offcut.shop.message;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Angles;
import offcut.cutting.Piece;
import offcut.shop.order.Tally;

/** Tells a repeat of an event from another with the same id. Digests are stored, so what goes into one must never change. */
public final class ContentDigest {
    private static final String BETWEEN = "\0";

    private ContentDigest() {}

    /** The same whatever the order of the lines, or the unit that they were written in. */
    public static long of(DeskMessage.Submit order) {
        Stream<String> lines = order.lines().entrySet().stream()
                .flatMap(entry -> Tally.of(entry.getValue()).pieces().stream()
                        .map(piece -> entry.getKey() + BETWEEN + text(piece)));
        String head =
                Objects.toString(order.machine(), "") + (order.dueDate() == null ? "" : BETWEEN + order.dueDate());
        return digest(order.lines().isEmpty() ? "" : head, lines);
    }

    public static long of(MaterialMessage.ReleaseRequest release) {
        return digest(release.through() + " " + Objects.toString(release.machine(), ""), release.orderIds().stream());
    }

    public static long of(MaterialMessage.Move move) {
        return digest(
                move.kind().name(),
                move.items().stream()
                        .map(item -> item.length().ticks() + " " + item.quantity() + " "
                                + (item.price() == null ? 0 : Double.doubleToLongBits(item.price())) + " "
                                + item.leftoverId()
                                + (item.lot() == null ? "" : BETWEEN + "lot " + item.lot())
                                + (item.location() == null ? "" : BETWEEN + "at " + item.location())));
    }

    public static long of(MaterialMessage.CutReport report) {
        Stream<String> lines = Stream.of(
                        report.measured().stream()
                                .map(each -> "measured " + each.length().ticks() + " " + each.leftoverId()),
                        report.notFound().stream().map(id -> "not found " + id),
                        Stream.of(report.lots())
                                .filter(lots -> !lots.isEmpty())
                                .map(lots -> "lots " + String.join(BETWEEN, lots)),
                        report.placed().stream().map(each -> "placed " + each.leftoverId() + BETWEEN + each.location()),
                        Tally.of(report.spoiled()).pieces().stream().map(piece -> "spoiled " + text(piece)))
                .flatMap(Function.identity());
        return digest(report.kind() + " " + Objects.toString(report.machine(), ""), lines);
    }

    private static String text(Piece piece) {
        return piece.length().ticks()
                + BETWEEN
                + piece.quantity()
                + BETWEEN
                + piece.label().length()
                + BETWEEN
                + piece.label()
                + (piece.angles().square() && !piece.optional()
                        ? ""
                        : BETWEEN + text(piece.angles()) + " " + piece.optional())
                + (piece.orderId().isEmpty() ? "" : BETWEEN + piece.orderId())
                + (piece.lot().isEmpty() ? "" : BETWEEN + "lot " + piece.lot());
    }

    private static String text(Angles angles) {
        return Stream.of(angles.start(), angles.end(), angles.secondStart(), angles.secondEnd())
                .map(Double::toHexString)
                .collect(Collectors.joining(" "));
    }

    private static long digest(String head, Stream<String> lines) {
        String content = head + BETWEEN + lines.sorted().collect(Collectors.joining(BETWEEN));
        try {
            return ByteBuffer.wrap(
                            MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8)))
                    .getLong();
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
