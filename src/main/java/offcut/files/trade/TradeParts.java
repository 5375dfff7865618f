package offcut.files.trade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.files.InputFile;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.table.TableLimits;
import offcut.text.Plain;

/** Gathers one file's parts, and reads the fields that all the formats have. */
final class TradeParts {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20})(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int LONGEST_LINE = 100_000;
    private static final long FRACTION = Unit.IN.one().ticks() / 32;
    private static final long ROUNDING = Unit.MM.one().ticks() / 200;

    private final Unit unit;
    private final Findings findings;
    private final TableLimits limits;
    private final List<TradePart> parts = new ArrayList<>();

    TradeParts(InputFile file, Unit unit, Findings findings) {
        this.unit = unit;
        this.findings = findings;
        this.limits = new TableLimits(file);
        limits.reserveText();
    }

    List<TradePart> all() {
        return parts;
    }

    Findings findings() {
        return findings;
    }

    /** The lines without the space around them. */
    List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        text.lines().forEach(line -> {
            limits.countLine();
            if (line.length() > LONGEST_LINE) {
                throw findings.refusal("line " + (lines.size() + 1) + " is over the limit of " + LONGEST_LINE
                        + " characters; check the file's line ends");
            }
            lines.add(line.replace('\u001A', ' ').strip());
        });
        return lines;
    }

    /** Runs one record's reader, and takes note of its fault, so that reading goes on to the next. */
    void attempt(int line, Runnable reader) {
        limits.countPart();
        try {
            reader.run();
        } catch (BadInputException e) {
            findings.fault(line, String.valueOf(e.getMessage()));
        }
    }

    void add(TradePart part) {
        parts.add(part);
    }

    /** Adds a part with square ends, unless there is nothing of it to cut. */
    void add(int line, String material, String length, String quantity, String mark) {
        piece(line, length("length", length), quantity, mark)
                .ifPresent(piece -> add(new TradePart(line, material, piece, Length.ZERO, Length.ZERO, 0)));
    }

    Optional<Piece> piece(int line, Length length, String quantity, String mark) {
        BigDecimal count = number("quantity", quantity).stripTrailingZeros();
        if (count.signum() < 0 || count.scale() > 0 || count.compareTo(BigDecimal.valueOf(Limits.PIECES)) > 0) {
            throw new BadInputException("the quantity " + Plain.quote(quantity) + " is not a whole number up to "
                    + Limits.PIECES + "; correct it");
        }
        if (count.signum() == 0 || length.ticks() == 0) {
            findings.skip(line, count.signum() == 0 ? "the quantity is 0" : "there is no length", mark);
            return Optional.empty();
        }
        return Optional.of(new Piece(length, count.intValue(), findings.label(line, joined(mark))));
    }

    /** A length in millimetres. For a shop in inches, 1.59 is the 1/16 in that it was before it was rounded. */
    Length length(String field, String text) {
        BigDecimal number = text.isBlank() ? BigDecimal.ZERO : number(field, text);
        if (number.signum() < 0) {
            throw new BadInputException("the " + field + " " + Plain.quote(text) + " is below 0; correct it");
        }
        Length length = Unit.MM.length(number);
        long fraction = (length.ticks() + FRACTION / 2) / FRACTION * FRACTION;
        return unit.imperial() && Math.abs(fraction - length.ticks()) <= ROUNDING ? new Length(fraction) : length;
    }

    static BigDecimal number(String field, String text) {
        if (!isNumber(text.strip())) {
            throw new BadInputException(
                    "the " + field + " " + Plain.quote(text) + " is not a number; export the file again");
        }
        return new BigDecimal(text.strip());
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static String material(String... names) {
        String material = joined(names);
        if (material.length() > Limits.LABEL) {
            throw new BadInputException("the material's name has " + material.length() + " characters; shorten it to "
                    + Limits.LABEL + " or fewer");
        }
        return material;
    }

    /** The texts that are not empty, with single spaces. */
    static String joined(String... texts) {
        return Stream.of(texts)
                .map(text -> SPACES.matcher(Cell.of(text).text()).replaceAll(" "))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
