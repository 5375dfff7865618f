package offcut.reports.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Unit;
import offcut.text.Lengths;

/** What a cut sheet lists to fetch and to keep. */
record RackLists(List<Step> steps, Unit unit) {
    private static final Comparator<Line> BY_LOCATION = Comparator.comparing(
                    (Line line) -> line.location().isEmpty())
            .thenComparing(line -> sortKey(line.location()))
            .thenComparing(Line::location)
            .thenComparing(Line::length, Comparator.reverseOrder())
            .thenComparing(Line::lot);

    /** Bars that are listed together. */
    private record Line(String location, Length length, String lot) {}

    /** The new bars, then the leftovers in the order of their locations. */
    List<String> fetch() {
        return Stream.concat(
                        tally(
                                pattern -> !pattern.stock().leftover(),
                                " new",
                                (pattern, bar) -> new Line("", pattern.stock().length(), bar.lot()),
                                bar -> ""),
                        tally(
                                pattern -> pattern.stock().leftover(),
                                " leftover",
                                (pattern, bar) ->
                                        new Line(bar.location(), pattern.stock().length(), ""),
                                Step.Bar::fetchId))
                .toList();
    }

    List<String> keep() {
        return tally(
                        Pattern::remainderKept,
                        "",
                        (pattern, bar) -> new Line("", pattern.remainder(), ""),
                        Step.Bar::keepId)
                .toList();
    }

    private Stream<String> tally(
            Predicate<Pattern> wanted,
            String kind,
            BiFunction<Pattern, Step.Bar, Line> lineOf,
            Function<Step.Bar, String> id) {
        Map<Line, List<String>> ids = new HashMap<>();
        for (Step step : steps) {
            for (int i = 0; wanted.test(step.pattern()) && i < step.pattern().count(); i++) {
                Step.Bar bar = step.bar(i);
                ids.computeIfAbsent(lineOf.apply(step.pattern(), bar), first -> new ArrayList<>())
                        .add(id.apply(bar));
            }
        }
        return ids.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(BY_LOCATION))
                .map(entry -> text(entry.getKey(), kind, entry.getValue()));
    }

    private String text(Line line, String kind, List<String> ids) {
        String named = ids.stream().filter(id -> !id.isEmpty()).collect(Collectors.joining(", "));
        return ids.size() + " × " + Lengths.show(line.length(), unit) + kind
                + (line.lot().isEmpty() ? "" : ", lot " + line.lot())
                + (line.location().isEmpty() ? "" : " from " + line.location())
                + (named.isEmpty() ? "" : ": " + named);
    }

    /** Puts A-2 before A-10. */
    private static String sortKey(String location) {
        StringBuilder key = new StringBuilder();
        for (String part : location.toLowerCase(Locale.ROOT).split("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", -1)) {
            key.append(part.matches("\\d+") ? "0".repeat(Math.max(0, 12 - part.length())) : "")
                    .append(part);
        }
        return key.toString();
    }
}
