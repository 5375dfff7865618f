package offcut.shop.aggregate;

import java.util.OptionalLong;
import offcut.cutting.BadInputException;
import offcut.shop.material.SeenId;
import offcut.shop.store.Table;

/** The ids of the movements, reports, releases and calibrations that a material has applied, so that each counts once. */
public final class SeenIds {
    private static final String MOVEMENT = "movement ";
    private static final String REPORT = "report ";

    private SeenIds() {}

    public static String ofMovement(String movementId) {
        return MOVEMENT + movementId;
    }

    public static String ofRelease(String subject) {
        return "release " + subject;
    }

    public static String ofPutBack(long plan) {
        return "put back " + plan;
    }

    public static String ofReport(long plan, String reportId) {
        return REPORT + plan + " " + reportId;
    }

    public static boolean isMovement(String key) {
        return key.startsWith(MOVEMENT);
    }

    /** The number of the plan, if this is a report's key. */
    public static OptionalLong reportedPlan(String key) {
        return key.startsWith(REPORT)
                ? OptionalLong.of(Long.parseLong(key.substring(REPORT.length(), key.indexOf(' ', REPORT.length()))))
                : OptionalLong.empty();
    }

    /**
     * Whether this event has been applied before. Its id is then remembered from now.
     *
     * @param field how the sender knows the id, as in {@code movementId "7"}
     * @throws BadInputException if the id came with other content
     */
    public static boolean isRepeat(MaterialAggregate state, String key, long digest, String field) {
        SeenId seen = state.changes().get(Table.SEEN, key);
        if (seen == null) {
            return false;
        }
        if (seen.digest() != 0 && seen.digest() != digest) {
            throw new BadInputException(
                    field + " came before with other content; send this one under an id of its own");
        }
        note(state, key, seen.digest());
        return true;
    }

    public static void note(MaterialAggregate state, String key, long digest) {
        state.changes().put(Table.SEEN, key, new SeenId(state.now(), digest));
    }

    /** Notes an id whose content may differ from one time to the next, and says whether it is new. */
    public static boolean firstSight(MaterialAggregate state, String key) {
        boolean isNew = state.changes().get(Table.SEEN, key) == null;
        note(state, key, 0);
        return isNew;
    }
}
