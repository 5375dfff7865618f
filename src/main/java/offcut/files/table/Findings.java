package offcut.files.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.cutting.Limits;
import offcut.text.Plain;

/** What reading one cut list turns up: faults, which are all told at once, warnings and notes. */
public final class Findings {
    private record Fault(int order, String message) {}

    private record Skipped(List<Integer> lines, List<String> names) {}

    /** What the files of one input have in common. */
    private static final class Gathered {
        private final List<Fault> faults = new ArrayList<>();
        private final Set<String> notes = new LinkedHashSet<>();
        private final Map<String, List<Integer>> warnings = new LinkedHashMap<>();
        private final Map<String, Set<String>> filesByWarning = new LinkedHashMap<>();
        private final Map<String, Skipped> skipped = new LinkedHashMap<>();
        private int untoldFaults;
    }

    private static final int MOST_FAULTS = 10_000;
    private static final int MOST_WARNINGS = 1000;
    private static final int MOST_LINES_NAMED = 20;
    private static final int MOST_NAMES = 200;

    private final String file;
    private final Gathered all;
    private final boolean member;

    public Findings(String file) {
        this(file, new Gathered(), false);
    }

    private Findings(String file, Gathered all, boolean member) {
        this.file = file;
        this.all = all;
        this.member = member;
    }

    /** The findings of one of several files. They are told with these, by the file's name. */
    public Findings of(String memberName) {
        return new Findings(memberName, all, true);
    }

    public void fault(int line, String causeAndRemedy) {
        add(line, ": " + causeAndRemedy);
    }

    public void fault(TableRow line, String causeAndRemedy) {
        fault(line.number(), causeAndRemedy);
    }

    public void fault(TableRow line, String column, String causeAndRemedy) {
        add(line.number(), ", column " + column + ": " + causeAndRemedy);
    }

    public void note(String note) {
        all.notes.add(note);
    }

    public void warn(String warning) {
        if (member) {
            warnOf(file, warning);
        } else if (hasRoomFor(warning)) {
            all.warnings.computeIfAbsent(warning, unused -> new ArrayList<>());
        }
    }

    /** The same warning for many lines is told once, with their numbers. */
    public void warn(int line, String warning) {
        if (member) {
            warnOf(file + " line " + line, warning);
        } else if (hasRoomFor(warning)) {
            all.warnings.computeIfAbsent(warning, unused -> new ArrayList<>()).add(line);
        }
    }

    public void warn(TableRow line, String warning) {
        warn(line.number(), warning);
    }

    /** Warns that something is left out, with its name. */
    public void skip(int line, String reason, String name) {
        Skipped skipped =
                all.skipped.computeIfAbsent(reason, unused -> new Skipped(new ArrayList<>(), new ArrayList<>()));
        skipped.lines.addAll(member ? List.of() : List.of(line));
        skipped.names.add(skipped.names.size() < MOST_NAMES ? Plain.quote(name) : "");
    }

    /** The label, cut short with a warning if it is over the limit. */
    public String label(int line, String label) {
        if (label.length() <= Limits.LABEL) {
            return label;
        }
        warn(line, "the label is cut short at " + Limits.LABEL + " characters");
        int end = Limits.LABEL - 1;
        return label.substring(0, Character.isLowSurrogate(label.charAt(end)) ? end - 1 : end) + "…";
    }

    /** A fault of the file as a whole. */
    public BadInputException refusal(String causeAndRemedy) {
        return new BadInputException(causeAndRemedy).at(file);
    }

    public void stopOnFaults() {
        if (!all.faults.isEmpty()) {
            String told = all.faults.stream()
                    .sorted(Comparator.comparingInt(Fault::order))
                    .map(Fault::message)
                    .distinct()
                    .collect(Collectors.joining("\n"));
            throw new BadInputException(told + (all.untoldFaults == 0 ? "" : "\nand " + all.untoldFaults + " more"));
        }
    }

    public List<String> notes() {
        return List.copyOf(all.notes);
    }

    public List<String> warnings() {
        List<String> told = new ArrayList<>();
        all.skipped.forEach((reason, skipped) -> told.add((skipped.lines.isEmpty() ? "" : lines(skipped.lines) + ": ")
                + "skipped, since " + reason + ": " + some(skipped.names, MOST_NAMES)));
        all.warnings.forEach((warning, lines) -> told.add(lines.isEmpty() ? warning : lines(lines) + ": " + warning));
        all.filesByWarning.forEach((warning, files) -> told.add(some(files, MOST_LINES_NAMED) + ": " + warning));
        return told;
    }

    /** The first few, and how many more there are. */
    public static String some(Collection<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** As in "lines 3, 7-9". */
    public static String lines(List<Integer> numbers) {
        List<String> runs = new ArrayList<>();
        int next = 0;
        while (next < numbers.size() && runs.size() < MOST_LINES_NAMED) {
            int first = numbers.get(next);
            int last = first;
            while (next < numbers.size() && numbers.get(next) <= last + 1) {
                last = numbers.get(next++);
            }
            runs.add(first == last ? String.valueOf(first) : first + "-" + last);
        }
        String more = next < numbers.size() ? " and " + (numbers.size() - next) + " more" : "";
        return (numbers.size() == 1 ? "line " : "lines ") + String.join(", ", runs) + more;
    }

    private void warnOf(String place, String warning) {
        if (hasRoomFor(warning)) {
            all.filesByWarning
                    .computeIfAbsent(warning, unused -> new LinkedHashSet<>())
                    .add(place);
        }
    }

    private boolean hasRoomFor(String warning) {
        boolean known = all.warnings.containsKey(warning) || all.filesByWarning.containsKey(warning);
        if (known || all.warnings.size() + all.filesByWarning.size() < MOST_WARNINGS) {
            return true;
        }
        all.warnings.putIfAbsent("there are more warnings than the " + MOST_WARNINGS + " told", new ArrayList<>());
        return false;
    }

    private void add(int line, String message) {
        if (all.faults.size() < MOST_FAULTS) {
            all.faults.add(new Fault(member ? 0 : line, Plain.line(file + " line " + line + message)));
        } else {
            all.untoldFaults++;
        }
    }
}
