package offcut.cutting;

/**
 * What mitres need to know of a bar's cross-section.
 *
 * @param height its size across which the angles run; zero if that is not known, and then nothing nests
 */
public record Section(Length height, Symmetry symmetry) {
    /** Nothing nests and no piece is turned, which is safe for any section. */
    public static final Section UNKNOWN = new Section(Length.ZERO, Symmetry.NONE);

    public Section {
        Limits.requireNotNegative("height", height);
    }
}
