package offcut.shop.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.shop.material.Leftover;

/**
 * The lots of a plan's bars, and where its leftovers lie.
 *
 * @param newBars one for each new bar, in the plan's order; or none, if no lot is known
 * @param leftovers by id, those that it fetches and that have a lot or a location
 */
public record BarSources(List<BarLot> newBars, Map<String, Source> leftovers) {
    public static final BarSources NONE = new BarSources(List.of(), Map.of());

    /**
     * One new bar's lot, which is empty if it is not known.
     *
     * @param reported false as long as only the plan says so
     */
    public record BarLot(String lot, boolean reported) {
        public static final BarLot UNKNOWN = new BarLot("", false);
    }

    /** Either may be empty. */
    public record Source(String lot, String location) {
        public static final Source UNKNOWN = new Source("", "");
    }

    /** One bar of a plan. That a leftover is of its lot counts as reported. */
    public record Bar(Cut cut, BarLot lot) {}

    public BarSources {
        newBars = newBars.stream().allMatch(BarLot.UNKNOWN::equals) ? List.of() : List.copyOf(newBars);
        leftovers = leftovers.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(leftovers));
    }

    public boolean isEmpty() {
        return newBars.isEmpty() && leftovers.isEmpty();
    }

    /** Counted from 0 among the new bars. */
    public BarLot newBar(int index) {
        return newBars.isEmpty() ? BarLot.UNKNOWN : newBars.get(index);
    }

    public Source leftover(String id) {
        return leftovers.getOrDefault(id, Source.UNKNOWN);
    }

    /** All that are known. */
    public Set<String> lots() {
        return Stream.concat(
                        newBars.stream().map(BarLot::lot),
                        leftovers.values().stream().map(Source::lot))
                .filter(lot -> !lot.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** For each of a plan's cuts, with or without the struck bars, the lots of its bars. */
    public List<List<BarLot>> lotsOf(List<Cut> cuts) {
        List<List<BarLot>> lots = new ArrayList<>();
        int first = 0;
        for (Cut cut : cuts) {
            int count = cut.pattern().count();
            if (cut.fetch().isEmpty()) {
                lots.add(
                        newBars.isEmpty()
                                ? Collections.nCopies(count, BarLot.UNKNOWN)
                                : newBars.subList(first, first + count));
                first += count;
            } else {
                lots.add(cut.fetch().stream()
                        .map(id -> new BarLot(leftover(id).lot(), true))
                        .toList());
            }
        }
        return lots;
    }

    /** The same bar by bar. */
    public List<Bar> barsOf(List<Cut> cuts) {
        List<List<BarLot>> lots = lotsOf(cuts);
        List<Bar> bars = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            for (int bar = 0; bar < lots.get(i).size(); bar++) {
                bars.add(new Bar(cuts.get(i).slice(bar, bar + 1), lots.get(i).get(bar)));
            }
        }
        return bars;
    }

    public BarSources withNewBars(List<BarLot> lots) {
        return new BarSources(lots, leftovers);
    }

    /** With what is known now of these leftovers. */
    public BarSources with(List<Leftover> fetched) {
        Map<String, Source> known = new HashMap<>(leftovers);
        for (Leftover leftover : fetched) {
            Source source = new Source(leftover.lot(), leftover.location());
            known.compute(leftover.id(), (id, before) -> source.equals(Source.UNKNOWN) ? null : source);
        }
        return new BarSources(newBars, known);
    }
}
