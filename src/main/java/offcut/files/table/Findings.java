package offcut.files.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.text.Plain;

/** What reading one cut list turns up: faults, which are all told at once, warnings and notes. */
public final class Findings {
    private record Fault(int line, String message) {}

    private static final int MOST_FAULTS = 10_000;
    private static final int MOST_LINES_NAMED = 20;

    private final String file;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, List<Integer>> warnings = new LinkedHashMap<>();
    private int untoldFaults;

    public Findings(String file) {
        this.file = file;
    }

    public void fault(TableRow line, String causeAndRemedy) {
        add(line, ": " + causeAndRemedy);
    }

    public void fault(TableRow line, String column, String causeAndRemedy) {
        add(line, ", column " + column + ": " + causeAndRemedy);
    }

    public void note(String note) {
        notes.add(note);
    }

    public void warn(String warning) {
        warnings.computeIfAbsent(warning, unused -> new ArrayList<>());
    }

    /** The same warning for many lines is told once, with their numbers. */
    public void warn(TableRow line, String warning) {
        warnings.computeIfAbsent(warning, unused -> new ArrayList<>()).add(line.number());
    }

    /** A fault of the file as a whole. */
    public BadInputException refusal(String causeAndRemedy) {
        return new BadInputException(causeAndRemedy).at(file);
    }

    public void stopOnFaults() {
        if (!faults.isEmpty()) {
            String all = faults.stream()
                    .sorted(Comparator.comparingInt(Fault::line))
                    .map(Fault::message)
                    .collect(Collectors.joining("\n"));
            throw new BadInputException(all + (untoldFaults == 0 ? "" : "\nand " + untoldFaults + " more"));
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        List<String> told = new ArrayList<>();
        warnings.forEach((warning, lines) -> told.add(lines.isEmpty() ? warning : lines(lines) + ": " + warning));
        return told;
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

    private void add(TableRow line, String message) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(new Fault(line.number(), Plain.line(file + " line " + line.number() + message)));
        } else {
            untoldFaults++;
        }
    }
}
