package offcut.text;

import java.util.ArrayList;
import java.util.List;

/** Equal items in a row. */
public record Run<T>(T item, int count) {
    public static <T> List<Run<T>> of(List<T> items) {
        List<Run<T>> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < items.size(); from = to++) {
            while (to < items.size() && items.get(to).equals(items.get(from))) {
                to++;
            }
            runs.add(new Run<>(items.get(from), to - from));
        }
        return runs;
    }
}
