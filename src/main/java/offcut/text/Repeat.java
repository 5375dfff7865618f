package offcut.text;

import java.util.ArrayList;
import java.util.List;

/** Equal items in a row. */
public record Repeat<T>(T item, int count) {
    public static <T> List<Repeat<T>> of(List<T> items) {
        List<Repeat<T>> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < items.size(); from = to++) {
            while (to < items.size() && items.get(to).equals(items.get(from))) {
                to++;
            }
            runs.add(new Repeat<>(items.get(from), to - from));
        }
        return runs;
    }
}
