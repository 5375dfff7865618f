package offcut.reports.sheet;

import java.util.List;
import java.util.Optional;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.Unit;
import offcut.text.Lengths;

/** Finds remainders that a plan scraps although any shop would keep them. */
public final class LongScrap {
    private static final Length WORTH_KEEPING = Length.millimetres(1000);

    private LongScrap() {}

    /** As in "2 long remainders are scrapped, the longest 4400 mm"; empty if none is. */
    public static Optional<String> of(List<Plan> plans) {
        long count = 0;
        Length longest = Length.ZERO;
        Unit unit = Unit.MM;
        for (Plan plan : plans) {
            for (Pattern pattern : plan.patterns()) {
                if (!pattern.remainderKept() && !WORTH_KEEPING.exceeds(pattern.remainder())) {
                    count += pattern.count();
                    unit = pattern.remainder().exceeds(longest) ? plan.unit() : unit;
                    longest = pattern.remainder().exceeds(longest) ? pattern.remainder() : longest;
                }
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        String shown = Lengths.show(longest, unit);
        return Optional.of(
                count == 1
                        ? "a remainder of " + shown + " is scrapped"
                        : count + " long remainders are scrapped, the longest " + shown);
    }
}
