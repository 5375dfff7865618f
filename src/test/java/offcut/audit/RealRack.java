package offcut.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The leftovers that are really in the store, by the tags written on them. Two can carry the same tag. */
final class RealRack {
    private final Map<String, List<Double>> lengths = new TreeMap<>();

    void put(String tag, double length) {
        lengths.computeIfAbsent(tag, unused -> new ArrayList<>()).add(length);
    }

    /** The longest with this tag, or 0. */
    double length(String tag) {
        return lengths.getOrDefault(tag, List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
    }

    double take(String tag) {
        Double length = length(tag);
        lengths.get(tag).remove(length);
        lengths.remove(tag, List.of());
        return length;
    }

    List<String> tags() {
        return List.copyOf(lengths.keySet());
    }
}
