package offcut.shop.store;

import java.time.Duration;
import offcut.shop.message.Message;
import org.jspecify.annotations.Nullable;

/** A table whose entries are all looked at from time to time, so that the old ones can go. */
public record Sweep<T>(Table<T> table, Duration every, Check<T> check) {
    /** Picks the entries that the rules should see. */
    public interface Check<T> {
        /** The message for the entry's owner, or null if the entry is not due. */
        @Nullable
        Message due(String id, T entry, long now);
    }
}
