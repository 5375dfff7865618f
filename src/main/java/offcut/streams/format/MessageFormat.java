package offcut.streams.format;

import static offcut.streams.format.CuttingFormat.constant;
import static offcut.streams.format.CuttingFormat.each;
import static offcut.streams.format.CuttingFormat.ifAny;
import static offcut.streams.format.CuttingFormat.readPieces;
import static offcut.streams.format.CuttingFormat.writePieces;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.shop.message.DeferredRevision;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.MaterialMessage.CutReport;
import offcut.shop.message.MaterialMessage.Move;
import offcut.shop.message.MaterialMessage.Revise;
import offcut.shop.message.Message;
import offcut.shop.message.MonitorMessage;
import offcut.shop.store.UnreadableStateException;
import offcut.stored.StoredArchive;
import offcut.stored.StoredDeferredRevision;
import offcut.stored.StoredDefine;
import offcut.stored.StoredEnvelope;
import offcut.stored.StoredExpired;
import offcut.stored.StoredFailure;
import offcut.stored.StoredItem;
import offcut.stored.StoredLines;
import offcut.stored.StoredMeasured;
import offcut.stored.StoredMove;
import offcut.stored.StoredOrigin;
import offcut.stored.StoredPlaced;
import offcut.stored.StoredReport;
import offcut.stored.StoredReview;
import offcut.stored.StoredRevise;
import offcut.stored.StoredSubmit;
import org.jspecify.annotations.Nullable;

/** The messages on the internal topics, to and from their stored types. Ticks and sweeps never travel, and have none. */
final class MessageFormat {
    private MessageFormat() {}

    static StoredEnvelope write(Envelope envelope) {
        StoredEnvelope stored = new StoredEnvelope();
        stored.setOrigin(ifAny(envelope.origin(), MessageFormat::write));
        Message message = envelope.message();
        if (message instanceof DeskMessage.Submit order) {
            stored.setSubmit(write(order));
        } else if (message instanceof DeskMessage.Expired expired) {
            stored.setExpired(new StoredExpired(expired.material(), expired.revision(), expired.expired()));
        } else if (message instanceof MonitorMessage.Counted counted) {
            stored.setCounted(TuningFormat.write(counted.reading()));
        } else if (message instanceof MonitorMessage.CloseAlert close) {
            stored.setCloseDriftAlert(close.alertId());
        } else {
            writeForMaterial(message, stored);
        }
        return stored;
    }

    static Envelope read(StoredEnvelope stored) {
        Message message = Stream.<@Nullable Message>of(
                        ifAny(stored.getSubmit(), MessageFormat::read),
                        ifAny(
                                stored.getExpired(),
                                each -> new DeskMessage.Expired(
                                        each.getMaterial(), each.getRevision(), each.getExpired())),
                        ifAny(
                                stored.getDefine(),
                                each -> new MaterialMessage.Define(
                                        MaterialFormat.read(each.getMaterial()), each(each.getOnHand(), Length::new))),
                        ifAny(stored.getRevise(), MessageFormat::read),
                        ifAny(
                                stored.getArchive(),
                                each -> new MaterialMessage.Archive(each.getOrderId(), each.getRevision())),
                        ifAny(stored.getMove(), MessageFormat::read),
                        ifAny(stored.getReport(), MessageFormat::read),
                        ifAny(stored.getCalibrated(), each -> new MaterialMessage.Calibrated(TuningFormat.read(each))),
                        ifAny(
                                stored.getCalibrationFailed(),
                                each -> new MaterialMessage.CalibrationFailed(each.getRequestId(), each.getCause())),
                        ifAny(
                                stored.getReview(),
                                each -> new MaterialMessage.Review(each.getCalibrationId(), each.getApproved())),
                        ifAny(stored.getRelease(), BookFormat::read),
                        ifAny(stored.getPutBack(), MaterialMessage.PutBack::new),
                        ifAny(stored.getCloseAlert(), MaterialMessage.CloseAlert::new),
                        ifAny(stored.getCounted(), each -> new MonitorMessage.Counted(TuningFormat.read(each))),
                        ifAny(stored.getCloseDriftAlert(), MonitorMessage.CloseAlert::new))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> UnreadableStateException.later("an internal topic has a kind of message"));
        return new Envelope(message, ifAny(stored.getOrigin(), MessageFormat::read));
    }

    static StoredDeferredRevision write(DeferredRevision deferred) {
        return new StoredDeferredRevision(write(deferred.revision()), OrderFormat.write(deferred.retry()));
    }

    static DeferredRevision read(StoredDeferredRevision deferred) {
        return new DeferredRevision(read(deferred.getRevision()), OrderFormat.read(deferred.getRetry()));
    }

    private static void writeForMaterial(Message message, StoredEnvelope stored) {
        if (message instanceof Revise revision) {
            stored.setRevise(write(revision));
        } else if (message instanceof MaterialMessage.Define define) {
            stored.setDefine(
                    new StoredDefine(MaterialFormat.write(define.material()), each(define.onHand(), Length::ticks)));
        } else if (message instanceof MaterialMessage.Archive archive) {
            stored.setArchive(new StoredArchive(archive.orderId(), archive.revision()));
        } else if (message instanceof Move move) {
            stored.setMove(write(move));
        } else if (message instanceof CutReport report) {
            stored.setReport(write(report));
        } else if (message instanceof MaterialMessage.Calibrated calibrated) {
            stored.setCalibrated(TuningFormat.write(calibrated.result()));
        } else if (message instanceof MaterialMessage.CalibrationFailed failure) {
            stored.setCalibrationFailed(new StoredFailure(failure.requestId(), failure.cause()));
        } else if (message instanceof MaterialMessage.Review review) {
            stored.setReview(new StoredReview(review.calibrationId(), review.approved()));
        } else if (message instanceof MaterialMessage.ReleaseRequest request) {
            stored.setRelease(BookFormat.write(request));
        } else if (message instanceof MaterialMessage.PutBack putBack) {
            stored.setPutBack(putBack.plan());
        } else if (message instanceof MaterialMessage.CloseAlert close) {
            stored.setCloseAlert(close.alertId());
        } else {
            throw new IllegalArgumentException(message + " has no stored form");
        }
    }

    private static StoredSubmit write(DeskMessage.Submit order) {
        List<StoredLines> lines = new ArrayList<>();
        order.lines().forEach((material, pieces) -> lines.add(new StoredLines(material, writePieces(pieces))));
        return new StoredSubmit(
                order.revision(), order.machine(), lines, ifAny(order.dueDate(), LocalDate::toEpochDay));
    }

    private static DeskMessage.Submit read(StoredSubmit order) {
        Map<String, List<Piece>> lines = new LinkedHashMap<>();
        order.getLines().forEach(share -> lines.put(share.getMaterial(), readPieces(share.getPieces())));
        return new DeskMessage.Submit(
                order.getRevision(), order.getMachine(), ifAny(order.getDueDate(), LocalDate::ofEpochDay), lines);
    }

    private static StoredRevise write(Revise revision) {
        return new StoredRevise(
                revision.orderId(),
                revision.revision(),
                revision.machine(),
                writePieces(revision.pieces()),
                ifAny(revision.dueDate(), LocalDate::toEpochDay));
    }

    private static Revise read(StoredRevise revision) {
        return new Revise(
                revision.getOrderId(),
                revision.getRevision(),
                revision.getMachine(),
                ifAny(revision.getDueDate(), LocalDate::ofEpochDay),
                readPieces(revision.getPieces()));
    }

    private static StoredMove write(Move move) {
        return new StoredMove(
                move.movementId(),
                move.kind().name(),
                each(
                        move.items(),
                        item -> new StoredItem(
                                item.length().ticks(),
                                item.quantity(),
                                item.leftoverId(),
                                item.price(),
                                item.lot(),
                                item.location())));
    }

    private static Move read(StoredMove move) {
        return new Move(
                move.getMovementId(),
                constant(Move.Kind.class, move.getKind()),
                each(
                        move.getItems(),
                        item -> new Move.Item(
                                new Length(item.getLength()),
                                item.getQuantity(),
                                item.getLeftoverId(),
                                item.getPrice(),
                                item.getLot(),
                                item.getLocation())));
    }

    private static StoredReport write(CutReport report) {
        return new StoredReport(
                report.reportId(),
                report.plan(),
                report.kind().name(),
                report.machine(),
                each(
                        report.measured(),
                        one -> new StoredMeasured(one.leftoverId(), one.length().ticks())),
                report.notFound(),
                writePieces(report.spoiled()),
                report.lots(),
                each(report.placed(), one -> new StoredPlaced(one.leftoverId(), one.location())));
    }

    private static CutReport read(StoredReport report) {
        return new CutReport(
                report.getReportId(),
                report.getPlan(),
                constant(CutReport.Kind.class, report.getKind()),
                report.getMachine(),
                each(
                        report.getMeasured(),
                        one -> new CutReport.Measured(one.getLeftoverId(), new Length(one.getLength()))),
                List.copyOf(report.getNotFound()),
                readPieces(report.getSpoiled()),
                List.copyOf(report.getLots()),
                each(report.getPlaced(), one -> new CutReport.Placed(one.getLeftoverId(), one.getLocation())));
    }

    private static StoredOrigin write(Origin origin) {
        return new StoredOrigin(
                origin.topic(),
                origin.partition(),
                origin.offset(),
                origin.key(),
                origin.value(),
                origin.truncated(),
                origin.id(),
                origin.user());
    }

    private static Origin read(StoredOrigin origin) {
        return new Origin(
                origin.getTopic(),
                origin.getPartition(),
                origin.getOffset(),
                origin.getKey(),
                origin.getValue(),
                origin.getTruncated(),
                origin.getId(),
                origin.getUser());
    }
}
