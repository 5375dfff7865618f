package offcut.files.stock;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.buying.Price;
import offcut.cutting.Unit;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.text.Nearest;
import offcut.text.Plain;
import offcut.text.UnitNames;
import org.jspecify.annotations.Nullable;

/**
 * What one heading of a stock table says.
 *
 * @param column null if the column is not used
 * @param measure what a price is for (m, ft, kg, t or lb), or what a weight is in (kg or lb); else empty
 * @param currency that a price's heading names, or empty
 */
record StockHeading(String text, @Nullable StockColumn column, Set<Unit> units, String measure, String currency) {
    private static final Set<String> PRICE =
            Set.of("price", "cost", "preis", "prix", "precio", "prezzo", "prijs", "pris", "cena", "preco", "цена");
    private static final Set<String> WEIGHT = Set.of("weight", "wt", "mass", "gewicht", "masse", "poids", "peso");
    private static final Set<String> FILLERS = Set.of("per", "pro", "je", "par", "por", "al", "au", "a", "in", "unit");
    private static final Set<String> FOR_A_BAR = Set.of("bar", "each", "ea", "piece", "stange", "stk", "barre");
    private static final Map<String, String> WEIGHTS = Map.of(
            "kg", "kg", "kilo", "kg", "kilogram", "kg", "t", "t", "tonne", "t", "lb", "lb", "lbs", "lb", "pound", "lb");
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern SIGN = Pattern.compile("\\p{Sc}");
    private static final Set<Term> OF_MATERIAL =
            Set.of(Term.PROFILE, Term.MATERIAL, Term.GRADE, Term.FAMILY, Term.COLOUR, Term.VARIETY, Term.SIZE);

    static StockHeading of(String text) {
        List<String> words = Words.split(text);
        ColumnHeading inCutList = ColumnHeading.of(text);
        List<String> core =
                words.stream().filter(word -> UnitNames.find(word).isEmpty()).toList();
        Optional<StockColumn> named = StockColumn.headedBy(words).or(() -> StockColumn.headedBy(core));
        if (named.isPresent()) {
            return new StockHeading(text, named.get(), inCutList.units(), "", "");
        }
        return price(text, words)
                .or(() -> weight(text, words))
                .orElseGet(() -> new StockHeading(text, column(inCutList), inCutList.units(), "", ""));
    }

    /** The currency that a text names by its code or its sign; empty if it names none. */
    static String currencyIn(String text) {
        Matcher sign = SIGN.matcher(text);
        return Stream.of(text.split("[^A-Za-z]+", -1))
                .map(word -> word.toUpperCase(Locale.ROOT))
                .filter(CURRENCIES::contains)
                .findFirst()
                .orElse(sign.find() ? sign.group() : "");
    }

    /** Whether the text is only a unit of length, of weight or of money, a count's "pcs", or a dash for none. */
    static boolean isUnit(String text) {
        String currency = currencyIn(text);
        List<String> words = Words.split(text);
        return (!words.isEmpty() || !currency.isEmpty() || text.matches("[-–—]"))
                && words.stream()
                        .allMatch(word -> UnitNames.find(word).isPresent()
                                || WEIGHTS.containsKey(word)
                                || word.equalsIgnoreCase(currency)
                                || Words.mean(List.of(word), Term.COUNTER));
    }

    /** Whether it heads the lengths of leftovers, as "Remnant length" does. */
    boolean namesLeftovers() {
        return column == StockColumn.LENGTH
                && Words.split(text).stream()
                        .anyMatch(word -> RowKind.LEFTOVER.isCalled(word) || word.matches("rest(?:lange|langen)"));
    }

    /** What to tell of a column that is not used, although it looks as if it should be. */
    Optional<String> doubt() {
        List<String> words = Words.split(text);
        if (column != null) {
            return Optional.empty();
        }
        if (words.stream().anyMatch(PRICE::contains)) {
            return Optional.of("head a price \"price\", \"price per m\", \"price per kg\" or \"price per t\"");
        }
        if (words.stream().anyMatch(WEIGHT::contains)) {
            return Optional.of("head the weight of a length \"kg/m\" or \"lb/ft\"");
        }
        return Nearest.to(text, StockColumn.settings()).map(near -> "did you mean " + Plain.quote(near) + "?");
    }

    private static Optional<StockHeading> price(String text, List<String> words) {
        String currency = currencyIn(text);
        List<String> rest = words.stream()
                .filter(word -> !PRICE.contains(word) && !FILLERS.contains(word) && !FOR_A_BAR.contains(word))
                .filter(word -> !word.equalsIgnoreCase(currency))
                .map(StockHeading::measure)
                .toList();
        boolean isPrice = words.stream().anyMatch(PRICE::contains) || !currency.isEmpty();
        boolean understood =
                rest.isEmpty() || (rest.size() == 1 && Price.per(1, rest.get(0)).isPresent());
        return isPrice && understood
                ? Optional.of(new StockHeading(text, StockColumn.PRICE, Set.of(), String.join("", rest), currency))
                : Optional.empty();
    }

    private static Optional<StockHeading> weight(String text, List<String> words) {
        Set<String> rest = words.stream()
                .filter(word -> !WEIGHT.contains(word) && !FILLERS.contains(word))
                .map(StockHeading::measure)
                .collect(Collectors.toSet());
        boolean saysWeight = words.stream().anyMatch(WEIGHT::contains);
        boolean metric = rest.equals(Set.of("kg", "m")) || (saysWeight && rest.equals(Set.of("m")));
        boolean imperial = rest.equals(Set.of("lb", "ft")) || (saysWeight && rest.equals(Set.of("ft")));
        return metric || imperial
                ? Optional.of(new StockHeading(text, StockColumn.WEIGHT, Set.of(), metric ? "kg" : "lb", ""))
                : Optional.empty();
    }

    private static String measure(String word) {
        return UnitNames.find(word).map(Unit::symbol).orElse(WEIGHTS.getOrDefault(word, word));
    }

    private static @Nullable StockColumn column(ColumnHeading heading) {
        if (OF_MATERIAL.contains(heading.term())
                && (heading.term() != Term.SIZE || heading.units().isEmpty())) {
            return StockColumn.MATERIAL;
        }
        return switch (heading.term()) {
            case LENGTH -> StockColumn.LENGTH;
            case QUANTITY -> StockColumn.QUANTITY;
            case UNIT -> StockColumn.UNIT;
            case ID -> StockColumn.ID;
            default -> null;
        };
    }
}
