package offcut.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Iterator;
import offcut.buying.PurchaseList;
import offcut.cutting.Angles;
import offcut.cutting.Mitres;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import offcut.pooling.OpenStacks;
import org.jspecify.annotations.Nullable;

/** Writes a plan as one line of JSON. It streams, since a plan may list millions of pieces. */
public final class PlanJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final JsonGenerator json;
    private final Unit unit;

    /** Null for a plan with square pieces only, which has neither angles nor positions. */
    private final @Nullable Mitres mitres;

    private PlanJson(JsonGenerator json, Plan plan, Saw saw) {
        this.json = json;
        unit = plan.unit();
        mitres = plan.mitred() ? new Mitres(saw, unit) : null;
    }

    /** Adds {@code totals.solveMillis} if a time is given. */
    public static void write(Plan plan, Saw saw, @Nullable Duration solveTime, Writer out) {
        write(plan, saw, null, solveTime, null, out);
    }

    /** The last plan of several, which also carries the purchase list of them all. So each line is still one plan. */
    public static void writeLast(Plan plan, Saw saw, @Nullable Duration solveTime, PurchaseList purchases, Writer out) {
        write(plan, saw, null, solveTime, purchases, out);
    }

    /** A plan of a simulation, with the date of its {@code release} if it has one. */
    public static void writeSimulated(Plan plan, Saw saw, @Nullable LocalDate release, Writer out) {
        write(plan, saw, release, null, null, out);
    }

    private static void write(
            Plan plan,
            Saw saw,
            @Nullable LocalDate release,
            @Nullable Duration solveTime,
            @Nullable PurchaseList purchases,
            Writer out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new PlanJson(json, plan, saw).plan(plan, release, solveTime);
            if (purchases != null) {
                json.writeFieldName("purchaseList");
                json.writeRawValue(PurchaseJson.line(purchases).strip());
            }
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void plan(Plan plan, @Nullable LocalDate release, @Nullable Duration solveTime) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", plan.name());
        json.writeStringField("unit", unit.symbol());
        if (release != null) {
            json.writeStringField("release", release.toString());
        }
        int openOrders = OpenStacks.most(plan.patterns());
        if (openOrders > 0) {
            json.writeNumberField("openOrders", openOrders);
        }
        json.writeArrayFieldStart("patterns");
        for (Pattern pattern : plan.patterns()) {
            pattern(pattern);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("unmet");
        for (Unmet unmet : plan.unmet()) {
            unmet(unmet);
        }
        json.writeEndArray();
        totals(plan.totals(), solveTime);
    }

    private void pattern(Pattern pattern) throws IOException {
        json.writeStartObject();
        json.writeNumberField("stockLength", unit.number(pattern.stock().length()));
        json.writeBooleanField("fromLeftover", pattern.stock().leftover());
        Double price = pattern.stock().price();
        if (price != null) {
            json.writeNumberField("price", tidy(price));
        }
        json.writeNumberField("count", pattern.count());
        json.writeArrayFieldStart("pieces");
        Iterator<Mitres.Placement> placements = mitres == null
                ? Collections.emptyIterator()
                : mitres.placements(pattern).iterator();
        for (Piece piece : pattern.pieces()) {
            String length = unit.number(piece.length()).toPlainString();
            for (int i = 0; i < piece.quantity(); i++) {
                json.writeStartObject();
                json.writeFieldName("length");
                json.writeNumber(length);
                names(piece);
                if (piece.optional()) {
                    json.writeBooleanField("optional", true);
                }
                if (placements.hasNext()) {
                    angles(piece.angles());
                    json.writeNumberField(
                            "position", unit.number(placements.next().position()));
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeNumberField("remainder", unit.number(pattern.remainder()));
        json.writeBooleanField("remainderKept", pattern.remainderKept());
        json.writeEndObject();
    }

    private void names(Piece piece) throws IOException {
        json.writeStringField("label", piece.label());
        if (!piece.orderId().isEmpty()) {
            json.writeStringField("orderId", piece.orderId());
        }
    }

    private void angles(Angles angles) throws IOException {
        json.writeNumberField("startAngle", exactly(angles.start()));
        json.writeNumberField("endAngle", exactly(angles.end()));
        if (angles.compound()) {
            json.writeNumberField("secondStartAngle", exactly(angles.secondStart()));
            json.writeNumberField("secondEndAngle", exactly(angles.secondEnd()));
        }
    }

    private static BigDecimal exactly(double angle) {
        return BigDecimal.valueOf(angle).stripTrailingZeros();
    }

    private void unmet(Unmet unmet) throws IOException {
        json.writeStartObject();
        json.writeNumberField("length", unit.number(unmet.piece().length()));
        json.writeNumberField("quantity", unmet.piece().quantity());
        names(unmet.piece());
        if (mitres != null) {
            angles(unmet.piece().angles());
        }
        json.writeStringField("reason", unmet.reason().text());
        json.writeEndObject();
    }

    private void totals(Totals totals, @Nullable Duration solveTime) throws IOException {
        json.writeObjectFieldStart("totals");
        json.writeNumberField("bars", totals.bars());
        json.writeNumberField("setups", totals.setups());
        json.writeNumberField("waste", unit.number(totals.waste()));
        json.writeNumberField("leftoverChange", unit.number(totals.leftoverChange()));
        json.writeNumberField("criterion", tidy(totals.criterion()));
        json.writeNumberField("objective", tidy(totals.objective()));
        json.writeNumberField("lowerBound", tidy(totals.lowerBound()));
        json.writeBooleanField("optimal", totals.optimal());
        if (solveTime != null) {
            json.writeNumberField("solveMillis", BigDecimal.valueOf(solveTime.toNanos() / 1000, 3));
        }
        json.writeEndObject();
    }

    /** Drops the noise in the last digits of a double, and keeps nine decimals at most, as lengths do. */
    private static BigDecimal tidy(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(15))
                .setScale(9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }
}
