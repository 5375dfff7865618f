package offcut.shop.order;

import java.util.Optional;

/** A plan's id, written as in {@code HEA200-P17}. It names the material, so that a report needs nothing else. */
public record PlanId(String material, long number) {
    private static final String MARK = "-P";

    public static Optional<PlanId> parse(String text) {
        int at = text.lastIndexOf(MARK);
        String digits = at < 1 ? "" : text.substring(at + MARK.length());
        return digits.matches("[1-9]\\d{0,17}")
                ? Optional.of(new PlanId(text.substring(0, at), Long.parseLong(digits)))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return material + MARK + number;
    }
}
