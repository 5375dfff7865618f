package offcut.cli.input;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.buying.OnHand;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.InputFile;
import offcut.files.stock.StockMaterial;
import offcut.files.stock.StockTable;
import offcut.files.table.Findings;
import offcut.text.Nearest;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The tables that give materials their bars, their leftovers and their settings. */
public final class TableFlags {
    private static final int MOST_NAMES_COMPARED = 100;

    @Option(
            names = "--stock-table",
            paramLabel = "FILE",
            order = 19,
            description = "A table (CSV, XLSX) of each material's bars, prices, leftovers and saw settings.")
    private @Nullable Path stockFile;

    @Option(
            names = "--rack",
            paramLabel = "FILE",
            order = 19,
            description =
                    "A table of what is on hand, as --rack-out writes it. It replaces the leftovers and counted bars of other files.")
    private @Nullable Path rackFile;

    private Map<String, StockMaterial> stock = Map.of();
    private Map<String, StockMaterial> onHand = Map.of();
    private boolean rackReadWhole = true;

    /** Reads the tables for these materials, and tells how they were understood. */
    void read(List<String> materials, CutListFlags flags, Unit unit) {
        if (stockFile != null) {
            stock = told(stockFile, StockTable.read(InputFile.read(stockFile), flags.optionsForTable(unit)), flags)
                    .byKey();
            onHand = stock;
            warnOfMissing(materials, flags);
        }
        if (rackFile != null) {
            StockTable rack =
                    told(rackFile, StockTable.readRack(InputFile.read(rackFile), flags.optionsForTable(unit)), flags);
            rack.materials().forEach(this::requireOnlyWhatIsOnHand);
            if (stock.values().stream().anyMatch(material -> !material.onHand().isEmpty())) {
                flags.warn("--rack says what is on hand, so the leftovers and counted bars of " + stockFile
                        + " are not used");
            }
            onHand = rack.byKey();
            rackReadWhole = rack.readWhole();
            warnOfOtherSpellings(materials, flags);
        }
        if (materials.size() > 1
                && !onHand.getOrDefault("", StockMaterial.NONE).onHand().isEmpty()) {
            throw new BadInputException(
                    (rackFile == null ? stockFile : rackFile)
                            + " has leftovers or counted bars of no material, and there are several; give each row its material");
        }
        if (materials.stream().anyMatch(material -> !onHand(material).isEmpty())) {
            requireOneJobEach(materials);
        }
    }

    /** Two plans must not both count on one leftover. */
    public static void requireOneJobEach(List<String> materials) {
        Set<String> seen = new HashSet<>();
        for (String material : materials) {
            if (!seen.add(StockTable.key(material))) {
                throw new BadInputException("two jobs are for " + Plain.quote(material)
                        + ", and would share its rack; plan them as one, or one after the other with --rack-out");
            }
        }
    }

    public List<Path> files() {
        return Stream.concat(Stream.ofNullable(stockFile), Stream.ofNullable(rackFile))
                .toList();
    }

    /** The rack's file, if writing it again would lose nothing that it holds. */
    public Optional<Path> replaceableRack() {
        return Optional.ofNullable(rackFile).filter(file -> rackReadWhole);
    }

    public boolean replacesWhatIsOnHand() {
        return rackFile != null;
    }

    StockMaterial material(String name) {
        return stock.getOrDefault(StockTable.key(name), stock.getOrDefault("", StockMaterial.NONE));
    }

    List<OnHand> onHand(String name) {
        return Stream.of(StockTable.key(name), "")
                .distinct()
                .flatMap(key -> onHand.getOrDefault(key, StockMaterial.NONE).onHand().stream())
                .toList();
    }

    /** Every material of the table that says what is on hand. */
    public Collection<StockMaterial> allOnHand() {
        return onHand.values();
    }

    private void requireOnlyWhatIsOnHand(StockMaterial material) {
        if (!material.toBuy().isEmpty()
                || !material.offered().isEmpty()
                || !material.settings().equals(StockMaterial.NONE.settings())
                || material.price() != null
                || material.valuation().weightPerMetre() != null) {
            throw new BadInputException(
                    rackFile + " has settings, or new bars without a quantity, and a rack holds only"
                            + " what is on hand; pass those with --stock-table");
        }
    }

    private void warnOfMissing(List<String> materials, CutListFlags flags) {
        List<String> known = stock.values().stream()
                .map(StockMaterial::name)
                .filter(name -> !name.isEmpty())
                .toList();
        List<String> missing = materials.stream()
                .filter(name -> !stock.containsKey(StockTable.key(name)))
                .distinct()
                .toList();
        if (!known.isEmpty() && !missing.isEmpty()) {
            flags.warn(stockFile + " has no row for "
                    + Findings.some(missing.stream().map(Plain::quote).toList(), 20)
                    + Nearest.to(missing.get(0), known)
                            .map(near -> "; it has " + Plain.quote(near))
                            .orElse(""));
        }
    }

    /** A rack need not have every material, so only a name that looks like a slip is worth a warning. */
    private void warnOfOtherSpellings(List<String> materials, CutListFlags flags) {
        Set<String> planned = materials.stream().map(StockTable::key).collect(Collectors.toSet());
        List<String> others = onHand.values().stream()
                .map(StockMaterial::name)
                .filter(name -> !name.isEmpty() && !planned.contains(StockTable.key(name)))
                .toList();
        if (planned.contains("") && !onHand.containsKey("") && !others.isEmpty()) {
            flags.warn("the job names no material, so nothing in " + rackFile + " is used; name it as the rack does");
        }
        materials.stream()
                .filter(name -> !name.isEmpty() && !onHand.containsKey(StockTable.key(name)))
                .distinct()
                .limit(MOST_NAMES_COMPARED)
                .forEach(name -> Nearest.to(
                                name,
                                others.stream()
                                        .filter(other -> !stock.containsKey(StockTable.key(other)))
                                        .filter(other -> hasTheNumbersOf(name, other) || hasTheNumbersOf(other, name))
                                        .toList())
                        .ifPresent(near -> flags.warn(
                                rackFile + " has nothing of " + Plain.quote(name) + "; it has " + Plain.quote(near))));
    }

    /** IPE200 is no slip for IPE100, but it may be one for IEP200 or for IPE200 S235. */
    private static boolean hasTheNumbersOf(String name, String other) {
        return name.replaceAll("\\D", "").startsWith(other.replaceAll("\\D", ""));
    }

    private static StockTable told(Path file, StockTable table, CutListFlags flags) {
        flags.tell(Plain.line(file.toString()) + ": "
                + Plain.count(table.materials().size(), "material"));
        table.notes().forEach(note -> flags.tell("  " + note));
        table.warnings().forEach(warning -> flags.warn(Plain.line(file.toString()) + ": " + warning));
        return table;
    }
}
