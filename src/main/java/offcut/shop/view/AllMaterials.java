package offcut.shop.view;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import offcut.shop.material.Counter;
import offcut.shop.material.Counters;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.text.Nearest;

/**
 * What one material's rules need to know of the others, which may be on other instances. It comes from the committed
 * state and can be a little old, so it decides only wording, and whether unreported plans count as cut.
 */
public final class AllMaterials {
    private static final Duration FRESH_FOR = Duration.ofSeconds(5);

    /** The committed state of all partitions. */
    public interface Source {
        /** Empty while it cannot be read. */
        <T> Optional<T> read(Function<Tables, T> query);
    }

    /** Whether the saws of this shop report what they cut. */
    public enum Reporting {
        YES,
        NO,
        NOT_KNOWN
    }

    private final Source source;
    private final Map<String, Optional<String>> nearest = new HashMap<>();
    private Reporting reporting = Reporting.NOT_KNOWN;
    private long readAt;

    public AllMaterials(Source source) {
        this.source = source;
    }

    /** The defined material that a misspelt id most likely stands for. */
    public Optional<String> nearestTo(String id, long now) {
        refresh(now);
        return nearest.computeIfAbsent(
                id,
                typed -> source.read(tables -> tables.owners(Table.MATERIALS))
                        .flatMap(defined -> Nearest.to(
                                typed,
                                defined.stream()
                                        .filter(other -> !other.equals(typed))
                                        .toList())));
    }

    public Reporting reporting(long now) {
        refresh(now);
        if (reporting == Reporting.NOT_KNOWN) {
            reporting = source.read(AllMaterials::reporting).orElse(Reporting.NOT_KNOWN);
        }
        return reporting;
    }

    private void refresh(long now) {
        if (Math.abs(now - readAt) >= FRESH_FOR.toMillis()) {
            readAt = now;
            nearest.clear();
            reporting = reporting == Reporting.YES ? reporting : Reporting.NOT_KNOWN;
        }
    }

    private static Reporting reporting(Tables tables) {
        Reporting found = Reporting.NO;
        for (String material : tables.owners(Table.COUNTERS)) {
            Counters counters = Objects.requireNonNull(tables.get(Table.COUNTERS, material, Table.ONLY));
            if (counters.get(Counter.CUT_REPORTS) > 0) {
                return Reporting.YES;
            } else if (counters.get(Counter.UPGRADE_DUE) > 0) {
                found = Reporting.NOT_KNOWN;
            }
        }
        return found;
    }
}
