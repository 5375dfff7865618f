package offcut.files.cutlist;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.columns.Sections;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.workbook.Workbooks;
import offcut.files.workbook.Worksheet;
import offcut.text.Plain;

/** Chooses the sheet of a workbook that holds the cut list. */
final class SheetChoice {
    /** The sheets that follow the cuts in a workbook of Offcut's own. Their lengths are not pieces. */
    private static final Set<String> OF_BARS_TO_BUY = Set.of("Purchase list", "Further lengths");

    private SheetChoice() {}

    static CellTable read(InputFile file, CutListOptions options, Findings findings) {
        return read(file, options, findings, sheets -> onlyList(sheets, options, findings));
    }

    /** The choice is asked only if the options name no sheet. */
    static CellTable read(
            InputFile file, CutListOptions options, Findings findings, Function<List<Worksheet>, Worksheet> choice) {
        String wanted = options.sheet();
        List<Worksheet> sheets = Workbooks.read(
                file,
                (number, sheet) ->
                        wanted == null ? sheet.isVisible() : isCalled(sheet, wanted) || number == number(wanted));
        Worksheet chosen = wanted == null ? choice.apply(sheets) : named(sheets, wanted, findings);
        findings.note("Sheet: " + Plain.quote(chosen.name()));
        if (wanted == null && sheets.size() > 1) {
            findings.note("Sheets not read: "
                    + quoted(sheets.stream()
                            .filter(sheet -> !sheet.equals(chosen))
                            .toList()));
        }
        chosen.table().lines().stream()
                .filter(chosen::isHidden)
                .forEach(line -> findings.warn(line, "hidden in the sheet, and read all the same"));
        chosen.table().lines().stream()
                .filter(chosen::isStruck)
                .forEach(line -> findings.warn(line, "struck through in the sheet, and read all the same"));
        return chosen.table();
    }

    private static Worksheet named(List<Worksheet> sheets, String wanted, Findings findings) {
        return sheets.stream()
                .filter(sheet -> isCalled(sheet, wanted))
                .findFirst()
                .or(() -> sheets.stream()
                        .skip(Math.max(0, number(wanted) - 1))
                        .limit(Math.min(1, number(wanted)))
                        .findFirst())
                .orElseThrow(() -> findings.refusal(
                        "there is no sheet " + Plain.quote(wanted) + "; pass --sheet with one of " + quoted(sheets)));
    }

    /** The one visible sheet with a list on it. Failing that, the fullest, whose own faults then tell what is amiss. */
    private static Worksheet onlyList(List<Worksheet> sheets, CutListOptions options, Findings findings) {
        List<Worksheet> lists = sheets.stream()
                .filter(sheet -> !OF_BARS_TO_BUY.contains(sheet.name()))
                .filter(sheet -> new Sections(sheet.table(), options).hasPieces())
                .toList();
        if (lists.size() > 1) {
            throw findings.refusal("several sheets hold a list; pass --sheet with one of " + quoted(lists));
        }
        return (lists.isEmpty() ? sheets : lists)
                .stream()
                        .max(Comparator.comparingInt(
                                sheet -> sheet.table().lines().size()))
                        .orElseThrow();
    }

    private static boolean isCalled(Worksheet sheet, String wanted) {
        return sheet.name().strip().equalsIgnoreCase(wanted.strip());
    }

    /** 0 if the user gave no number. */
    private static int number(String wanted) {
        return wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) : 0;
    }

    private static String quoted(List<Worksheet> sheets) {
        return sheets.stream()
                .limit(100)
                .map(sheet -> Plain.quote(sheet.name()))
                .collect(Collectors.joining(", "));
    }
}
