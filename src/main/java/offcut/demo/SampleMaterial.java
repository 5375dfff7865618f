package offcut.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.events.MaterialEvent;
import offcut.events.MaterialPooling;
import offcut.events.OrderLine;
import offcut.events.StandardBar;
import offcut.messaging.mapping.OrderEvents;

/** A sample material, and the range of lengths that is ordered of it, in millimetres. */
record SampleMaterial(
        String id, String name, int kerf, List<Integer> bars, int shortest, int longest, List<String> labels) {
    private static final Double FRAME_HEIGHT = 68.0;

    private static final int CUT_AHEAD_DAYS = 3;
    private static final Double TUBE_WEIGHT = 3.3;
    private static final Double STEEL_PRICE = 1.4;
    private static final Double TUBE_ORDERS_A_YEAR = 2000.0;

    /** What fetching one batten is worth. */
    private static final Double HANDLING = 300.0;

    static final SampleMaterial TUBE = new SampleMaterial(
            "SHS-40", "Steel tube 40 × 40 × 3", 3, List.of(6000), 300, 2400, List.of("post", "rail", "brace", "leg"));
    static final SampleMaterial FRAME = new SampleMaterial(
            "ALU-68",
            "Aluminium window profile",
            5,
            List.of(6500),
            400,
            2400,
            List.of("head", "sill", "jamb", "mullion"));
    static final SampleMaterial BATTEN = new SampleMaterial(
            "C24-45x95",
            "Spruce 45 × 95",
            3,
            List.of(3600, 4200, 4800),
            300,
            3000,
            List.of("stud", "plate", "noggin", "rafter"));

    /** It keeps an order book. */
    static final SampleMaterial ANGLE = new SampleMaterial(
            "L-50", "Steel angle 50 × 50 × 5", 3, List.of(6000), 400, 3400, List.of("chord", "strut", "tie", "cleat"));

    /** The same tube once the shop has turned from railings to gates. */
    static final SampleMaterial LONG_TUBE = new SampleMaterial(
            TUBE.id,
            TUBE.name,
            TUBE.kerf,
            TUBE.bars,
            1500,
            2900,
            List.of("gate post", "top rail", "bottom rail", "diagonal"));

    MaterialEvent definition() {
        boolean tube = this.equals(TUBE);
        return MaterialEvent.newBuilder()
                .setWeightPerMetre(tube ? TUBE_WEIGHT : null)
                .setCurrency(tube ? "EUR" : "")
                .setOffered(
                        tube
                                ? List.of(StandardBar.newBuilder()
                                        .setLength(5000)
                                        .setTo(8000.0)
                                        .setStep(500.0)
                                        .setPricePerKg(STEEL_PRICE)
                                        .build())
                                : List.of())
                .setOrdersPerYear(tube ? TUBE_ORDERS_A_YEAR : null)
                .setMaterial(id)
                .setName(name)
                .setKerf(kerf)
                .setFrontTrim(10)
                .setSetupCost(this.equals(BATTEN) ? HANDLING : null)
                .setBundle(this.equals(BATTEN) ? 1 : null)
                .setPooling(
                        this.equals(ANGLE)
                                ? MaterialPooling.newBuilder()
                                        .setCutAheadDays(CUT_AHEAD_DAYS)
                                        .build()
                                : null)
                .setHeight(this.equals(FRAME) ? FRAME_HEIGHT : null)
                .setStock(bars.stream()
                        .map(length -> StandardBar.newBuilder()
                                .setLength(length)
                                .setPricePerKg(tube ? STEEL_PRICE : null)
                                .build())
                        .toList())
                .build();
    }

    List<OrderLine> lines(Random random) {
        List<OrderLine> lines = new ArrayList<>();
        for (String label : labels.subList(0, 3 + random.nextInt(2))) {
            int length = random.nextInt(shortest / 5, longest / 5 + 1) * 5;
            Piece piece = new Piece(Length.millimetres(length), 1 + random.nextInt(4), label);
            lines.add(OrderEvents.line(
                    id,
                    this.equals(FRAME) && !label.equals("mullion") ? piece.withAngles(new Angles(45, 45)) : piece,
                    Unit.MM));
        }
        return lines;
    }
}
