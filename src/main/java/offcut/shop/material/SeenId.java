package offcut.shop.material;

/**
 * The id of a movement, a report or a calibration that has been applied.
 *
 * @param seenAt when it last came
 * @param digest of its content, or 0 if that is not known
 */
public record SeenId(long seenAt, long digest) {}
