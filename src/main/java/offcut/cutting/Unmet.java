package offcut.cutting;

/** Ordered pieces that a plan does not cut. */
public record Unmet(Piece piece, Reason reason) {
    /** Why pieces are not cut. */
    public enum Reason {
        NO_STOCK_LEFT("no stock left"),
        LONGER_THAN_ANY_BAR("longer than any bar"),
        TRIMS("too long only because of the trims"),
        /** Only in the service, whose orders come before their section is known. A {@link Job} refuses such a piece. */
        ANGLES("too short for its angles");

        private final String text;

        Reason(String text) {
            this.text = text;
        }

        /** The reason in the words that users see. */
        public String text() {
            return text;
        }
    }
}
