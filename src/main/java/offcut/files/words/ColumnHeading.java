package offcut.files.words;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.text.UnitNames;

/**
 * What the heading of a column says.
 *
 * @param fit how well the column serves its term; of several columns with one term, the best is read
 * @param units the units of length that it names; two for "Length (ft-in)"
 */
public record ColumnHeading(String text, Term term, Fit fit, Set<Unit> units) {
    /** From worst to best. */
    public enum Fit {
        STOCK,
        /** A length of only a part of the piece. */
        PART,
        /** A length or a number of bars, which may be the pieces or the stock. */
        BAR,
        VAGUE,
        /** A quantity in one member or assembly. */
        EACH,
        FINISHED,
        PLAIN,
        CUT,
        /** A quantity in all members or assemblies. */
        TOTAL;

        public boolean mayBeStock() {
            return this == STOCK || this == BAR;
        }
    }

    public static final ColumnHeading NONE = new ColumnHeading("", Term.UNKNOWN, Fit.VAGUE, Set.of());

    /** Where a phrase has several meanings, the earlier one counts. */
    private static final List<Term> WHOLE_HEADINGS = List.of(
            Term.QUANTITY,
            Term.UNIT,
            Term.COUNT_OR_NAME,
            Term.PROFILE,
            Term.MATERIAL,
            Term.GRADE,
            Term.ORDER,
            Term.ID,
            Term.LABEL,
            Term.DESCRIPTION,
            Term.POSITION,
            Term.NUMBER,
            Term.ANGLE,
            Term.SIZE,
            Term.COLOUR,
            Term.VARIETY,
            Term.FAMILY,
            Term.ARTICLE,
            Term.BAR_NUMBER,
            Term.ENABLED,
            Term.SKIP,
            Term.STATUS,
            Term.DONE,
            Term.FRACTION,
            Term.KIND);

    private static final List<Term> MENTIONED =
            List.of(Term.BEND, Term.ANGLE, Term.QUANTITY, Term.MEASURE, Term.SIZE, Term.COLOUR, Term.VARIETY);
    private static final List<Term> COUNTED = List.of(Term.COUNTER, Term.COUNT_OR_NAME, Term.NUMBER, Term.BAR);
    private static final Set<String> OTHER_UNITS =
            Set.of("dm", "km", "μm", "um", "yd", "yds", "yard", "yards", "mil", "thou", "дм");
    private static final Pattern INCH_SIGN = Pattern.compile("[(\\[ ] ?(?:[\"″”]|'') ?(?:[)\\]]|$)|(?i)[(\\[] ?in\\b");
    private static final Pattern FOOT_SIGN = Pattern.compile("[(\\[ ] ?['′’] ?(?:[)\\]]|$)");
    private static final int SHORTEST_STEM = 5;

    public static ColumnHeading of(String text) {
        List<String> all = Words.split(text);
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        List<String> words = withoutUnits(text, all, units);
        Optional<Term> whole = whole(all).or(() -> whole(words));
        if (whole.isPresent()) {
            return new ColumnHeading(text, whole.get(), Fit.PLAIN, units);
        }
        if (Words.mean(words, Term.CUT_LENGTH)) {
            return new ColumnHeading(text, Term.LENGTH, Fit.CUT, units);
        }
        if (Words.mean(words, Term.SHORT_LENGTH) || (words.isEmpty() && !units.isEmpty())) {
            return new ColumnHeading(text, Term.LENGTH, Fit.VAGUE, units);
        }
        Optional<List<String>> qualifiers = besideLength(words);
        if (qualifiers.isPresent()) {
            return length(text, withoutUnits(text, qualifiers.get(), units), units);
        }
        return other(text, words.stream().flatMap(ColumnHeading::partsOfCount).toList(), units);
    }

    /** "Gesamtmenge" and "Baugruppenanzahl" are two words each, and "discount" is one. */
    private static Stream<String> partsOfCount(String word) {
        for (int at = 1; at <= word.length() - SHORTEST_STEM; at++) {
            List<String> start = List.of(word.substring(0, at));
            List<String> end = List.of(word.substring(at));
            if ((Words.mean(end, Term.QUANTITY) || Words.mean(end, Term.COUNTER))
                    && (Words.mean(start, Term.TOTAL) || Words.mean(start, Term.EACH) || namesSets(start))) {
                return Stream.of(start.get(0), end.get(0));
            }
        }
        return Stream.of(word);
    }

    /** Whether the text only adds to a heading above or below it, as "[mm]", "pcs" and "raw" do. */
    public static boolean qualifies(String text) {
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        List<String> words = withoutUnits(text, Words.split(text), units);
        return words.isEmpty()
                ? !units.isEmpty()
                : OTHER_UNITS.containsAll(words)
                        || List.of(Term.CUT, Term.FINISHED, Term.TOTAL, Term.STOCK, Term.BAR, Term.COUNTER).stream()
                                .anyMatch(term -> Words.mean(words, term));
    }

    /** Whether the text names a unit of length that is not read, so that its numbers must not pass for millimetres. */
    public static boolean namesOtherUnit(String text) {
        return Words.split(text).stream().anyMatch(OTHER_UNITS::contains);
    }

    public boolean isOnlyMetricUnit() {
        return units.stream().anyMatch(unit -> !unit.imperial()) && qualifies(text);
    }

    /** Whether one of its words, or two in a row, are for the term. */
    public boolean mentions(Term term) {
        return Words.mention(Words.split(text), term);
    }

    /** Whether all its words but a unit are a phrase for the term, whatever other meaning counts first. */
    public boolean means(Term term) {
        return Words.mean(withoutUnits(text, Words.split(text), EnumSet.noneOf(Unit.class)), term);
    }

    /** Whether this is the heading that a user means by the name, with or without its unit. */
    public boolean isCalled(String name) {
        List<String> wanted = Words.split(name);
        List<String> all = Words.split(text);
        return !wanted.isEmpty()
                && (wanted.equals(all) || wanted.equals(withoutUnits(text, all, EnumSet.noneOf(Unit.class))));
    }

    private static Optional<Term> whole(List<String> words) {
        return WHOLE_HEADINGS.stream().filter(term -> Words.mean(words, term)).findFirst();
    }

    private static ColumnHeading length(String text, List<String> qualifiers, Set<Unit> units) {
        if (Words.mention(qualifiers, Term.MEASURE) || Words.mention(qualifiers, Term.QUANTITY)) {
            return other(text, qualifiers, units).orIfUnknown(Term.MEASURE);
        }
        if (begins(qualifiers, Term.TOTAL)) {
            return new ColumnHeading(text, Term.TOTAL_LENGTH, Fit.PLAIN, units);
        }
        Fit fit = Fit.PLAIN;
        if (begins(qualifiers, Term.CUT)) {
            fit = Fit.CUT;
        } else if (begins(qualifiers, Term.STOCK)) {
            fit = Fit.STOCK;
        } else if ((begins(qualifiers, Term.PART) && !Words.mention(qualifiers, Term.INCLUDING))
                || qualifiers.stream().anyMatch(word -> word.matches("[a-k1-9]"))) {
            fit = Fit.PART;
        } else if (begins(qualifiers, Term.BAR)) {
            fit = Fit.BAR;
        } else if (begins(qualifiers, Term.FINISHED) || Words.mention(qualifiers, Term.SHORT_POINT)) {
            fit = Fit.FINISHED;
        }
        return new ColumnHeading(text, Term.LENGTH, fit, units);
    }

    private static ColumnHeading other(String text, List<String> words, Set<Unit> units) {
        if (Words.mean(words, Term.TOTAL)) {
            return new ColumnHeading(text, units.isEmpty() ? Term.TOTAL : Term.TOTAL_LENGTH, Fit.VAGUE, units);
        }
        if (counts(text, words, units) && !Words.mention(words, Term.MEASURE)) {
            return count(text, words, units);
        }
        if (Words.mention(words, Term.DIRECTION) && Words.mention(words, Term.ANGLE)) {
            return new ColumnHeading(text, Term.DIRECTION, Fit.PLAIN, units);
        }
        if (Words.mean(without(words, Term.CUT, Term.FINISHED, Term.BAR, Term.OF_SECTION), Term.SIZE)) {
            return new ColumnHeading(text, Term.SIZE, Fit.PLAIN, units);
        }
        List<String> core = without(words, Term.FILLER);
        Term term = MENTIONED.stream()
                .filter(mentioned -> Words.mention(words, mentioned))
                .findFirst()
                .or(() -> whole(core))
                .or(() -> qualified(core))
                .orElse(Term.UNKNOWN);
        return new ColumnHeading(text, term == Term.QUANTITY ? Term.MEASURE : term, Fit.VAGUE, units);
    }

    /** The term of a heading such as "Material type", "Include in cut list" or "Order date". */
    private static Optional<Term> qualified(List<String> words) {
        List<String> bar = without(words, Term.KIND, Term.DESCRIPTION, Term.CUT, Term.OF_SECTION);
        if (words.size() > 1
                && Stream.of(Term.PROFILE, Term.MATERIAL)
                        .anyMatch(term ->
                                Words.mention(words, term) && without(bar, term).isEmpty())) {
            return Optional.of(Term.FAMILY);
        }
        if (Words.mention(words, Term.DATE) || Words.mean(words, Term.DUE)) {
            return Optional.of(Term.DATE);
        }
        return Stream.of(Term.ENABLED, Term.SKIP)
                .filter(term -> Words.mean(without(words, Term.OF_SWITCH), term))
                .findFirst();
    }

    private static List<String> without(List<String> words, Term... terms) {
        return words.stream()
                .filter(word ->
                        Stream.of(terms).noneMatch(term -> Words.of(term).contains(word)))
                .toList();
    }

    /** "Total no." and "Bars per member" count too, though neither has a word for quantity. */
    private static boolean counts(String text, List<String> words, Set<Unit> units) {
        boolean qualified = units.isEmpty() && (begins(words, Term.TOTAL) || isForEach(text, words));
        return Words.mention(words, Term.QUANTITY)
                || Words.mean(words, Term.COUNTER)
                || Words.mean(words, Term.SETS)
                || (Words.mention(words, Term.SHORT_QUANTITY) && (namesSets(words) || Words.mention(words, Term.BAR)))
                || (qualified && COUNTED.stream().anyMatch(term -> Words.mention(words, term)));
    }

    private static boolean isForEach(String text, List<String> words) {
        return words.size() > 1 && (Words.mention(words, Term.EACH) || (text.contains("/") && namesSets(words)));
    }

    private static boolean namesSets(List<String> words) {
        return Words.mention(words, Term.SETS) || Words.mention(words, Term.MEMBER);
    }

    private static ColumnHeading count(String text, List<String> words, Set<Unit> units) {
        Fit fit = Fit.VAGUE;
        if (begins(words, Term.STOCK)) {
            fit = Fit.STOCK;
        } else if (isForEach(text, words)) {
            fit = Fit.EACH;
        } else if (begins(words, Term.TOTAL)) {
            fit = Fit.TOTAL;
        } else if (namesSets(words) && !Words.mean(words, Term.COUNTER)) {
            return new ColumnHeading(text, Term.SETS, Fit.PLAIN, units);
        } else if (begins(words, Term.BAR)) {
            fit = Fit.BAR;
        }
        return new ColumnHeading(text, Term.QUANTITY, fit, units);
    }

    private ColumnHeading orIfUnknown(Term otherwise) {
        return term == Term.UNKNOWN ? new ColumnHeading(text, otherwise, fit, units) : this;
    }

    /** The other words, if one means length. It may be part of a compound, as in "Zuschnittlänge". */
    private static Optional<List<String>> besideLength(List<String> words) {
        for (String word : words) {
            Optional<String> stem = Words.of(Term.LENGTH).stream()
                    .filter(known -> word.equals(known)
                            || (known.length() >= SHORTEST_STEM && word.endsWith(known) && !word.endsWith("flange")))
                    .max((one, other) -> one.length() - other.length());
            if (stem.isPresent()) {
                List<String> others = new ArrayList<>(words);
                others.set(
                        others.indexOf(word),
                        word.substring(0, word.length() - stem.get().length()));
                others.remove("");
                return Optional.of(others);
            }
        }
        return Optional.empty();
    }

    /** Whether a word starts with one for the term, so that endings and joining letters need no entries of their own. */
    private static boolean begins(List<String> words, Term term) {
        return Words.mention(words, term)
                || Words.of(term).stream()
                        .filter(stem -> stem.length() >= SHORTEST_STEM)
                        .anyMatch(stem -> words.stream().anyMatch(word -> word.startsWith(stem)));
    }

    private static List<String> withoutUnits(String text, List<String> words, Set<Unit> units) {
        List<String> rest = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Optional<Unit> unit = UnitNames.find(word);
            // "Length in mm" and "Dolžina po rezu" name no inches.
            boolean preposition = (word.equals("in") || word.equals("po")) && i < words.size() - 1;
            if (unit.isEmpty()) {
                rest.add(word);
            } else if (!preposition) {
                units.add(unit.get());
            }
        }
        if (INCH_SIGN.matcher(text).find() && units.stream().allMatch(Unit::imperial)) {
            units.add(Unit.IN);
        }
        if (FOOT_SIGN.matcher(text).find()) {
            units.add(Unit.FT);
        }
        return rest;
    }
}
