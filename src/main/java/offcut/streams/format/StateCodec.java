package offcut.streams.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.avro.Generated;
import offcut.shop.store.Change;
import offcut.shop.store.Table;
import offcut.shop.store.UnreadableStateException;
import offcut.stored.StoredAlert;
import offcut.stored.StoredArchivedOrder;
import offcut.stored.StoredBars;
import offcut.stored.StoredBookEntry;
import offcut.stored.StoredCalibration;
import offcut.stored.StoredClaim;
import offcut.stored.StoredCounters;
import offcut.stored.StoredDeferredRevision;
import offcut.stored.StoredEnvelope;
import offcut.stored.StoredLeftover;
import offcut.stored.StoredLotBars;
import offcut.stored.StoredLotUse;
import offcut.stored.StoredMaterial;
import offcut.stored.StoredMonitor;
import offcut.stored.StoredOrderHeader;
import offcut.stored.StoredOrderPart;
import offcut.stored.StoredPastOrder;
import offcut.stored.StoredPendingRelease;
import offcut.stored.StoredPlan;
import offcut.stored.StoredPromise;
import offcut.stored.StoredRackChange;
import offcut.stored.StoredReading;
import offcut.stored.StoredSeenId;
import offcut.stored.StoredTime;
import offcut.stored.StoredWaitingOrder;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one kind of stored value: one byte for the format, then the value. It reads every released format, writes
 * the latest, and needs no registry. The types of that format are in {@code src/main/avro/stored.avdl}.
 */
public final class StateCodec<T> {
    /** Raise it only with a change that an older instance must not read past. */
    public static final int VERSION = 2;

    static {
        Generated.trust();
    }

    public static final StateCodec<Envelope> ENVELOPES =
            codec(Format1.ENVELOPE, StoredEnvelope.class, MessageFormat::write, MessageFormat::read);

    private static final Map<String, StateCodec<?>> TABLES = Map.ofEntries(
            table(Table.HEADERS, StoredOrderHeader.class, OrderFormat::write, OrderFormat::read),
            table(Table.STRAY_CANCELLATIONS, StoredTime.class, StoredTime::new, StoredTime::getAt),
            table(Table.ARCHIVE, StoredArchivedOrder.class, OrderFormat::write, OrderFormat::read),
            table(Table.COUNTERS, StoredCounters.class, MaterialFormat::write, MaterialFormat::read),
            table(Table.MATERIALS, StoredMaterial.class, MaterialFormat::write, MaterialFormat::read),
            table(Table.BARS, StoredBars.class, MaterialFormat::write, MaterialFormat::read),
            table(Table.LOTS, StoredLotBars.class, LotFormat::write, LotFormat::read),
            table(Table.TRACE, StoredLotUse.class, LotFormat::write, LotFormat::read),
            table(Table.RACK, StoredLeftover.class, MaterialFormat::write, MaterialFormat::read),
            table(Table.CLAIMS, StoredClaim.class, MaterialFormat::write, MaterialFormat::read),
            table(Table.PROMISES, StoredPromise.class, OrderFormat::write, OrderFormat::read),
            table(Table.ORDERS, StoredOrderPart.class, OrderFormat::write, OrderFormat::read),
            table(Table.PLANS, StoredPlan.class, OrderFormat::write, OrderFormat::read),
            table(Table.WAITING, StoredWaitingOrder.class, OrderFormat::write, OrderFormat::read),
            table(Table.BOOK, StoredBookEntry.class, BookFormat::write, BookFormat::read),
            table(Table.RELEASES, StoredPendingRelease.class, BookFormat::write, BookFormat::read),
            table(Table.DEFERRED, StoredDeferredRevision.class, MessageFormat::write, MessageFormat::read),
            table(Table.HISTORY, StoredPastOrder.class, TuningFormat::write, TuningFormat::read),
            table(Table.CALIBRATIONS, StoredCalibration.class, TuningFormat::write, TuningFormat::read),
            table(Table.RACK_HISTORY, StoredRackChange.class, RackHistoryFormat::write, RackHistoryFormat::read),
            table(Table.ALERTS, StoredAlert.class, MaterialFormat::write, MaterialFormat::read),
            table(Table.SEEN, StoredSeenId.class, MaterialFormat::write, MaterialFormat::read),
            table(Table.TIMERS, StoredTime.class, StoredTime::new, StoredTime::getAt),
            table(Table.MONITORS, StoredMonitor.class, TuningFormat::write, TuningFormat::read),
            table(Table.READINGS, StoredReading.class, TuningFormat::write, TuningFormat::read));

    private final String kind;
    private final Class<? extends SpecificRecord> type;
    private final Schema schema;
    private final Function<T, SpecificRecord> toStored;
    private final Function<Object, T> fromStored;

    private StateCodec(
            String kind,
            Class<? extends SpecificRecord> type,
            Function<T, SpecificRecord> toStored,
            Function<Object, T> fromStored) {
        this.kind = kind;
        this.type = type;
        this.schema = Generated.schemaOf(type);
        this.toStored = toStored;
        this.fromStored = fromStored;
    }

    @SuppressWarnings("unchecked") // Each entry was made for its own table.
    public static <T> StateCodec<T> of(Table<T> table) {
        return (StateCodec<T>) Objects.requireNonNull(TABLES.get(table.name()));
    }

    /** Null for a deletion. */
    public static <T> byte @Nullable [] write(Change<T> change) {
        T value = change.value();
        return value == null ? null : of(change.table()).write(value);
    }

    public static void checkVersion(byte[] bytes) {
        if (bytes[0] < 1 || bytes[0] > VERSION) {
            throw UnreadableStateException.later("the stored state has a format, " + bytes[0] + ",");
        }
    }

    public Schema schema() {
        return schema;
    }

    public byte[] write(T value) {
        return FramedAvro.write((byte) VERSION, toStored.apply(value));
    }

    public T read(byte[] bytes) {
        checkVersion(bytes);
        return readOrStop(
                () -> bytes[0] == 1 ? read(Format1.tree(bytes), 1) : fromStored.apply(FramedAvro.read(bytes, schema)));
    }

    /** A stored value as an export has it. */
    public JsonNode toJson(byte[] bytes) {
        return AvroJson.tree(toStored.apply(read(bytes)));
    }

    /** The value to store for one from an export of this format. */
    public byte[] fromJson(JsonNode json, int format) {
        return write(readOrStop(() -> read(json, format)));
    }

    private T read(JsonNode json, int format) {
        return fromStored.apply(AvroJson.read(format == 1 ? Format1.upgrade(kind, json) : json, type));
    }

    private T readOrStop(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UnreadableStateException tooNew) {
            throw tooNew;
        } catch (RuntimeException fault) {
            throw new UnreadableStateException("a stored " + kind + " is damaged; import a backup", fault);
        }
    }

    private static <T, S extends SpecificRecord> StateCodec<T> codec(
            String kind, Class<S> type, Function<T, S> toStored, Function<S, T> fromStored) {
        return new StateCodec<>(kind, type, toStored::apply, stored -> fromStored.apply(type.cast(stored)));
    }

    private static <T, S extends SpecificRecord> Map.Entry<String, StateCodec<?>> table(
            Table<T> table, Class<S> type, Function<T, S> toStored, Function<S, T> fromStored) {
        return Map.entry(table.name(), codec(table.name(), type, toStored, fromStored));
    }
}
