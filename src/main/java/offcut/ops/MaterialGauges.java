package offcut.ops;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.MultiGauge.Row;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.shop.material.Alert;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.AlertList;
import offcut.shop.view.MaterialState;
import offcut.streams.Service;
import offcut.streams.runtime.UnavailableException;

/** Each material's figures. They come from the committed state, so every instance gives the same, also after a restart. */
final class MaterialGauges {
    private enum Figure {
        LEFTOVERS("leftovers", "Usable leftovers on the rack."),
        DEAD("leftovers.dead", "Those of them that are not worth keeping, which the monitor leaves out."),
        OPTIMUM("leftovers.optimum", "The count at which the rack should settle."),
        BAND_LOW("leftovers.band.low", "The lowest normal count."),
        BAND_HIGH("leftovers.band.high", "The highest normal count."),
        RACK_LENGTH("leftovers.meters", "The length of the usable leftovers."),
        PIECE_LENGTH("pieces.meters", "The length of the pieces in all plans that were not withdrawn."),
        WASTE("waste.meters", "The waste in all plans that were not withdrawn."),
        HELD("held.pieces", "Ordered pieces that are in no plan."),
        ALERT("alert.open", "1 for each type of alert that is open.");

        private final String metric;
        private final String help;

        Figure(String metric, String help) {
            this.metric = "offcut." + metric;
            this.help = help;
        }
    }

    private record Sample(Figure figure, Tags tags, double value) {}

    private final Service service;
    private final Map<Figure, MultiGauge> gauges = new EnumMap<>(Figure.class);

    MaterialGauges(MeterRegistry registry, Service service) {
        this.service = service;
        for (Figure figure : Figure.values()) {
            gauges.put(
                    figure,
                    MultiGauge.builder(figure.metric).description(figure.help).register(registry));
        }
    }

    void refresh() {
        List<Sample> samples = samples();
        gauges.forEach((figure, gauge) -> gauge.register(
                samples.stream()
                        .filter(sample -> sample.figure() == figure)
                        .map(sample -> Row.of(sample.tags(), sample.value()))
                        .toList(),
                true));
    }

    /** One short read for each material, since the view stands still during a read. None while the state is loading. */
    private List<Sample> samples() {
        try {
            return service.read(tables -> tables.owners(Table.COUNTERS)).stream()
                    .flatMap(material -> service.read(tables -> samples(tables, material)).stream())
                    .toList();
        } catch (UnavailableException loading) {
            return List.of();
        }
    }

    private static List<Sample> samples(Tables tables, String material) {
        Tags tags = Tags.of("material", material);
        List<Sample> samples = new ArrayList<>();
        // Orders wait, and alerts are raised, also for a material that is not defined.
        long held = tables.all(Table.WAITING, material).values().stream()
                .mapToLong(WaitingOrder::pieceCount)
                .sum();
        samples.add(new Sample(Figure.HELD, tags, (double) held));
        AlertList.read(tables, material).stream()
                .filter(alert -> !alert.resolved())
                .map(Alert::type)
                .distinct()
                .forEach(type -> samples.add(new Sample(Figure.ALERT, tags.and("type", type.name()), 1)));
        MaterialState.read(tables, material)
                .filter(state -> !state.material().retired())
                .ifPresent(state -> figures(state)
                        .forEach((figure, value) -> samples.add(new Sample(figure, tags, value.doubleValue()))));
        return samples;
    }

    private static Map<Figure, Number> figures(MaterialState state) {
        List<Leftover> rack = state.usableLeftovers();
        CalibrationResult calibration = state.calibration();
        Map<Figure, Number> figures = new EnumMap<>(Figure.class);
        figures.put(Figure.LEFTOVERS, rack.size());
        figures.put(
                Figure.DEAD,
                calibration == null
                        ? 0
                        : rack.stream().filter(calibration::dead).count());
        figures.put(
                Figure.RACK_LENGTH,
                metres(rack.stream()
                        .mapToLong(leftover -> leftover.length().ticks())
                        .sum()));
        figures.put(Figure.PIECE_LENGTH, metres(state.counters().get(Counter.PIECE_LENGTH)));
        figures.put(Figure.WASTE, metres(state.counters().get(Counter.WASTE)));
        state.target().ifPresent(target -> {
            figures.put(Figure.OPTIMUM, target.optimum());
            figures.put(Figure.BAND_LOW, target.band().low());
            figures.put(Figure.BAND_HIGH, target.band().high());
        });
        return figures;
    }

    private static Number metres(long ticks) {
        return Unit.M.number(new Length(ticks));
    }
}
