package offcut.streams.cluster;

import java.util.Collection;
import java.util.stream.Collectors;

/** One thing that was found out about a cluster. Unless it is in order, the text says what to mend. */
public record Finding(Level level, String text) {
    /** How much it matters. */
    public enum Level {
        OK,
        WARNING,
        FAULT
    }

    public static Finding ok(String text) {
        return new Finding(Level.OK, text);
    }

    public static Finding warning(String text) {
        return new Finding(Level.WARNING, text);
    }

    public static Finding fault(String text) {
        return new Finding(Level.FAULT, text);
    }

    /** A few names, and how many more there are. */
    public static String some(Collection<String> names) {
        String first = names.stream().sorted().limit(3).collect(Collectors.joining(", "));
        return names.size() > 3 ? first + " and " + (names.size() - 3) + " more" : first;
    }
}
