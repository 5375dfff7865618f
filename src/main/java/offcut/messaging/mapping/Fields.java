package offcut.messaging.mapping;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.shop.material.ShopLimits;
import offcut.shop.order.PlanId;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Converts an event's fields, with errors that name the field. */
public final class Fields {
    /** For ids that the service makes by adding to a material's. */
    static final int DERIVED_ID = ShopLimits.ID + 72;

    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2200;

    private Fields() {}

    static String id(String field, String text) {
        return id(field, text, ShopLimits.ID);
    }

    static String id(String field, String text, int longest) {
        if (text.isBlank()) {
            throw new BadInputException(field + " is empty; give an id");
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw new BadInputException(
                        field + " holds a control character, such as a tab or a line end; remove it");
            }
        }
        return text(field, text, longest);
    }

    /** A lot or a location, without the spaces around it. It may be empty. */
    static String mark(String field, String text) {
        return text.isBlank() ? "" : id(field, text.strip(), ShopLimits.MARK);
    }

    static String text(String field, String text, int longest) {
        if (text.length() > longest) {
            throw new BadInputException(
                    field + " has " + text.length() + " characters; shorten it to " + longest + " or fewer");
        }
        return text;
    }

    /** An ISO date, or null for none or an empty text. */
    static @Nullable LocalDate date(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return null;
        }
        try {
            LocalDate date = day(text.strip());
            if (date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR) {
                return date;
            }
            throw new BadInputException(field + " is " + date + "; give a date in the years " + FIRST_YEAR + " to "
                    + LAST_YEAR + ", or none");
        } catch (DateTimeParseException fault) {
            throw new BadInputException(
                    field + " is " + Plain.quote(text) + "; give a date as in 2026-03-31, without a time", fault);
        }
    }

    /** Databases keep dates with a time. A moment with a zone falls on two days around the world, so only midnight will do. */
    private static LocalDate day(String text) {
        if (text.indexOf('T') < 0) {
            return LocalDate.parse(text);
        }
        TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parse(text);
        if (time.isSupported(ChronoField.OFFSET_SECONDS) && time.getLong(ChronoField.NANO_OF_DAY) != 0) {
            throw new DateTimeParseException("its day depends on the shop's zone", text, 0);
        }
        return LocalDate.from(time);
    }

    /** Null for none or an empty text. */
    static @Nullable String machine(@Nullable String name) {
        return name == null || name.isBlank() ? null : text("machine", name, ShopLimits.ID);
    }

    static PlanId planId(String field, String text) {
        return PlanId.parse(id(field, text, DERIVED_ID))
                .orElseThrow(() -> new BadInputException(
                        field + " " + Plain.quote(text) + " is not a plan's id; copy it from the plan"));
    }

    static Unit unit(String symbol) {
        return at("unit", () -> Unit.of(text("unit", symbol, ShopLimits.ID)));
    }

    /** A length of zero or more. */
    static Length length(String field, double number, Unit unit) {
        if (number < 0) {
            throw new BadInputException(field + " is " + number + "; it must not be negative");
        }
        return at(field, () -> unit.length(number));
    }

    static Length positive(String field, double number, Unit unit) {
        Length length = number < 0 ? Length.ZERO : length(field, number, unit);
        if (length.equals(Length.ZERO)) {
            throw new BadInputException(field + " is " + number + "; it must be more than 0");
        }
        return length;
    }

    /** A length as it stands in an event. */
    public static double number(Length length, Unit unit) {
        long one = unit.one().ticks();
        return length.ticks() % one == 0
                ? (double) length.ticks() / one
                : unit.number(length).doubleValue();
    }

    static @Nullable Double numberUnlessZero(Length length, Unit unit) {
        return length.equals(Length.ZERO) ? null : number(length, unit);
    }

    /** Maps a short list, for which a stream costs more than the work. */
    public static <A, B> List<B> map(List<A> items, Function<A, B> map) {
        List<B> mapped = new ArrayList<>(items.size());
        for (A item : items) {
            mapped.add(map.apply(item));
        }
        return mapped;
    }

    /** Maps a list. An item's fault must begin with the name of one of its fields, and gets the item's place before it. */
    static <A, B> List<B> each(String field, List<A> items, int most, Function<A, B> map) {
        if (items.size() > most) {
            throw new BadInputException(
                    field + " has " + items.size() + " entries, over the limit of " + most + "; send fewer at a time");
        }
        List<B> mapped = new ArrayList<>();
        for (A item : items) {
            try {
                mapped.add(map.apply(item));
            } catch (BadInputException fault) {
                throw new BadInputException(field + "[" + mapped.size() + "]." + fault.getMessage(), fault);
            }
        }
        return List.copyOf(mapped);
    }

    static <T> T at(String field, Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInputException fault) {
            throw fault.at(field);
        }
    }
}
