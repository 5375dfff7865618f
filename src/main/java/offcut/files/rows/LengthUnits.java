package offcut.files.rows;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.Field;
import offcut.files.table.Findings;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;
import offcut.text.Plain;
import offcut.text.UnitNames;
import offcut.text.WrittenLength;

/** Finds each length's unit: in its cell, in a unit column, in the heading, in a title, or else the user's usual one. */
public final class LengthUnits {
    private final Unit usual;
    private final Set<Unit> named = EnumSet.noneOf(Unit.class);
    private final Map<String, Boolean> namesOtherUnit = new HashMap<>();
    private boolean assumed;

    public LengthUnits(Unit usual) {
        this.usual = usual;
    }

    /** The unit, with no check of what else the file says. */
    Unit likely(PieceRow row, WrittenLength written) {
        return stated(row, written).orElse(usual);
    }

    /** The unit, unless the file names two or one that is not known. */
    Unit settle(PieceRow row, WrittenLength written) {
        if (written.unit() == null) {
            requireOne(row);
        }
        Optional<Unit> stated = stated(row, written);
        stated.ifPresent(named::add);
        assumed |= stated.isEmpty();
        return stated.orElse(usual);
    }

    /** Tells which units were settled on. */
    public void report(Findings findings) {
        boolean others = named.stream().anyMatch(unit -> unit != usual && !(unit == Unit.FT && usual == Unit.IN));
        if (assumed && others) {
            findings.warn("some lengths name a unit and some do not; those are read in " + usual.symbol()
                    + ", or as --unit says");
        } else if (!usual.imperial() && !named.isEmpty() && named.stream().allMatch(Unit::imperial)) {
            findings.warn("the list is in inches or feet, but flags and plans are in " + usual.symbol()
                    + " unless you pass --unit in");
        }
        Set<Unit> all = EnumSet.copyOf(named);
        all.addAll(assumed ? Set.of(usual) : Set.of());
        findings.note("Units: " + symbols(all));
    }

    private void requireOne(PieceRow row) {
        ColumnHeading heading = heading(row);
        if (isOther(heading.text()) || unitCells(row).stream().anyMatch(this::isOther)) {
            throw fault(row, "is in a unit that is not known; convert it to mm, cm, m, in or ft");
        }
        Optional<Unit> beside = beside(row);
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        units.addAll(heading.units());
        beside.ifPresent(units::add);
        if (units.size() > 1 && beside.filter(heading.units()::contains).isEmpty()) {
            throw fault(row, "has two units (" + symbols(units) + "); write the unit in the cell");
        }
    }

    private boolean isOther(String text) {
        return namesOtherUnit.computeIfAbsent(text, ColumnHeading::namesOtherUnit);
    }

    private static Optional<Unit> stated(PieceRow row, WrittenLength written) {
        return Optional.ofNullable(written.unit())
                .or(() -> beside(row))
                .or(() -> heading(row).units().stream().findFirst())
                .or(() -> Optional.ofNullable(row.statedUnit()));
    }

    /** A unit column may as well hold "pcs", which says nothing of the length. */
    private static Optional<Unit> beside(PieceRow row) {
        return unitCells(row).stream()
                .flatMap(text -> UnitNames.find(text.toLowerCase(Locale.ROOT).replace(".", "")).stream())
                .findFirst();
    }

    private static List<String> unitCells(PieceRow row) {
        return row.header().unused(Term.UNIT).stream()
                .map(i -> row.line().cell(i).text())
                .toList();
    }

    private static ColumnHeading heading(PieceRow row) {
        return row.header().heading(row.header().column(Field.LENGTH));
    }

    private static BadInputException fault(PieceRow row, String causeAndRemedy) {
        return new BadInputException(Plain.quote(row.length().text()) + " " + causeAndRemedy);
    }

    private static String symbols(Set<Unit> units) {
        return units.stream().map(Unit::symbol).collect(Collectors.joining(", "));
    }
}
